import { isSerial, type Item, type Related, type Relation } from '../../model/record/index.js';
import { declinedNoun } from '../../names/decline.js';
import { groupBy } from '../../text/collect.js';
import { inLanguages } from './languages.js';
import type { Scope } from './scope.js';
import { moment } from './serials.js';
import { commas, list, opening, worded, words, type Piece } from './signs.js';
import type { WordKey } from './words.js';

const KINDS = ['journal', 'newspaper', 'book'] as const;

function relationWord({ as, kind, lang }: Related, item: Item): WordKey {
  if (as === 'supplement') return 'hasSupplement';
  if (as === 'translationOf') return lang && (kind ?? isSerial(item)) && kind !== 'book' ? 'translationFrom' : as;
  if (isSerial(item) || (as !== 'continues' && as !== 'continuedBy')) return as;
  const isGenre = kind !== undefined && kind !== 'book';
  return as === 'continues' ? (isGenre ? 'sequelOfGenre' : 'sequelOf') : isGenre ? 'sequelGenre' : 'sequel';
}

/** The word for the other publication. Unless told, a serial's is of its own kind, and a supplement's is a journal. */
function kindOf({ as, kind }: Related, item: Item, { noteTerms: terms }: Scope): string | undefined {
  const known = KINDS.find((word) => word === kind);
  if (as === 'supplementTo' && kind === 'book') return undefined;
  if (kind) return known ? terms[known] : kind;
  return isSerial(item) || as === 'supplementTo'
    ? terms[item.type === 'newspaper' ? 'newspaper' : 'journal']
    : undefined;
}

function note(first: Related, group: readonly Related[], item: Item, scope: Scope): Piece {
  const terms = scope.noteTerms;
  const { as, from, lang } = first;
  const nameOf = ({ title, issn }: Related): string => title ?? `ISSN ${issn}`;
  const kind = kindOf(first, item, scope);
  const isRenaming = as === 'continues' || as === 'continuedBy';
  return opening(
    worded(terms[relationWord(first, item)], {
      since: from ? moment('since', from, scope) : isRenaming && terms.sinceUnknown,
      until: from ? moment('until', from, scope) : terms.untilUnknown,
      self: kindOf({ as: 'includes' }, item, scope) ?? terms.book,
      kind,
      ofKind: kind && declinedNoun(kind, 'genitive'),
      language: lang && inLanguages([lang], scope),
      adjective: lang && scope.rules.languageName(lang, scope.languages.notes),
      title: list(
        '; ',
        group.map((one) => words(scope.text(nameOf(one)), scope.range(one.issue))),
      ),
      quoted: commas(...group.map((one) => words(scope.quoted(nameOf(one)), scope.range(one.issue)))),
    }),
  );
}

/** One note for each relation and moment, naming all the publications concerned. */
function relatedNotes(related: readonly Related[], item: Item, scope: Scope): Piece[] {
  const titled = related.filter(({ title, issn }) => title ?? issn);
  const groups = [...groupBy(titled, ({ as, from, kind, lang }) => JSON.stringify([as, from, kind, lang])).values()];
  const merger = titled.find(({ as }) => as === 'mergedWith');
  const outcome = merger && titled.find(({ as }) => as === 'toBecome');
  return groups.map((group) => {
    const [first] = group;
    if (!first || first === outcome) return undefined;
    if (!outcome || first !== merger) return note(first, group, item, scope);
    // `С 1961 г. слит с журн. «А» и выходит под загл. «Б»` (1970 rules, § 91и)
    const merged = note({ ...first, from: first.from ?? outcome.from }, group, item, scope);
    const became = worded(scope.noteTerms.toBecome, { quoted: scope.quoted(outcome.title ?? `ISSN ${outcome.issn}`) });
    return words(merged, scope.noteTerms.and, became);
  });
}

const FATES: readonly Relation[] = [
  'continuedBy',
  'continuedInPartBy',
  'absorbedBy',
  'mergedWith',
  'toBecome',
  'splitInto',
  'replacedBy',
];

/** Where a serial's note on another stands: in the subtitle data (§ 99), last of all (§ 91), or among the notes. */
function placeOfNote({ as }: Related, item: Item, scope: Scope): 'subtitle' | 'imprint' | 'last' | 'notes' {
  if (as === 'see') return 'imprint';
  if (!scope.setsApart(item)) return 'notes';
  return as === 'translationOf' ? 'subtitle' : FATES.includes(as) ? 'last' : 'notes';
}

export function relatedAt(place: ReturnType<typeof placeOfNote>, item: Item, scope: Scope): Piece[] {
  const related = item.related?.filter((one) => placeOfNote(one, item, scope) === place);
  return related ? relatedNotes(related, item, scope) : [];
}
