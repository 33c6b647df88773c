import { primaryLanguage } from '../../text/script.js';
import type { Setup } from '../style.js';

const COMMON = {
  en: { pages: 'p.', volume: 'vol.', issue: 'no.', ill: 'ill.', in: 'In' },
  ru: { pages: 'с.', volume: 'т.', issue: '№', ill: 'ил.', in: 'В кн.' },
  ka: { pages: 'გვ.', volume: 'ტ.', issue: '№', ill: 'ილ.', in: 'წიგნში' },
};

export type Terms = typeof COMMON.en;

/** The cataloguer's words in a language, with the user's own over them. */
export function termsFor(lang: string, setup: Setup): Terms {
  const primary = primaryLanguage(lang);
  return { ...(primary === 'ru' || primary === 'ka' ? COMMON[primary] : COMMON.en), ...setup.terms?.[primary] };
}
