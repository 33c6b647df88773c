import type { AccessPath } from '../arrange/access-points.js';
import type { FilingKey } from '../arrange/filing.js';
import { folded } from '../arrange/forms.js';
import type { Mention } from '../arrange/mentions.js';
import { ROLE_WORDS } from '../indexes/names.js';
import { otherTitles } from '../text/titles.js';
import { isOthers, named } from '../model/record/index.js';
import type { AddedEntryKind } from '../model/settings/index.js';
import { unmarked } from '../text/markup.js';
import { isWoman } from '../names/decline.js';
import { familyOf } from '../names/order.js';
import { fill } from '../words/table.js';
import { pathText, RANKS, type Subject } from './subject.js';

/** A further heading under which an entry gets a card. */
export interface AddedEntry {
  /** Absent for the title proper, which opens the description anyway. */
  readonly heading?: string;
  readonly key: FilingKey;
  readonly rank: number;
  /** How the main card records it (1954 rules, § 40). Like tracings are counted: `2 соавт.` */
  readonly tracing: string;
  readonly path?: AccessPath;
  /** The card has no description, but only sends the reader to the author. */
  readonly isGuide?: boolean;
}

function under(path: AccessPath, rank: number, { apparatus }: Subject, heading = pathText(path)): AddedEntry[] {
  const [first, ...rest] = path.map(({ filing }) => filing);
  return first ? [{ heading, key: apparatus.filing.joined([first, ...rest]), rank, tracing: heading, path }] : [];
}

const pathOf = ({ person, lang }: Pick<Mention, 'person' | 'lang'>, { apparatus }: Subject): AccessPath => [
  apparatus.points.person(person, lang),
];

/** The entry's own persons, and those of its volumes and of the works in it. */
const ownMentions = ({ filed, apparatus }: Subject): Mention[] =>
  apparatus
    .mentions(filed.record)
    .filter(
      ({ path, isOfHost }) =>
        !isOfHost &&
        !(filed.record.gather && path[0] === 'volumes') &&
        (path.length === 2 || ['works', 'volumes', 'patent'].includes(String(path[0]))),
    );

/** Whether the main card already stands under this person. One under a variant, as in another script, does not count. */
function isLead(mention: Mention, subject: Subject): boolean {
  const [lead] = subject.filed.persons;
  const [point] = pathOf(mention, subject);
  if (!lead || !point || pathOf({ person: lead, lang: mention.lang }, subject)[0]?.key !== point.key) return false;
  return folded(point.heading).includes(folded(familyOf(lead)));
}

const isAuthor = ({ capacity }: Mention): boolean => ['author', 'reviewer', 'inventor'].includes(capacity);

/** Of two or three authors, each after the first; of more, the first alone (§§ 48-49, 79, 96; 2009 rules, ch. 45). */
function authors(subject: Subject): AddedEntry[] {
  const { filed, words } = subject;
  const { author = [], works } = filed.record;
  const isCrowd = filed.persons.length === 0 && (author.length > 3 || author.some(isOthers));
  return ownMentions(subject)
    .filter((mention) => isAuthor(mention) && !isLead(mention, subject))
    .flatMap((mention) => {
      const [field, index] = mention.path;
      const isFirst = mention.path.at(-1) === 0;
      if (!isFirst && (field === 'volumes' || (field === 'author' && isCrowd))) return [];
      const path = pathOf(mention, subject);
      const name = pathText(path);
      if (field === 'author' && isCrowd) return under(path, RANKS.author, subject, fill(words.andOthers, { name }));
      const work = field === 'works' ? works?.[Number(index)]?.title : undefined;
      const analytic = work && `${words.traceAnalytic}: ${name} ${unmarked(work).split(' ').slice(0, 3).join(' ')}`;
      const tracing = analytic ?? (field === 'author' && !isFirst ? words.traceCoauthor : name);
      return under(path, RANKS.author, subject).map((added) => ({ ...added, tracing }));
    });
}

const contributors = (subject: Subject): AddedEntry[] =>
  ownMentions(subject).flatMap((mention) => {
    if (mention.capacity === 'about' || isAuthor(mention) || isLead(mention, subject)) return [];
    const path = pathOf(mention, subject);
    const tracing = subject.words[ROLE_WORDS[mention.capacity]];
    const role = mention.capacity === 'translator' ? subject.words.headingTranslator : tracing;
    return under(path, RANKS.contributor, subject, `${pathText(path)}, ${role}`).map((added) => ({
      ...added,
      tracing,
    }));
  });

/** No card is made where the title that the entry stands under opens with the name (§ 98). */
function about(subject: Subject): AddedEntry[] {
  const { filed, words } = subject;
  const { lang } = filed.record;
  return named(filed.record.about).flatMap((person) => {
    if (!filed.headingText && `${folded(filed.title.words)} `.startsWith(`${folded(familyOf(person))} `)) return [];
    const path = pathOf({ person, lang }, subject);
    return under(path, RANKS.about, subject, `${pathText(path)}, ${isWoman(person) ? words.aboutHer : words.aboutHim}`);
  });
}

/** Every corporate author but the one in the heading (§ 75). */
function bodies(subject: Subject): AddedEntry[] {
  const { filed, apparatus } = subject;
  const { body = [], lang } = filed.record;
  return body
    .filter(({ units }, index) => index > 0 || !folded(filed.headingText).includes(folded(units[0]?.name ?? '')))
    .flatMap((each) => under(apparatus.points.body(each, lang), RANKS.author, subject));
}

/** The title of a book that stands under a heading, and the other titles that it may be sought by (§§ 18, 54, 80). */
function titles({ filed, words, apparatus }: Subject): AddedEntry[] {
  const { title, coverTitle, parallel = [], works = [], changes = [], lang, type } = filed.record;
  const other = (text: string | undefined, note?: string, tracing?: string): AddedEntry[] => {
    if (text === undefined) return [];
    const { heading, filing } = apparatus.points.title(text, lang);
    const noted = note === undefined ? heading : pathText([{ heading }, { heading: note }]);
    return [{ heading: noted, key: filing, rank: RANKS.title, tracing: tracing ?? `${words.traceTitle}: ${heading}` }];
  };
  if (type === 'article') return [];
  return [
    ...(filed.headingText && title ? [{ key: filed.title, rank: RANKS.title, tracing: words.traceTitle }] : []),
    ...other(coverTitle, words.onCover, words.traceCoverTitle),
    ...[...parallel, ...works].flatMap((further) => other(further.title)),
    ...changes.flatMap(({ of, value }) => (of === 'title' ? other(value, words.changedTitle) : [])),
    ...otherTitles({ ...filed.record, changes: undefined }).flatMap((further) => other(further)),
  ];
}

const FICTION =
  /^\[?(?:роман|повест|рассказ|поэм|стих|пьес|драм|комеди|трагеди|сказк|რომან|მოთხრობ|პოემ|ლექს(?!ი[კც])|პიეს|დრამ|კომედი|ტრაგედი|ზღაპ|(?:an? )?(?:novel|tale|play|poems?|stories)\b)/i;

/** The title of a novel, a poem or a play, which names its author (§ 37b). */
function fiction({ filed, words }: Subject): AddedEntry[] {
  const { genre, subtitle = [], title, type } = filed.record;
  const isFiction = [genre ?? '', ...subtitle].some((text) => FICTION.test(text));
  if (!isFiction || !title || type === 'article' || filed.persons.length === 0) return [];
  return [{ key: filed.title, rank: RANKS.title, tracing: words.traceTitle, isGuide: true }];
}

const localities = (subject: Subject): AddedEntry[] =>
  (subject.filed.record.localities ?? []).flatMap((steps) =>
    under(subject.apparatus.points.term('locality', steps, subject.filed.record.lang), RANKS.about, subject),
  );

export const ADDED: Readonly<Record<AddedEntryKind, (subject: Subject) => AddedEntry[]>> = {
  fiction,
  authors,
  contributors,
  about,
  bodies,
  titles,
  localities,
};
