import { mapProse, proseText } from '../../../model/prose.js';
import { named, type Entry, type IssueMark, type Numbering } from '../../../model/record/index.js';
import { directName, familyOf } from '../../../names/order.js';
import { unmarked } from '../../../text/markup.js';
import { hasWords, joined } from '../../common/text.js';
import type { MarcField } from '../field.js';
import { marcLanguage } from './coded.js';
import { field, hasOnly, isDistinct, isWhole, type Holder } from './holder.js';
import { arePlainPersons, personField } from './names.js';

type Texts = string | readonly string[] | undefined;

/** A field of text, or a list of them, that has a MARC field to itself. */
const textHolder = <Key extends keyof Entry>(
  key: Entry[Key] extends Texts ? Key : never,
  tag: string,
  indicators = '  ',
  code = 'a',
): Holder => ({
  keys: [key],
  tags: [tag],
  write: (entry) => [entry[key] as Texts].flat().flatMap((text) => field(tag, indicators, [code, text])),
  isExact: (entry) => isWhole(entry[key]) && isDistinct([entry[key]].flat()),
});

const markText = (mark: IssueMark | undefined): string =>
  joined(' ', mark?.number, mark?.number && mark.date ? `(${mark.date})` : mark?.date);

const numberingText = ({ text, label, from, to, open }: Numbering): string =>
  text ?? joined(', ', label, markText(from) + (to || open ? `-${markText(to)}` : ''));

function bibliographyText({ bibliography: note }: Entry): string | undefined {
  return (
    note?.text ?? (note?.pages && joined(' ', `Bibliography: p. ${note.pages}`, note.count && `(${note.count} titles)`))
  );
}

const termFields = (tag: string, terms: readonly (readonly string[])[] = []): MarcField[] =>
  terms.flatMap(([first, ...rest]) => field(tag, ' 4', ['a', first], ['x', rest]));

const areExactTerms = (terms: readonly (readonly string[])[] = []): boolean => isWhole(terms) && isDistinct(terms);

/** A record stands alone in a catalogue, where an entry's number would mean nothing. */
const cited = (entry: Entry | undefined): string | undefined =>
  entry && `[${unmarked(joined(', ', named(entry.author).map(familyOf)[0], entry.title ?? entry.id))}]`;

const codesOf = (tags: readonly string[] = []): string[] => tags.map(marcLanguage);

export const noteHolders: readonly Holder[] = [
  textHolder('translatedTitle', '242', '00'),
  textHolder('scale', '255'),
  textHolder('frequency', '310'),
  textHolder('notes', '500'),
  {
    ...textHolder('requirements', '538'),
    write: ({ requirements = [] }) =>
      requirements.filter(hasWords).flatMap((text) => field('538', '  ', ['a', `System requirements: ${text}`])),
  },
  textHolder('classes', '084'),
  textHolder('shelfmark', '852', '  ', 'j'),
  {
    keys: ['coverTitle', 'originalTitle', 'transcription'],
    tags: ['246'],
    write: ({ coverTitle, originalTitle, transcription }) => [
      ...field('246', '14', ['a', coverTitle]),
      ...field('246', '1 ', ['i', 'Original title:'], ['a', originalTitle]),
      ...field('246', '1 ', ['i', 'Transcribed title:'], ['a', transcription?.title]),
    ],
    isExact: ({ coverTitle, originalTitle, transcription }) => isWhole(coverTitle) && !originalTitle && !transcription,
  },
  {
    keys: ['numbering'],
    tags: ['362'],
    write: ({ numbering = [] }) => numbering.flatMap((each) => field('362', '0 ', ['a', numberingText(each)])),
    isExact: ({ numbering }) => hasOnly(numbering, 'text') && isWhole(numbering),
  },
  {
    keys: ['textLanguage', 'summaryLanguage'],
    tags: ['041'],
    write: ({ textLanguage, summaryLanguage }) =>
      field('041', '  ', ['a', codesOf(textLanguage)], ['b', codesOf(summaryLanguage)]),
    isExact: ({ textLanguage = [], summaryLanguage = [] }) =>
      textLanguage.length !== 1 &&
      [textLanguage, summaryLanguage].every(
        (tags) => isDistinct(tags) && tags.every((tag) => /^[a-z]{2}$/.test(tag) && marcLanguage(tag) !== 'und'),
      ),
  },
  {
    keys: ['thesis'],
    tags: ['502'],
    write: ({ thesis }) => field('502', '  ', ['b', thesis?.degree], ['g', [thesis?.field, thesis?.speciality]]),
    isExact: ({ thesis }) => !thesis || (thesis.degree !== undefined && hasOnly(thesis, 'degree') && isWhole(thesis)),
  },
  {
    keys: ['patent'],
    tags: ['013'],
    write: ({ patent }) => field('013', '  ', ['a', patent?.number], ['c', patent?.kind], ['f', patent?.holder]),
    isExact: ({ patent }) => !patent,
  },
  {
    keys: ['bibliography'],
    tags: ['504'],
    write: (entry) => field('504', '  ', ['a', bibliographyText(entry)]),
    isExact: ({ bibliography: note }) =>
      !note ||
      (note.text === undefined
        ? hasOnly(note, 'pages', 'count') &&
          /^\d+(\p{Pd}\d+)?$/u.test(note.pages ?? '') &&
          /^\d*$/.test(note.count ?? '')
        : hasOnly(note, 'text') && isWhole(note) && !/^(Includes b|Bibliogr|Библиогр).*\d/.test(note.text)),
  },
  {
    keys: ['contents'],
    tags: ['505'],
    write: ({ contents = [] }) =>
      field('505', '0 ', [
        'a',
        contents
          .map(({ title, author }) => joined(' / ', title, named(author).map(directName).join(', ')))
          .join(' -- '),
      ]),
    isExact: ({ contents = [] }) =>
      hasOnly(contents, 'title') && isWhole(contents) && !contents.some(({ title }) => /--|^Содерж|^-|-$/.test(title)),
  },
  {
    keys: ['annotation'],
    tags: ['520'],
    write: ({ annotation }, entries) =>
      proseText(mapProse(annotation, ({ ref }) => cited(entries.get(ref ?? ''))))
        .split('\n')
        .flatMap((value) =>
          value.trim() ? [{ tag: '520', indicators: '  ', subfields: [{ code: 'a', value }] }] : [],
        ),
    isExact: ({ annotation }) =>
      isDistinct(annotation) &&
      annotation.every(
        (block) =>
          block.kind === 'paragraph' &&
          block.children.every(
            (part) => typeof part === 'string' && part.length < 3500 && !/\p{C}|[^\S ]| {2}/u.test(part),
          ),
      ),
  },
  {
    keys: ['about'],
    tags: ['600'],
    write: ({ about }) => named(about).flatMap((person) => personField('600', '4', person)),
    isExact: ({ about }) => arePlainPersons(about),
  },
  {
    keys: ['subjects'],
    tags: ['650'],
    write: ({ subjects }) => termFields('650', subjects),
    isExact: ({ subjects }) => areExactTerms(subjects),
  },
  {
    keys: ['localities'],
    tags: ['651'],
    write: ({ localities }) => termFields('651', localities),
    isExact: ({ localities }) => areExactTerms(localities),
  },
];
