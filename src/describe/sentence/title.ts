import { plainText, span, type Part } from '../../model/part.js';
import { isOthers, type DependentTitle, type Edition, type Item, type Work } from '../../model/record/index.js';
import { fill } from '../../words/table.js';
import { trim } from '../join.js';
import { arabicEdition } from '../fields.js';
import { inOrder, placed } from '../order.js';
import { ordinal } from '../terms/index.js';
import { isBracketed } from '../text.js';
import { designation, numbering, rangeOfVolumes } from './designation.js';
import { runningNames, type Heading } from './names.js';
import { withPseudonyms } from './printed-names.js';
import { relatedAt } from './related.js';
import { roleStatements } from './roles.js';
import type { Scope } from './scope.js';
import { commas, enclosed, list, opening, sentences, tagged, words, type Piece } from './signs.js';
import { adoptionDate, standardStatements, thesisStatements } from './technical.js';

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
export function editionStatements(typed: Edition | undefined, scope: Scope): Piece[] {
  if (!typed) return [];
  const edition = arabicEdition(typed);
  const { terms } = scope;
  const supplied = isBracketed(edition.number ?? '');
  const number = supplied ? edition.number?.slice(1, -1) : edition.number;
  const numbered = number && fill(terms.edition, { ordinal: ordinal(number, terms.ordinals, 'neuter') });
  const statement = scope.words(edition.text) ?? (supplied ? enclosed('[', numbered, ']') : numbered);
  const joined = edition.note?.startsWith('(') ? words : commas;
  return [
    tagged('edition', opening(joined(statement, scope.words(edition.note)))),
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
  const marked = (texts?: readonly string[]): string[] | undefined =>
    texts?.map((text) => withPseudonyms(text, item, scope));
  const data = [
    ...placed('dependent', dependentTitles(item.dependent, scope)),
    ...placed('subtitle', subtitles(marked(item.subtitle), scope)),
    ...placed('supplied', [supplied, ...relatedAt('subtitle', item, scope)]),
    ...placed('responsibility', responsibility(marked(item.responsibility), scope)),
    ...roleStatements(item, scope, heading),
  ];
  const edition = placed('edition', editionStatements(item.edition, scope));
  const volume = placed('volume', designated ? volumeStatements(item, scope) : []);
  const all = inOrder(
    [
      ...data,
      ...placed('frequency', [scope.profile.frequencyFollowsTitle && opening(scope.words(item.frequency))]),
      ...placed('thesis', thesisStatements(item, scope)),
      ...placed('standard', standardStatements(item, scope)),
      ...edition,
      ...placed('adopted', [adoptionDate(item)]),
      ...placed('scale', [opening(scope.text(item.scale))]),
      ...placed('specific', scope.phrases(item.specific)),
      ...volume,
      ...placed('numbering', [
        tagged('numbering', list('; ', item.numbering?.map((sequence) => numbering(sequence, scope)) ?? [])),
      ]),
    ],
    item.order,
  );
  if (!item.works) return statements([title, ...all], scope);
  const works = item.works.map((further) => work(further, scope));
  if (designated && item.volumeTitle) return scope.dashed([statements([title, ...all], scope), ...works]);
  if (scope.profile.worksFollowTitle) return statements([scope.dashed([title, ...works]), ...all], scope);
  return sentences(
    scope.dashed([statements([title, ...all.slice(0, data.length)], scope), ...works]),
    statements(all.slice(data.length), scope),
  );
}
