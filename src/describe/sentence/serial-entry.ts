// What the entry of a serial has that a book's has not.

import { isSerial, type Item } from '../../model/record/index.js';
import { capitalise } from '../../text/case.js';
import { asSentences } from '../../text/stops.js';
import { indexNotes } from './contents.js';
import { isDesignated, levels } from './designation.js';
import { hostOf, settledInHost } from './hosts.js';
import { imprint } from './imprint.js';
import { bodyName, type Heading } from './names.js';
import { innerForm, runOn, linesOf, supplementsNote, type Line } from './publication.js';
import type { Scope } from './scope.js';
import { relatedAt } from './related.js';
import { commas, enclosed, introduced, list, opening, sentences, tagged, words, type Piece } from './signs.js';
import { titleArea } from './title.js';

const GENERIC_WORD = String.raw`(?:научные|ученые|учёные|научно-технический|информационный|сборник|научных|труды|трудов|работ|записки|известия|бюллетень|вестник|доклады|сообщения|материалы|ежегодник|отчеты|института|სამეცნიერო|შრომები|მოამბე|ბიულეტენი|transactions|proceedings|bulletin|annals|annales|journal|memoirs|mémoires|publications|publicationes|papers|reports|mitteilungen|berichte|abhandlungen|acta)`;
const GENERIC_TITLE = new RegExp(`^${GENERIC_WORD}(?: ${GENERIC_WORD})*$`, 'i');

/** `Научные записки (Херсон. пед. ин-т)`: a serial's title of generic words takes its body (1970 rules, § 77.2). */
export function withIssuingBody(entry: Item, scope: Scope): Item {
  const { title = '', body, sponsor, heading } = entry;
  if (!scope.setsApart(entry) || heading === 'body' || !GENERIC_TITLE.test(title)) return entry;
  const name = body?.[0] ? bodyName(body[0], scope.lang, scope.rules) : asSentences(sponsor ?? []);
  return name ? { ...entry, title: `${title} (${name})`, sponsor: body ? sponsor : undefined } : entry;
}

/** `«Журналист», журн. М., 1967, № 1`: an issue that is reviewed (1970 rules, § 123.4). */
export function reviewedIssue(entry: Item, scope: Scope, heading: Heading): [Item, Piece] | undefined {
  if (!scope.setsApart(entry) || !entry.reviews || !entry.title) return undefined;
  const isWhole = !isDesignated(entry);
  if (entry.holdings || entry.volumeTitle || (isWhole && (entry.subtitle ?? entry.volumes ?? entry.numbering)))
    return undefined;
  const { place, publisher, imprint: groups, year, date, printer, coverYear, ...rest } = entry;
  const kind =
    entry.genre ??
    (entry.type === 'newspaper' ? scope.noteTerms.newspaper : (isWhole || entry.issue) && scope.noteTerms.journal);
  const title = commas(tagged('title', scope.quoted(entry.title)), kind);
  const named = titleArea(entry, scope, { title, heading, designated: false });
  return [{ ...rest, volumes: undefined }, sentences(named, commas(imprint(entry, scope), ...levels(entry, scope)))];
}

/** `Указ.: Title. Imprint; Title.— В журн. «…», 1938` (1970 rules, § 94; 1954 rules, § 112). */
function cumulativeIndexes(serial: Item, scope: Scope): Line[] {
  const terms = scope.noteTerms;
  const described = (serial.cumulativeIndexes ?? []).map((typed) => {
    const [index, own] = [settledInHost(typed), scope.beside(typed)];
    const places = index.in?.map((host) => {
      const place = hostOf(host, index, own);
      if (host.type === 'book') return place;
      return host.title
        ? words(opening(terms.inJournal), place)
        : enclosed(`${capitalise(terms.inSameSerial)} ...`, place, '');
    });
    return runOn(index, own, {
      ...innerForm(index, own),
      hosts: places && ((before) => own.dashed([before, list('; ', places)])),
    });
  });
  const all = scope.shows('notes') ? [...described, ...(isSerial(serial) ? indexNotes(serial, scope) : [])] : [];
  if (!scope.profile.serialParagraphs) return linesOf('notes', all);
  const isLabelled =
    described.length > 0 ||
    serial.indexes?.some(({ of }) => of !== undefined && !/указ|ind/i.test(of) && of.includes(' '));
  return [
    {
      kind: 'notes',
      text: isLabelled ? introduced(terms.cumulativeIndexes, list('; ', all)) : sentences(...all),
    },
  ];
}

/** How often a serial appears, and which issues there are. */
export function specification(entry: Item, scope: Scope): Line[] {
  const holdings = entry.holdings && scope.options.holdings ? scope.profile.holdings(entry.holdings, entry, scope) : [];
  return [
    { kind: 'level', text: scope.setsApart(entry) && scope.shows('notes') && opening(scope.words(entry.frequency)) },
    ...holdings.map((text): Line => ({ kind: 'level', text, isOpen: !scope.profile.serialParagraphs })),
  ];
}

/** How a serial ended, its indexes and its supplements (1970 rules, § 76). */
export const afterSpecification = (entry: Item, scope: Scope): Line[] => [
  { kind: 'notes', text: scope.shows('notes') && sentences(...relatedAt('last', entry, scope)) },
  ...cumulativeIndexes(entry, scope),
  { kind: 'notes', text: scope.setsApart(entry) && supplementsNote(entry, scope) },
];
