import { plainText, type Part } from '../../../model/part.js';
import { isSerial, type Host, type Item } from '../../../model/record/index.js';
import { withParticle } from '../../../names/particles.js';
import { mainScriptOf, primaryLanguage, scriptOfLanguage } from '../../../text/script.js';
import { defineStyle, type Setup } from '../../style.js';
import { hasTerms, PLACES, TABLE_1970, type Vocabulary } from '../../terms/index.js';
import { isDesignated, levels, yearsOf } from '../designation.js';
import { runningHoldings } from '../holdings.js';
import { dayOf, issueEdition, periodicalName, yearOfIssue } from '../hosts.js';
import { places } from '../imprint.js';
import { sentenceDescriber } from '../index.js';
import { identities, meetingNumber } from '../names.js';
import { FAMILY_OPTIONS } from '../options.js';
import type { Languages, NoteOrder, Profile } from '../profile.js';
import type { Scope } from '../scope.js';
import { commas, enclosed, opening, sentences, words } from '../signs.js';
import type { WordKey } from '../words.js';

const vocabulary: Vocabulary<WordKey> = {
  en: {
    ...TABLE_1970['en'],
    issue: 'N',
    and: 'a.',
    others: 'e. a.',
    editor: 'ed. by',
    compiler: 'comp. by',
    translator: 'transl. by',
    illustrator: 'ill. by',
  },
  de: { issue: 'N', and: 'u.' },
  ru: { editorialBoard: 'ред. коллегия:' },
};

/** Terms follow the item (§ 44), and notes are Russian (§ 52.3) unless the bibliography is in another language. */
function languages(lang: string, item: Item, setup: Setup): Languages {
  const script = scriptOfLanguage(lang);
  const own = script === 'cyrillic' ? 'ru' : script === 'georgian' ? 'ka' : undefined;
  const notes =
    setup.language && (!own || scriptOfLanguage(setup.language) !== 'latin') ? setup.language : (own ?? 'ru');
  // § 128: an item in an Asian script, or transcribed from one, takes the words of the notes.
  const isServed =
    own !== undefined || hasTerms(lang, setup) || (script === 'latin' && mainScriptOf(item.title ?? '') !== 'cyrillic');
  return { terms: isServed ? lang : primaryLanguage(notes), notes };
}

const ENDING = [
  'offprint',
  'facsimile',
  'translatedFrom',
  'requirements',
  'contents',
  'related',
  'numbers',
  'address',
  'depository',
] as const;

/** § 52 */
const BOOK_NOTES: NoteOrder = [
  ['bibliography', 'indexes', 'textLanguage', 'summaryLanguage'],
  [
    'authors',
    'collaborators',
    'printedNames',
    'parallel',
    'originalTitle',
    'translatedTitle',
    'earlierTitle',
    'languageEditions',
    'coverTitle',
    'readings',
    'titleSource',
    'issues',
    'frequency',
    'typed',
    'changes',
    ...ENDING,
  ],
];

/** § 87. The changes of § 88 follow as groups of their own. */
const SERIAL_NOTES: NoteOrder = [
  [
    'issues',
    'editors',
    'authors',
    'collaborators',
    'printedNames',
    'coverTitle',
    'readings',
    'titleSource',
    'parallel',
    'earlierTitle',
    'originalTitle',
    'translatedTitle',
    'textLanguage',
    'summaryLanguage',
    'languageEditions',
    'typed',
    'bibliography',
    ...ENDING,
  ],
];

/** §§ 104-105: `«Title. Series», Place`. */
function periodical(host: Host, scope: Scope): Part | undefined {
  const sections = host.dependent?.flatMap(({ label, title }) => [label, title]) ?? [];
  const name = sentences(host.title, ...sections.map(opening));
  const body = enclosed('(', sentences(...scope.phrases(host.sponsor)), ')');
  return commas(
    words(name && periodicalName(plainText(name), scope), body),
    scope.options.hostPlace && places(host.place, scope),
  );
}

/** § 105. A yearbook's place and year of issue follow the year that it covers (§ 105.3). */
function issue(host: Host, scope: Scope): Part | undefined {
  const issued = host.imprint?.flatMap(({ place, year }) => [places(place, scope), scope.range(year)]) ?? [];
  const series = host.series?.map(({ title, number }) => commas(opening(scope.text(title)), scope.range(number))) ?? [];
  return sentences(
    commas(
      yearOfIssue(host, scope),
      ...issued,
      dayOf(host, scope),
      host.type === 'newspaper' && issueEdition(host, scope),
      ...levels(host, scope),
    ),
    ...series,
  );
}

/** §§ 107-108, 113, 119: not before encyclopedias, conference papers or the authors' own collected works. */
function isIntroduced(host: Host, item: Item): boolean {
  if (host.type !== 'works') return host.type !== 'encyclopedia' && host.type !== 'proceedings';
  const authors = identities(host.author);
  return authors.length > 0 && !(item.author && identities(item.author).every((author) => authors.includes(author)));
}

const profileFor = (setup: Setup): Profile => ({
  vocabulary,
  languages: (lang, item) => languages(lang, item, setup),
  shortWords: { ru: { вступительный: 'вступит.' } },
  quotes: ['«', '»'],
  separator: '.— ',
  omitted: [],
  headingForm: withParticle,
  notesRanks: false,
  conjoinsNames: false,
  authorsLabel: (_, scope) => scope.terms.authorsNote,
  bodyUnit: (unit, lang) => [
    [unit.name, meetingNumber(unit, lang), unit.qualifier && `(${unit.qualifier})`].filter(Boolean).join(' '),
    unit.place,
    unit.date,
  ],
  worksFollowTitle: false,
  frequencyFollowsTitle: false,
  continuesBrackets: false,
  places: { ...PLACES.russian, ...PLACES.georgian },
  placeDash: ' — ',
  namesPublisher: ({ type }) => type !== 'newspaper',
  showsRange: () => false,
  yearOfAllVolumes: yearsOf,
  namesAuthorOfSet: false,
  untitledAuthors: 'volume',
  setsTranslationApart: true,
  noteOrder: (item) => (isSerial(item) ? SERIAL_NOTES : BOOK_NOTES),
  mergesContents: false,
  labelsTitledBibliography: false,
  runsOnSupplements: true,
  serialParagraphs: true,
  holdings: runningHoldings,
  periodical,
  issue,
  isContinuing: (host) => !host.place && isDesignated(host),
  isIntroduced,
  chapterSign: ', ',
  runsOnReviews: true,
});

/** The Soviet rules of 1970. */
export const ussr1970 = defineStyle({
  id: 'ussr-1970',
  options: FAMILY_OPTIONS,
  create: (options, setup) => sentenceDescriber(profileFor(setup), options, setup),
});
