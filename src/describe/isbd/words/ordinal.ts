import { primaryLanguage } from '../../../text/script.js';

const lastDigit = (number: number): number => (number % 100 >= 11 && number % 100 <= 19 ? 0 : number % 10);

const feminine = (number: number): string => `${number}a`;

/** Georgian puts `მე-` before the numbers that are one word: up to 20, the scores and the round hundreds. */
function georgian(number: number): string {
  if (number === 1) return '1-ლი';
  return number <= 20 || (number < 100 ? number % 20 : number % 100) === 0 ? `მე-${number}` : `${number}-ე`;
}

const ORDINALS: Readonly<Record<string, (number: number) => string>> = {
  en: (number) => number + (['th', 'st', 'nd', 'rd'][lastDigit(number)] ?? 'th'),
  fr: (number) => (number === 1 ? '1re' : `${number}e`),
  nl: (number) => `${number}e`,
  ru: (number) => `${number}-е`,
  be: (number) => `${number}-е`,
  uk: (number) => `${number}-${{ 1: 'ше', 2: 'ге', 3: 'тє', 7: 'ме', 8: 'ме' }[lastDigit(number)] ?? 'те'}`,
  ka: georgian,
  es: feminine,
  it: feminine,
  pt: feminine,
};

/** An edition's number as an ordinal. An unknown ending is a full stop (Georgian manual, ch. 10). */
export const ordinal = (number: number, lang: string): string =>
  ORDINALS[primaryLanguage(lang)]?.(number) ?? `${number}.`;
