// Which notes credit persons, and how each kind names them.

import { anyCase, anyOf } from '../text/pattern.js';
import { creditsIn, invertedCreditsIn, type Credit, type Setting } from './credits.js';

const label = (words: string): RegExp => anyCase`(?<!\p{L})${anyOf(words)} ?: ?`;

const AUTHORS = label(
  String.raw`(?<!(?:дан|обл|пер|л)\._(?:\d-й_)?)авт(?:\.|оры)(?:_\p{Ll}+\.?){0,3} aut(?:\.|hors) ავტ(?:\.|ორები)`,
);
const CONTENTS = label(
  String.raw`содерж(?:\.|ание) в_(?:кн|изд|сб)\._также прил(?:\.|ожени[ея]) зміст contents შინაარსი`,
);
const REVIEWS = label(String.raw`рец(?:\.|ензи[яи]) rev(?:\.|iews?) რეც\.`);

function after(form: RegExp, text: string): string | undefined {
  const found = form.exec(text);
  return found ? text.slice(found.index + found[0].length) : undefined;
}

function listed(list: string, setting: Setting): Credit[] {
  const inverted = invertedCreditsIn(list, 'author');
  const direct = creditsIn(list, setting);
  // In `Громов П. Утро` the initial is not that of `Утро`, and a list keeps to one order.
  return inverted.length > direct.filter(({ roles }) => roles.includes('author')).length
    ? [...inverted, ...direct.filter(({ roles }) => !roles.includes('author'))]
    : direct;
}

/** The persons in a list of contents, authors or reviews. Other notes speak of people who had no part in the work. */
export function creditsInNote(note: string): Credit[] {
  if (!note.includes(':')) return [];
  const reviews = after(REVIEWS, note);
  const own = reviews === undefined ? note : note.slice(0, -reviews.length);
  const authors = after(AUTHORS, own);
  const contents = after(CONTENTS, own);
  const list =
    contents === undefined
      ? listed(authors ?? '', 'authors')
      : listed(contents, 'contents').map((credit) => ({ ...credit, isInContents: true }));
  return [...list, ...(reviews ? invertedCreditsIn(reviews, 'reviewer') : [])];
}

/** The persons in a finished description, whose areas are not told apart. */
export function creditsInDescription(text: string): Credit[] {
  return text.split('\n').flatMap((line) => {
    const starts = [AUTHORS, CONTENTS, REVIEWS].map((form) => line.search(form)).filter((at) => at >= 0);
    const cut = Math.min(line.length, ...starts);
    return [...creditsIn(line.slice(0, cut), 'prose'), ...creditsInNote(line.slice(cut))];
  });
}
