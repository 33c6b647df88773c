import type { Dictionary } from '../../model/settings/index.js';

const KNOWN: Readonly<Record<string, Dictionary>> = {
  en: { 'p.': 'page', 'vol.': 'volume', 'no.': 'number', 'ill.': 'illustrations' },
  ru: { 'с.': 'страница', 'т.': 'том', 'ил.': 'иллюстрации' },
  ka: { 'გვ.': 'გვერდი', 'ტ.': 'ტომი', 'ილ.': 'ილუსტრაციები' },
};

/** The abbreviations that descriptions in a language may hold, each with its full form. */
export const knownAbbreviations = (lang: string): Dictionary => KNOWN[lang] ?? {};
