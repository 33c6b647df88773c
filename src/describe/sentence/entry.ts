import { isSerial, type Item } from '../../model/record/index.js';
import { areFew } from '../fields.js';
import { attachedLines, subjectsOf } from './attached.js';
import { designation } from './designation.js';
import { isArticle, settledInHost } from './hosts.js';
import { articleLines, chapterLines, discussion, headlined, volumeAuthors, volumeLines } from './levels.js';
import { bodyName, headingOf, runningNames, type Heading } from './names.js';
import {
  inline,
  innerForm,
  linesOf,
  publication,
  runningNotes,
  stretchesOf,
  type Form,
  type Line,
} from './publication.js';
import type { Scope } from './scope.js';
import { withPseudonyms } from './printed-names.js';
import { afterSpecification, reviewedIssue, specification, withIssuingBody } from './serial-entry.js';
import { enclosed, introduced, list, opening, sentences, tagged, words, type Piece } from './signs.js';
import { titleArea, titleProper } from './title.js';

const UNPUBLISHED: readonly Item['type'][] = ['article', 'standard', 'patent', 'manuscript'];

/** Only a book is expected to have a place and a year. A firm's catalogue has its city in the heading (§ 160). */
const isExpectedToHaveImprint = (entry: Item): boolean =>
  !(entry.in ?? entry.url ?? entry.doi ?? entry.articles ?? entry.patent ?? entry.standard?.designation) &&
  !UNPUBLISHED.includes(entry.type) &&
  !isSerial(entry) &&
  !entry.related?.some(({ as }) => as === 'see') &&
  !(entry.type === 'catalogue' && entry.heading === 'body');

/** The entry as the options want it: in transcription, or with a body that may not be its heading as over-title data. */
function prepared(typed: Item, scope: Scope): Item {
  const { transcription, headingKinds } = scope.options;
  const entry = withIssuingBody(transcription === 'instead' ? { ...typed, ...typed.transcription } : typed, scope);
  if (headingKinds === 'all' || entry.heading !== 'body' || entry.sponsor) return entry;
  return { ...entry, sponsor: entry.body?.map((body) => bodyName(body, scope.lang, scope.rules)) };
}

/** The title area, and the set when one volume goes under its own title (1970 rules, § 62; 1954 rules, § 81). */
function leadOf(entry: Item, scope: Scope, heading: Heading): Pick<Form, 'lead' | 'set'> {
  const opensEntry = !heading.part || !scope.options.headings;
  const subjects = scope.options.reviews === 'subtitle' || entry.title === undefined ? subjectsOf(entry, scope) : [];
  if (entry.title === undefined && subjects.length > 0) {
    const works = subjects.map((subject) =>
      words(
        enclosed('[', opening(subject.label), ']'),
        subject.described('. ', tagged('title', scope.text(subject.work.title))),
      ),
    );
    return { lead: sentences(...works, titleArea(entry, scope, { title: undefined, heading })) };
  }
  const supplied = enclosed(
    '[',
    sentences(...subjects.map((subject) => introduced(subject.label, subject.described(' ')))),
    ']',
  );
  if (scope.options.oneVolume === 'commonTitle' || !entry.volumeTitle) {
    return {
      lead: titleArea(entry, scope, {
        title: titleProper(entry.title && withPseudonyms(entry.title, entry, scope), scope, opensEntry),
        heading,
        supplied,
      }),
    };
  }
  const title = titleProper(entry.volumeTitle, scope, opensEntry);
  return {
    lead: titleArea(entry, scope, { title, heading, supplied, designated: false }),
    set: sentences(
      scope.profile.namesAuthorOfSet && areFew(entry.author) && runningNames(entry.author, scope),
      scope.text(entry.title),
      designation(entry, scope),
    ),
  };
}

const transcription = ({ transcription: item }: Item, scope: Scope): Piece =>
  item && scope.options.transcription === 'added' && inline(item, scope.beside(item));

/** The paragraphs down to the last note. */
function description(typed: Item, scope: Scope, form: Form): Line[] {
  const translation = scope.profile.setsTranslationApart && typed.translatedTitle;
  const entry = translation ? { ...typed, translatedTitle: undefined } : typed;
  const translated = translation && scope.shows('notes') && opening(scope.words(translation));
  const transcribed = linesOf('notes', [transcription(entry, scope)]);

  if (translated && (entry.type === 'standard' || entry.type === 'report')) {
    return [...publication('main', entry, scope, { ...form, lead: sentences(translated, form.lead) }), ...transcribed];
  }
  // § 128: a book's notes follow the translation of its title; § 129.2: an article's stay with the description.
  if (translated && !entry.in && !entry.patent) {
    const { head, physical, notes, closing } = stretchesOf(entry, scope, form);
    const [first, ...rest] = runningNotes(notes, scope);
    return [
      { kind: 'main', text: closing(sentences(head, physical)) },
      ...transcribed,
      ...linesOf('notes', [sentences(translated, first), ...rest]),
    ];
  }
  const lines = publication('main', entry, scope, form);
  if (translated && entry.patent) return [...appended(lines, translated), ...transcribed];
  return [...lines, ...transcribed, { kind: 'notes', text: translated }];
}

/** The paragraphs with a sentence added to the last of them. */
function appended(lines: readonly Line[], sentence: Piece): readonly Line[] {
  const index = lines.findLastIndex(({ text }) => text);
  const last = lines[index];
  return last && sentence ? lines.with(index, { ...last, text: sentences(last.text, sentence) }) : lines;
}

/** `В статье: Author. Title` (1970 rules, § 120.5) */
const enclosingArticles = (entry: Item, scope: Scope): Line[] =>
  linesOf(
    'notes',
    (entry.in ?? [])
      .filter(isArticle)
      .map((article) => introduced(scope.noteTerms.inArticle, innerForm(article, scope.beside(article)).lead)),
  );

/** All that stands under a description in lines of its own, whether it is an entry's, a volume's or an edition's. */
function lowerLines(entry: Item, scope: Scope): Line[] {
  const isSerialLike = isSerial(entry) || (entry.holdings ?? entry.cumulativeIndexes) !== undefined;
  return [
    ...enclosingArticles(entry, scope),
    ...(isSerialLike ? specification(entry, scope) : []),
    ...(entry.volumes && scope.options.volumes === 'full' ? volumeLines(entry, scope, inner) : []),
    ...(isSerialLike ? afterSpecification(entry, scope) : []),
    ...articleLines(entry, scope, inner),
    ...chapterLines(entry, scope, inner),
    ...attachedLines(entry, scope, inner),
  ];
}

/** `Рец. на кн.: …` */
const subjectNotes = (item: Item, scope: Scope): Piece[] =>
  subjectsOf(item, scope).map((subject) => introduced(subject.label, subject.described('. ')));

/** What follows the line of a lower level. An entry has its transcription and discussion among its own paragraphs. */
const inner = (item: Item, scope: Scope): Line[] => [
  ...linesOf('level', [transcription(item, scope), discussion(item, scope), ...subjectNotes(item, scope)]),
  ...lowerLines(item, scope),
];

/** A review or abstract under the work that it is about. The work's other reviews and editions stay with its own entry. */
function underItsWork(entry: Item, scope: Scope): Line[] | undefined {
  if (!entry.reviewOf && !entry.abstractOf) return undefined;
  const { reviewOf, abstractOf, ...response } = entry;
  const under = (work: Item | undefined, field: 'reviews' | 'abstracts'): Line[] => {
    const attached = { reviews: undefined, abstracts: undefined, versions: undefined, [field]: [response] };
    // A review of several works stands under each (1970 rules, § 123.3).
    const works = work ? [work, ...(work.reviewedWith ?? [])] : [];
    return works.flatMap((one, index) =>
      entryLines({ ...one, ...attached }, scope.beside(one), true).map((line): Line =>
        index > 0 && (line.kind === 'main' || line.kind === 'heading') ? { ...line, kind: 'attached' } : line,
      ),
    );
  };
  return [
    ...under(reviewOf, 'reviews'),
    ...under(abstractOf, 'abstracts'),
    ...linesOf('notes', [headlined(entry, scope), discussion(entry, scope), transcription(entry, scope)]),
    ...lowerLines(entry, scope),
  ];
}

/** All the paragraphs of an entry, as yet unclosed. `isReviewed` marks a work that only stands above its review. */
export function entryLines(typed: Item, scope: Scope, isReviewed = false): Line[] {
  const { options } = scope;
  const underWork = options.reviews === 'attached' && !isReviewed && underItsWork(typed, scope);
  if (underWork) return underWork;

  const entry = settledInHost(prepared(typed, scope));
  const heading = headingOf(entry, scope);
  const headed = options.headings && tagged('heading', heading.part);
  const isCard = options.layout === 'card';
  const { lead, set } = leadOf(entry, scope, heading);
  const [described, opener] = reviewedIssue(entry, scope, heading) ?? [entry, lead];
  const lines = description(described, scope, {
    lead: sentences(list(heading.isOpen ? ' ' : '. ', [!isCard && headed, opener]), headlined(entry, scope)),
    note: volumeAuthors(entry, scope),
    heading,
    set,
    breaksExtent: isCard,
    marksUnknown: !isReviewed && isExpectedToHaveImprint(entry),
  });
  const responses = discussion(entry, scope);
  const subjects = options.reviews === 'annotation' && entry.title !== undefined ? subjectNotes(entry, scope) : [];
  return [
    { kind: 'heading', text: isCard && headed },
    ...(options.noteLayout === 'runOn' ? appended(lines, responses) : [...lines, ...linesOf('notes', [responses])]),
    ...linesOf('notes', subjects),
    ...lowerLines(entry, scope),
  ];
}
