import type { Fault } from './finding.js';

export type NumberKind = 'isbn' | 'issn' | 'ismn';

const digitsOf = (text: string): number[] => Array.from(text, Number);

/** The check character of an ISSN or a ten-digit ISBN, whose weights fall to 2. */
function modulo11(body: string): string {
  const sum = digitsOf(body).reduce((total, digit, index) => total + digit * (body.length + 1 - index), 0);
  return '0123456789X'.charAt((11 - (sum % 11)) % 11);
}

/** The check digit of a thirteen-digit number, whose weights are 1 and 3 by turns. */
function modulo10(body: string): string {
  const sum = digitsOf(body).reduce((total, digit, index) => total + digit * (index % 2 === 0 ? 1 : 3), 0);
  return String((10 - (sum % 10)) % 10);
}

const KINDS: Readonly<Record<NumberKind, { form: RegExp; inWords: string }>> = {
  isbn: { form: /^(\d{9}[\dX]|97[89]\d{10})$/, inWords: '10 digits, or 13 that begin with 978 or 979' },
  issn: { form: /^\d{7}[\dX]$/, inWords: '8 digits' },
  ismn: { form: /^9790\d{9}$/, inWords: '13 digits that begin with 979-0, or M and 9 digits' },
};

/** Standards print a wrong number as the item has it, marked so (2009 manual, ch. 19). */
export const isMarkedWrong = (remark: string): boolean =>
  /ошиб|невер|помилк|შეცდომ|invalid|incorrect|wrong|erron|cancel/i.test(remark);

/** The number's own characters, without its caption, hyphens or what follows it. */
export function bareNumber(typed: string): string {
  const number = /^(?:IS[BSM]N(?:-1[03])?:? ?)?(M?[\d\s\p{Pd}−]+[XХ]?)/iu.exec(typed)?.[1] ?? '';
  return number.toUpperCase().replace(/[^\dMXХ]/g, '');
}

export function standardNumberFault(kind: NumberKind, typed: string): Fault | undefined {
  if (isMarkedWrong(typed)) return undefined;
  const name = kind.toUpperCase();
  const bare = bareNumber(typed);
  if (bare.endsWith('Х')) {
    const message = `the ${name} ${typed} ends in a Cyrillic "Х"`;
    return { code: 'mixed-script', message, remedy: 'Type a Latin "X".' };
  }
  const number = bare.replace(/^M/, '9790');
  const remedy = 'Compare it with the item. If it is misprinted there, keep it and add "qualifier: invalid".';
  if (!KINDS[kind].form.test(number)) {
    return { code: 'check-digit', message: `"${typed}" is not an ${name}, which has ${KINDS[kind].inWords}`, remedy };
  }
  const expected = (number.length === 13 ? modulo10 : modulo11)(number.slice(0, -1));
  if (number.endsWith(expected)) return undefined;
  const message = `the ${name} ${typed} has a wrong digit: the others call for ${expected} at the end`;
  return { code: 'check-digit', message, remedy };
}

export function doiFault(doi: string): Fault | undefined {
  if (/^(?:doi:? ?|https?:\/\/(?:dx\.)?doi\.org\/)?10\.\d{4,9}(?:\.\d+)*(?:\/|%2F)\S+$/i.test(doi)) return undefined;
  return {
    code: 'address',
    message: `"${doi}" is not a DOI`,
    remedy: 'A DOI has no spaces, and looks like 10.1000/182.',
  };
}

export function urlFault(url: string): Fault | undefined {
  if (/^(?:[a-z][a-z\d+.-]+:\/\/[^\s/]|urn:)\S+$/i.test(url)) return undefined;
  const remedy = 'Copy it from the browser, whole and without spaces: it begins with https:// or the like.';
  return { code: 'address', message: `"${url}" is not a web address`, remedy };
}
