import { primaryLanguage } from '../../text/script.js';

export type Gender = 'masculine' | 'feminine' | 'neuter';

type Ordinal = (number: number, gender: Gender) => string;

const slavic: Ordinal = (number, gender) => `${number}-${{ masculine: 'й', feminine: 'я', neuter: 'е' }[gender]}`;

const ORDINALS: Readonly<Record<string, Ordinal>> = {
  en: (number) => `${number}${(Math.floor(number / 10) % 10 !== 1 && ['', 'st', 'nd', 'rd'][number % 10]) || 'th'}`,
  fr: (number) => (number === 1 ? '1re' : `${number}e`),
  // A numeral of one word takes მე-: up to twenty, the scores and the hundreds.
  ka(number) {
    if (number === 1) return '1-ლი';
    return number <= 20 || number % (number < 100 ? 20 : 100) === 0 ? `მე-${number}` : `${number}-ე`;
  },
  ru: slavic,
  uk: (number, gender) => (gender === 'feminine' ? `${number}-а` : slavic(number, gender)),
};

/** `2nd`, `2-е`, `მე-2`, and `2.` in other languages. Anything but a number comes back as typed. */
export function ordinal(typed: string, lang: string, gender: Gender): string {
  if (!/^\d{1,9}$/.test(typed)) return typed;
  return ORDINALS[primaryLanguage(lang)]?.(Number(typed), gender) ?? `${typed}.`;
}
