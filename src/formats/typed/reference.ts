// Makes fields of the segments that the tagger finds. It reads what no prescribed punctuation divides.

import { headingOf } from '../../names/in-text.js';
import { isMap } from '../../schema/index.js';
import { filled, listOf, textIn, type Fields } from '../common/fields.js';
import { languageOf, type Parsed } from './description.js';
import { EDITIONS, elementAt } from './elements.js';
import { split } from './marks.js';
import { responsibilityOf } from './names.js';
import { bare, creditedIn, dateIn, designationIn, namesIn, pagesIn, placesIn, remarkIn, WITHIN } from './segments.js';
import { segmentsOf, type Label, type Segment } from './tagger/index.js';

// Both were chosen on references that were held out of training.
/** Below this the wording is kept. */
const LIKELY = 0.6;
/** Below this an element by which the item is found earns a second look. */
const SURE = 0.97;
const LEADING: readonly Label[] = ['author', 'title', 'journal', 'container', 'date', 'pages'];

/** What belongs to the extent or follows it, and has no place in another element. */
const PHYSICAL = /\d ?(?:с|стр|экз|გვ)\.|[.?!] ?[—–] \S/u;

const NAMES_OF: Partial<Record<Label, string>> = {
  journal: 'source',
  container: 'source',
  date: 'year',
  statement: 'statement of responsibility',
};

/** The segments of one reference, each of which is taken once. What is left over becomes a note. */
class Segments {
  readonly rest: Segment[];

  constructor(readonly all: readonly Segment[]) {
    this.rest = all.filter(({ text }) => /[\p{L}\d]/u.test(text));
  }

  take(...labels: readonly Label[]): string | undefined {
    const index = this.rest.findIndex(({ label }) => labels.includes(label));
    return index < 0 ? undefined : this.rest.splice(index, 1)[0]?.text;
  }

  has(label: Label): boolean {
    return this.all.some((segment) => segment.label === label);
  }

  read<Value>(label: Label, reader: (text: string) => Value): Value | undefined {
    const text = this.take(label);
    return text === undefined ? undefined : reader(text);
  }
}

const quoted = ({ text }: Segment): string => `"${bare(text).slice(0, 60)}"`;

function weakest(segments: readonly Segment[], least: number): string | undefined {
  const [segment] = segments.filter(({ confidence }) => confidence < least).sort((a, b) => a.confidence - b.confidence);
  return segment && `${quoted(segment)} may not be its ${NAMES_OF[segment.label] ?? segment.label}`;
}

const isRemark = ({ label }: Segment): boolean => label === 'note' || label === 'link';

function isMixed({ label, text }: Segment): boolean {
  if (label === 'pages') return /\d ?\p{L}+\.(?: [—–] |: ).*\d/u.test(text);
  return label !== 'link' && PHYSICAL.test(text) && (label !== 'note' || text.length > 60);
}

function doubtOf({ all, rest }: Segments, fields: Fields): string | undefined {
  if (!('title' in fields)) return 'its title was not found';
  const unread = all.find(isMixed) ?? rest.find((segment) => !isRemark(segment));
  const isDated = all.some(({ label }) => label === 'date' || label === 'link');
  return (
    weakest(
      all.filter((segment) => !isRemark(segment)),
      LIKELY,
    ) ??
    (unread && `${quoted(unread)} was not understood`) ??
    (isDated ? undefined : 'its year was not found')
  );
}

/** The training data has the range of `12(2):41-60` now with the volume and now apart, and it reads the same either way. */
const isPlainRange = ({ label, text }: Segment, before: Segment | undefined): boolean =>
  label === 'pages' && /^\d+[-–]\d+\W*$/.test(text) && before?.label === 'volume' && /: ?$/.test(before.text);

function queryOf({ all }: Segments, { in: host }: Fields): string | undefined {
  const extent = isMap(host) && host['type'] === 'journal' ? textIn(host['extent']) : undefined;
  return (
    weakest(
      all.filter((segment, at) => LEADING.includes(segment.label) && !isPlainRange(segment, all[at - 1])),
      SURE,
    ) ??
    (extent && `"${extent}" may be its page or its length`)
  );
}

/** In `2002 Jul 25;347(4)` the semicolon ends the date, wherever the tagger saw its end. */
function withWholeDate(segments: readonly Segment[]): readonly Segment[] {
  const at = segments.findIndex(({ label }, index) => label === 'date' && segments[index + 1]?.label === 'volume');
  const [date, volume] = [segments[at], segments[at + 1]];
  const day = /^(?:\p{L}{3} )?\d\d?;(?= ?\d)/u.exec(volume?.text ?? '')?.[0];
  if (!date || !volume || !day) return segments;
  return segments.toSpliced(
    at,
    2,
    { ...date, text: date.text + day },
    { ...volume, text: volume.text.slice(day.length) },
  );
}

/** Reads a reference in any style. */
export function parseReference(text: string): Parsed {
  const segments = new Segments(withWholeDate(segmentsOf(text)));
  const authors = segments.take('author');
  const hostTitle = segments.take('journal', 'container');
  const statement = segments.read('statement', (own) =>
    responsibilityOf(split(bare(own), / ?; /g), headingOf(authors ?? '')),
  );
  const editor = segments.read('editor', creditedIn);
  const isUnderEditor = !authors && segments.all[0]?.label === 'editor';
  const where = filled({
    edition: segments.read(
      'edition',
      (own) => elementAt(`${bare(own)}.`, EDITIONS)?.fields['edition'] ?? { text: bare(own) },
    ),
    place: segments.read('place', placesIn),
    publisher: segments.read('publisher', (own) => [bare(own)]),
    ...segments.read('date', dateIn),
    ...segments.read('volume', (own) => designationIn(own, segments.has('pages'))),
    ...segments.read('pages', (own) => pagesIn(own, hostTitle !== undefined)),
    series: segments.read('series', (own) => [{ title: bare(own) }]),
    editor: isUnderEditor ? undefined : editor,
  });
  const author = authors === undefined ? [] : namesIn(authors);
  const fields: Fields = filled({
    lang: languageOf(text),
    author,
    ...(isUnderEditor && { editor, heading: 'editor' }),
    // A list of references goes by its first authors, however many follow.
    ...(author.length > 3 && { heading: 'author' }),
    ...(statement && { ...statement, ...(author.length > 0 && { author }) }),
    title: segments.read('title', bare),
    translator: segments.read('translator', creditedIn),
    ...(hostTitle === undefined
      ? where
      : {
          in: filled({
            type: segments.has('journal') ? 'journal' : 'book',
            title: bare(bare(hostTitle).replace(WITHIN, '')),
            ...where,
          }),
        }),
  });
  for (const { text: remark } of segments.rest) {
    const { notes, ...more } = remarkIn(remark);
    const clashes = Object.keys(more).some((key) => key in fields);
    Object.assign(
      fields,
      filled({
        ...(!clashes && more),
        notes: [...listOf(fields['notes']), ...(clashes ? [bare(remark)] : listOf(notes))],
      }),
    );
  }
  const heading =
    authors === undefined
      ? undefined
      : { names: author.flatMap((name) => textIn(name) ?? []), role: 'author' as const, text: authors.trim() };
  return { fields, heading, doubt: doubtOf(segments, fields), query: queryOf(segments, fields), isTagged: true };
}
