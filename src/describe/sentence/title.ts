import { plainText, span, type Part } from '../../model/part.js';
import { isOthers, type DependentTitle, type Edition, type Item, type Work } from '../../model/record/index.js';
import { fill } from '../../words/table.js';
import { trim } from '../join.js';
import { ordinal } from '../terms/index.js';
import { isBracketed } from '../text.js';
import { designation, numbering, rangeOfVolumes } from './designation.js';
import { roleStatements, runningNames, type Heading } from './names.js';
import type { Scope } from './scope.js';
import { commas, enclosed, list, opening, sentences, tagged, words, type Piece } from './signs.js';
import { standardStatements, thesisStatements } from './technical.js';

/** Sentences in which neighbours that the compiler supplied share one pair of brackets. */
export function statements(pieces: readonly Piece[], scope: Scope): Part | undefined {
  const parts = pieces.filter(Boolean) as Part[];
  if (parts.length < 2) return parts[0];
  const texts = parts.map(plainText);
  texts.forEach((text, index) => {
    const before = texts[index - 1];
    if (!before?.endsWith(']') || !isBracketed(text)) return;
    if (!scope.profile.continuesBrackets && !isBracketed(before)) return;
    parts[index - 1] = trim(parts[index - 1] ?? '', 'last');
    parts[index] = trim(parts[index] ?? '', 'first');
  });
  return sentences(...parts);
}

/** Typed statements of responsibility. A closing `others` joins the one before it. */
export function responsibility(typed: readonly string[] = [], scope: Scope): Piece[] {
  if (!scope.shows('laterStatements')) return [];
  return typed.map((statement, index) => {
    const more = isOthers(typed[index + 1] ?? '') && scope.terms.others;
    return !isOthers(statement) && tagged('responsibility', words(opening(scope.words(statement)), more));
  });
}

export const subtitles = (typed: readonly string[] | undefined, scope: Scope): Piece[] =>
  scope.shows('subtitle') ? scope.phrases(typed).map((phrase) => tagged('subtitle', phrase)) : [];

export const dependentTitles = (titles: readonly DependentTitle[] = [], scope: Scope): Piece[] =>
  titles.length === 0
    ? []
    : titles.flatMap((section) => [
        opening(scope.text(section.label)),
        opening(scope.text(section.title)),
        ...subtitles(section.subtitle, scope),
        ...responsibility(section.responsibility, scope),
      ]);

/** `Изд. 3-е, доп.`, and the statements that belong to it. */
export function editionStatements(edition: Edition | undefined, scope: Scope): Piece[] {
  if (!edition) return [];
  const { terms } = scope;
  const supplied = isBracketed(edition.number ?? '');
  const number = supplied ? edition.number?.slice(1, -1) : edition.number;
  const numbered = number && fill(terms.edition, { ordinal: ordinal(number, terms.ordinals, 'neuter') });
  const statement = scope.words(edition.text) ?? (supplied ? enclosed('[', numbered, ']') : numbered);
  return [
    tagged('edition', opening(commas(statement, scope.words(edition.note)))),
    ...responsibility(edition.responsibility, scope),
    ...(edition.additional ?? []).flatMap((further) => editionStatements(further, scope)),
  ];
}

/** A further work, with its author in direct order. */
const work = (item: Work, scope: Scope): Part | undefined =>
  statements(
    [
      runningNames(item.author, scope),
      scope.text(item.title),
      ...subtitles(item.subtitle, scope),
      ...responsibility(item.responsibility, scope),
      ...editionStatements(item.edition, scope),
    ],
    scope,
  );

/** The title proper as the span that the entry files by. */
export function titleProper(title: string | undefined, scope: Scope, opensEntry: boolean): Part | undefined {
  const part = scope.text(title);
  if (!opensEntry || !scope.options.boldFirstWord || typeof part !== 'string') return tagged('title', part);
  const [, first = part, rest] = /^(.*?\p{L}[\p{L}\p{M}-]*)(.*)$/su.exec(part) ?? [];
  return span('title', span('strong', first), ...(rest ? [rest] : []));
}

export interface Titling {
  /** The title as it should print, or the words that stand for it. */
  readonly title: Piece;
  readonly heading: Heading;
  /** A supplied statement that follows the subtitles. */
  readonly supplied?: Piece;
  /** `false` where the designation is printed elsewhere. */
  readonly designated?: boolean;
}

function volumeStatements(item: Item, scope: Scope): Piece[] {
  const { volumes } = item;
  const listed = scope.options.volumes === 'full' && !scope.options.footnotes;
  const showsRange = volumes && (!listed || scope.profile.showsRange(item));
  return [designation(item, scope) ?? (showsRange && rangeOfVolumes(volumes, scope)), scope.text(item.volumeTitle)];
}

/** The title and all that stands between it and the imprint. */
export function titleArea(
  item: Item,
  scope: Scope,
  { title, heading, supplied, designated = true }: Titling,
): Part | undefined {
  const roles = !item.responsibility && scope.shows('laterStatements') ? roleStatements(item, scope, heading) : [];
  const data = [
    ...dependentTitles(item.dependent, scope),
    ...subtitles(item.subtitle, scope),
    supplied,
    ...responsibility(item.responsibility, scope),
    ...roles.map((statement) => tagged('responsibility', statement)),
  ];
  const rest = [
    scope.profile.frequencyFollowsTitle && opening(scope.words(item.frequency)),
    ...thesisStatements(item, scope),
    ...standardStatements(item, scope),
    ...editionStatements(item.edition, scope),
    opening(scope.text(item.scale)),
    ...scope.phrases(item.specific),
    ...(designated ? volumeStatements(item, scope) : []),
    tagged('numbering', list('; ', item.numbering?.map((sequence) => numbering(sequence, scope)) ?? [])),
  ];
  if (!item.works) return statements([title, ...data, ...rest], scope);
  const works = item.works.map((further) => work(further, scope));
  if (designated && item.volumeTitle) return scope.dashed([statements([title, ...data, ...rest], scope), ...works]);
  if (scope.profile.worksFollowTitle) return statements([scope.dashed([title, ...works]), ...data, ...rest], scope);
  return sentences(scope.dashed([statements([title, ...data], scope), ...works]), statements(rest, scope));
}
