import type { Part } from '../../../model/part.js';
import { isSerial, type Host, type Item, type Person } from '../../../model/record/index.js';
import { withoutParticle, withParticle } from '../../../names/particles.js';
import { primaryLanguage } from '../../../text/script.js';
import { yearsWithin } from '../../fields.js';
import { withDefaults } from '../../options.js';
import { defineStyle } from '../../style.js';
import { PLACES, type Vocabulary } from '../../terms/index.js';
import { isDesignated, LEVELS, levels, yearsOf } from '../designation.js';
import { listedHoldings } from '../holdings.js';
import { dayOf, issueEdition, periodicalName, yearOfIssue } from '../hosts.js';
import { places } from '../imprint.js';
import { sentenceDescriber } from '../index.js';
import { meetingNumber } from '../names.js';
import { FAMILY_OPTIONS, type FamilyOptions } from '../options.js';
import type { NoteOrder, Profile } from '../profile.js';
import type { Scope } from '../scope.js';
import { commas, enclosed, opening, sentences, words } from '../signs.js';
import { dependentTitles } from '../title.js';
import type { WordKey } from '../words.js';

/** § 27, footnote: a card has `стр.`, an index `с.` */
const vocabularyFor = (isCard: boolean): Vocabulary<WordKey> => ({
  en: { others: '[et al.]', variousPaging: '[{sum}] {unit}' },
  ka: { others: '[და სხვ.]', translator: 'თარგმ.', loosePlates: '{leaves} ცალკე {kinds}' },
  ru: {
    pages: isCard ? 'стр.' : 'с.',
    columns: 'стлб.',
    ill: 'илл.',
    others: '[и др.]',
    variousPaging: '[{sum}] {unit}',
    noPlaceOrYear: 'б. м. и г.',
    coverYear: '{year}, на обл.: {cover}',
    continues: '{until} выходил под загл.: {title}',
    continuedBy: '{since} выходит под загл.: {title}',
  },
});

/** § 46: de, von and van vanish; Ter-, Mac, O', Le, Du and La stay in front. */
function headingForm(typed: Person): Person {
  const person = withParticle(typed);
  const given = person.given && withoutParticle(person.given);
  const initials = person.initials && withoutParticle(person.initials);
  return given === person.given && initials === person.initials ? person : { ...person, given, initials };
}

/** § 31. An index drops the notes on how the item names its author (§ 31a). */
const notesFor = (isCard: boolean): NoteOrder => [
  [
    'authors',
    ...(isCard ? (['printedNames'] as const) : []),
    'collaborators',
    'issues',
    'typed',
    'coverTitle',
    'readings',
    'earlierTitle',
    'titleSource',
    'changes',
    'parallel',
    'originalTitle',
    'translatedTitle',
    'textLanguage',
    'summaryLanguage',
    'languageEditions',
    'offprint',
    'facsimile',
    'translatedFrom',
    'requirements',
    'contents',
    'related',
    'bibliography',
    'indexes',
    'numbers',
    'address',
    'depository',
  ],
];

/** § 76e: volumes are dated only if their years differ. A lone one has only the set's to be compared with. */
function yearOfAllVolumes(set: Item): string | undefined {
  const [first, ...rest] = yearsWithin(set.volumes);
  if (rest.length === 0) return yearsOf(set);
  return rest.every((year) => year === first) ? first : undefined;
}

/** § 117: `„Title“ (Body or place). Subseries`. */
function periodical(host: Host, scope: Scope): Part | undefined {
  const qualifier = sentences(...scope.phrases(host.sponsor), scope.options.hostPlace && places(host.place, scope));
  const name = words(host.title && periodicalName(host.title, scope), enclosed('(', qualifier, ')'));
  return sentences(
    name,
    ...dependentTitles(host.dependent, scope),
    ...(host.series ?? []).map(({ title }) => opening(scope.text(title))),
  );
}

/** § 117a: what is numbered throughout precedes the year; the number within the year follows it. */
const issue = (host: Host, scope: Scope): Part | undefined =>
  commas(
    ...levels(host, scope, LEVELS.slice(0, -1)),
    yearOfIssue(host, scope),
    dayOf(host, scope),
    host.type === 'newspaper' && issueEdition(host, scope),
    ...levels(host, scope, ['issue']),
    ...(host.series ?? []).map(({ number }) => scope.range(number)),
  );

/** § 70: "named after" closes an institution's name, and no comma parts it from the name. */
const bodyUnit: Profile['bodyUnit'] = (unit, lang) => {
  const honour = /სახელობისა?\.?$/.test(unit.qualifier ?? '') ? unit.qualifier : undefined;
  const name = [unit.name, !honour && unit.qualifier, meetingNumber(unit, lang)].filter(Boolean).join(', ');
  return [name, honour, unit.date, unit.place];
};

function profileFor({ layout, terms }: FamilyOptions): Profile {
  const isCard = layout === 'card';
  const noteOrder = notesFor(isCard);
  return {
    vocabulary: vocabularyFor(isCard),
    // §§ 10, 87: Russian books take Russian words, and all others Georgian ones.
    languages(lang) {
      const chosen = terms === 'bibliography' || primaryLanguage(lang) === 'ru' ? lang : 'ka';
      return { terms: chosen, notes: chosen };
    },
    shortWords: {
      ru: {
        главный: 'глав.',
        диссертация: 'дисс.',
        иностранный: 'иностран.',
        математический: 'матем.',
        стереотипный: 'стереотип.',
        иллюстрация: 'илл.',
        вступительный: 'вступит.',
      },
    },
    quotes: ['„', '“'],
    separator: '. — ',
    omitted: isCard ? ['size', 'printRun', 'price'] : ['size'],
    headingForm,
    notesRanks: true,
    conjoinsNames: true,
    authorsInNote: 3,
    authorsLabel: (item, scope) => (isCard && !item.in ? scope.terms.printedName : scope.terms.authorsNote),
    bodyUnit,
    worksFollowTitle: true,
    frequencyFollowsTitle: true,
    continuesBrackets: true,
    places: { ...PLACES.russian, ...PLACES.georgian },
    placeDash: '—',
    // § 106: a periodical has no publisher, but the record of a series may (§ 83).
    namesPublisher: (item) => !isSerial(item) || item.volumes !== undefined,
    showsRange: (item) => !isSerial(item),
    yearOfAllVolumes,
    namesAuthorOfSet: true,
    untitledAuthors: 'set',
    setsTranslationApart: false,
    noteOrder: () => noteOrder,
    mergesContents: true,
    labelsTitledBibliography: true,
    runsOnSupplements: false,
    serialParagraphs: false,
    holdings: listedHoldings,
    periodical,
    issue,
    isContinuing: (host) => !host.place || isDesignated(host),
    isIntroduced: ({ type }) => type !== 'works' && type !== 'encyclopedia',
    chapterSign: '. ',
    runsOnReviews: false,
  };
}

/** The Georgian rules of 1954. */
export const georgia1954 = defineStyle({
  id: 'georgia-1954',
  options: withDefaults(FAMILY_OPTIONS, { noteLayout: 'each', reviewOrder: 'date', boldFirstWord: true }),
  create(chosen, setup) {
    // § 81g: on a card, a lone volume goes under its own title.
    const options: FamilyOptions =
      chosen.layout === 'card' ? { ...chosen, oneVolume: 'ownTitle', boldFirstWord: false } : chosen;
    return sentenceDescriber(profileFor(options), options, setup);
  },
});
