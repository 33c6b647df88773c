// Makes fields of the segments that the tagger finds. It reads what no prescribed punctuation divides.

import { DESIGNATIONS as LEVELS, OTHERS, type Person, type Raw } from '../../model/record/index.js';
import { citedNames } from '../../names/cited.js';
import { headingOf } from '../../names/in-text.js';
import { partNames } from '../../names/list.js';
import { fullName } from '../../names/order.js';
import { parsePerson } from '../../names/read.js';
import { isMap } from '../../schema/index.js';
import { anyCase, pattern } from '../../text/pattern.js';
import { filled, listOf, picked, textIn, type Fields } from '../common/fields.js';
import { readAreas } from './areas.js';
import { dated, languageOf, type Parsed } from './description.js';
import { DATES, EDITIONS, elementAt, UNMISTAKABLE } from './elements.js';
import { inFull } from './imprint.js';
import { split, trimmed } from './marks.js';
import { responsibilityOf } from './names.js';
import { segmentsOf, type Label, type Segment } from './tagger/index.js';
import { CAPTIONS, HOST_BOOK, PAGE_UNIT } from './vocabulary.js';

// Both were chosen on references that were held out of training.
/** Below this the wording is kept. */
const LIKELY = 0.6;
/** Below this an element by which the item is found earns a second look. */
const SURE = 0.97;
const LEADING: readonly Label[] = ['author', 'title', 'journal', 'container', 'date', 'pages'];

const PAIRS = ['()', '[]', '<>', '“”', '""', '‘’', "''", '«»', '„“', '**', '””', '__'];

/** Without the marks that part it from its neighbours, or the brackets and quotation marks round the whole. */
function bare(typed: string): string {
  const text = trimmed(typed.replace(/^[\s,;:.]+|(?<=[.,] ?)-+\s*$|\s+$/g, '')).replace(/(?<=[?!”"’»)\]])\.$/, '');
  const count = (mark: string): number => text.split(mark).length - 1;
  for (const [open = '', close = ''] of PAIRS) {
    const [opens, closes] = [text.startsWith(open), text.endsWith(close)];
    const inner = text.slice(1, -1);
    const isWhole =
      opens && closes && text.length > 1 && (/['’]/.test(close) || inner.indexOf(close) >= inner.indexOf(open));
    if (isWhole && (open !== '[' || /^[\d\s]+$/.test(inner))) return bare(inner);
    if (open === close || close === '’') continue;
    if (opens && count(open) > count(close)) return bare(text.slice(1));
    if (closes && count(close) > count(open) && open !== '„') return bare(text.slice(0, -1));
  }
  return text;
}

/** A name in the short form, where that reads back as the same person. */
function typedName(person: Person): Raw {
  const { family, given, name, qualifiers } = person;
  const text = fullName(person);
  const { names, unsure } = partNames(text);
  const isPlain =
    names.length === 1 && unsure.length === 0 && JSON.stringify(parsePerson(text)) === JSON.stringify(person);
  return isPlain || text === OTHERS ? text : filled({ family, given, name, qualifiers });
}

const WITHIN = anyCase`^(?:${HOST_BOOK}|(?:in|dans):? ) ?`;
const ROLE = pattern(
  'gi',
)`[([]?(?<![\p{L}.])(?:(?:edited|translated|compiled|trans|transl|tr|trad|traduit|traduction|[eé]ds?|editors?|hrsg|hg|herausgegeben|übers|dirs?|coords?|ред|რედ)\.?(?: and(?= \p{Ll}))?(?: (?:by|von|par|de)(?= ))?|a cura di|sous la dir(?:\.|ection) de)(?![\p{L}-])[)\]]?\.?`;

const namesIn = (text: string): Raw[] => citedNames(text.replace(/\s+/g, ' ').trim()).map(typedName);
const creditedIn = (text: string): Raw[] => namesIn(text.replace(WITHIN, '').replace(ROLE, ' ').replace(/[()]/g, ''));

function dateIn(typed: string): Fields {
  const text = bare(typed)
    .replace(/[()]/g, '')
    .replace(/(?<=^\d{4})[a-z](?!\p{L})/u, '');
  const [, year, rest] = /^(\d{4})[,.]? (\p{L}.*|\d\d? \p{L}+\.?)$/u.exec(text) ?? [];
  const ordered = year ? `${rest}, ${year}` : text;
  const [, day = '', month = '', last] = /^(\d\d)\/(\d\d)\/(\d{4})$/.exec(text) ?? [];
  // Unless its day is past the twelfth, such a date can be read in two ways.
  if (last) return Number(day) > 12 ? { date: `${last}-${month}-${day}` } : { year: last, label: text };
  const found = elementAt(ordered, DATES);
  return found && found.length >= ordered.replace(/\.$/, '').length
    ? dated(found.fields)
    : { [/\p{L}{3}/u.test(text) ? 'date' : 'year']: text };
}

const NUMBER = String.raw`[A-Z]?\d+[A-Za-z]?(?: ?[-–/] ?\d+(?![\d:]))?|[IVXLC]+(?!\p{L})`;
const CAPTIONED = LEVELS.map(
  (level) =>
    [
      level,
      anyCase`^(?:${CAPTIONS[level]}${{ volume: '|v|vols|jg', issue: '|nos|nº|num|núm' }[level as string] ?? ''})\.? ?(${NUMBER})`,
    ] as const,
);
const UNCAPTIONED = new RegExp(`^(?:${NUMBER})`, 'u');

/** `12(2)`, `35.4`, `vol. 7, no. 3`. What fits no level stays whole, as a label. */
function designationIn(typed: string, hasPages: boolean): Fields {
  const fields: Fields = {};
  for (let rest = typed; (rest = rest.replace(/^[\s.,;:()[\]—–-]+/, ''));) {
    const [named, form = UNCAPTIONED] = CAPTIONED.find(([, caption]) => caption.test(rest)) ?? [];
    const level = named ?? ['volume', 'issue', ...(hasPages ? [] : ['pages'])].find((free) => !(free in fields));
    const [whole, number = whole] = form.exec(rest) ?? [];
    if (!whole || !level || level in fields) return { label: bare(typed) };
    fields[level] = number?.replace(/ ?[–-] ?/, '-');
    rest = rest.slice(whole.length);
  }
  return fields;
}

const PAGES_CAPTION = anyCase`^(?:${PAGE_UNIT}|ss|pgs?|págs?)(?:\. ?| |(?=\d))`;

function pagesIn(typed: string, hasHost: boolean): Fields {
  const text = bare(typed);
  if (/^[^\p{L}]*\d ?\p{L}+\.?(?:$|[ ,:;])/u.test(text) || /^[ivx]+, \d/i.test(text)) {
    const { fields, unread } = readAreas(text, hasHost);
    if (unread === undefined) return fields;
  }
  return { pages: text.replace(PAGES_CAPTION, '').replace(/ ?[\p{Pd}−]+ ?/gu, '-') };
}

function placesIn(typed: string): Raw[] {
  return split(bare(typed), / ?[;/] ?| (?:and|&) | ?[—–] ?/g).map((place) => {
    const [, name, qualifier] = /^([A-Z][^,]+), ([^,]+)$/.exec(place) ?? [];
    return name ? { name, qualifier } : inFull(place);
  });
}

const LEADS_TO_ADDRESS = /^(?:retrieved|available|accessed|disponible|url|doi)(?: (?:from|at|online|sur|on))*:?$/i;

function remarkIn(typed: string): Fields {
  const text = bare(typed);
  const [, doi] = /^(?:doi:? ?|https?:\/\/(?:dx\.)?doi\.org\/)*(10\.\d{4,}\/\S+)$/i.exec(text) ?? [];
  const [, lead = '', url] = /^(.*?) ?<?((?:https?|ftp):\/\/[^\s>]+?)\.?>?$/.exec(text) ?? [];
  if (doi) return { doi };
  if (url) return filled({ url, notes: LEADS_TO_ADDRESS.test(lead) ? [] : listOf(bare(lead) || undefined) });
  const found = elementAt(text, UNMISTAKABLE);
  if (found && found.length >= text.length - 1 && !('pages' in found.fields)) return found.fields;
  const [, seen = ''] = /^\[?(?:retrieved|accessed|viewed)(?: on)?:? (.+?)\]?(?:,? from)?$/i.exec(text) ?? [];
  const accessed = textIn(dateIn(seen)['date']) ?? '';
  if (/^\d{4}-\d\d-\d\d$/.test(accessed)) return { accessed };
  return LEADS_TO_ADDRESS.test(text) ? {} : { notes: [text] };
}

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
  private readonly left: Segment[];

  constructor(readonly all: readonly Segment[]) {
    this.left = all.filter(({ text }) => /[\p{L}\d]/u.test(text));
  }

  take(...labels: readonly Label[]): string | undefined {
    const index = this.left.findIndex(({ label }) => labels.includes(label));
    return index < 0 ? undefined : this.left.splice(index, 1)[0]?.text;
  }

  read<Value>(label: Label, reader: (text: string) => Value): Value | undefined {
    const text = this.take(label);
    return text === undefined ? undefined : reader(text);
  }

  get rest(): readonly Segment[] {
    return this.left;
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
  const [isJournal, hostTitle] = [
    segments.all.some(({ label }) => label === 'journal'),
    segments.take('journal', 'container'),
  ];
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
    ...segments.read('volume', (own) =>
      designationIn(
        own,
        segments.all.some(({ label }) => label === 'pages'),
      ),
    ),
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
    ...(statement && { ...statement, ...(author.length > 0 && picked({ author }, 'author')) }),
    title: segments.read('title', bare),
    translator: segments.read('translator', creditedIn),
    ...(hostTitle === undefined
      ? where
      : {
          in: filled({
            type: isJournal ? 'journal' : 'book',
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
