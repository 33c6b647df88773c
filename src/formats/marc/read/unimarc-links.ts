import type { Raw, RawMap, Relation } from '../../../model/record/index.js';
import { listOf, textIn, type Fields } from '../../common/fields.js';
import { joined } from '../../common/text.js';
import type { MarcField } from '../field.js';
import { isPageRange } from './areas.js';
import { locationOf } from './designation.js';
import type { Parent, Source } from './mapped.js';
import { unwrapped, withoutMark } from './punctuation.js';
import { peek, type MarcFields } from './record.js';
import { describe, hyphenatedIssn, titleIn } from './unimarc-areas.js';
import { embeddedIn } from './unimarc-headings.js';
import { compact } from './values.js';

const RELATIONS: Readonly<Record<string, Relation>> = {
  421: 'supplement',
  422: 'supplementTo',
  423: 'issuedWith',
  430: 'continues',
  431: 'continuesInPart',
  432: 'replaces',
  434: 'absorbed',
  436: 'mergerOf',
  437: 'separatedFrom',
  440: 'continuedBy',
  441: 'continuedInPartBy',
  442: 'replacedBy',
  444: 'absorbedBy',
  446: 'splitInto',
  447: 'mergedWith',
  448: 'continuedBy',
  451: 'otherEdition',
  452: 'otherEdition',
  453: 'translation',
};

interface Link {
  readonly ids: string[];
  readonly fields: Fields;
  /** Subfield $v: the volume's number, or the article's pages. */
  readonly place: string | undefined;
}

/** A field of block 4XX, in either technique: embedded fields, or standard subfields. */
export function linkIn(field: MarcField, source: Source): Link {
  if (peek(field, '1') !== undefined) {
    const fields = embeddedIn(field, source.fields);
    const place = fields.values(fields.first('200'), 'v').join(', ') || undefined;
    return { ids: fields.gather('001', ''), fields: compact(describe({ ...source, fields })), place };
  }
  const part = (code: string): string[] => source.fields.values(field, code).map(withoutMark);
  const [title, ...works] = part('t');
  const fields = {
    author: part('a'),
    title,
    works,
    subtitle: part('o'),
    responsibility: part('fg'),
    edition: part('e')[0],
  };
  const published = {
    place: part('c'),
    publisher: part('n'),
    year: part('d').join(', '),
    issn: part('x'),
    isbn: part('y'),
  };
  return { ids: part('0'), fields: compact({ ...fields, ...published }), place: part('v').join(', ') || undefined };
}

/** An article links to its serial or set in 461, and to the issue or book in 463. */
function hostOf(set: Link | undefined, piece: Link | undefined, level: string | undefined): Parent {
  const { title, pages: _, size: __, ...issue } = piece?.fields ?? {};
  const pieceTitle = textIn(title) ?? '';
  const numbers = compact({ ...locationOf(set?.place ?? ''), ...(set && locationOf(pieceTitle)) });
  const isTitled =
    set && pieceTitle !== '' && locationOf(pieceTitle)['label'] !== undefined && !/^\P{L}|^.{0,20}\d/u.test(pieceTitle);
  const where = piece?.place && (/^[\d\p{Pd}]+$/u.test(piece.place) ? { pages: piece.place } : locationOf(piece.place));
  const fields: Fields = {
    ...(set
      ? { ...set.fields, ...issue, ...(isTitled ? { ...locationOf(set.place ?? ''), volumeTitle: title } : numbers) }
      : { title, ...issue }),
    ...where,
  };
  const isSerial = set && (fields['issn'] ?? fields['issue'] ?? (level === 'a' && !fields['place'] ? true : undefined));
  return {
    kind: 'host',
    ids: (set ?? piece)?.ids ?? [],
    fields: { type: isSerial ? 'journal' : piece && 'book', ...fields },
  };
}

export function parentsIn(source: Source): Parent[] {
  const { leader, fields } = source;
  const isPart =
    leader[7] === 'a' || fields.first('463') !== undefined || isPageRange(peek(fields.first('215'), 'a') ?? '');
  // A whole book that links to a set without a number in it is no volume, and field 225 has its series.
  if (!isPart && leader[8] !== '2' && !fields.all('461', '462').some((field) => peek(field, 'v'))) return [];
  const [set, subset, piece] = ['461', '462', '463'].map((tag) => {
    const field = fields.first(tag);
    return field && linkIn(field, source);
  });
  if (!set && !subset && !piece) return [];
  if (isPart) {
    // An article that runs through several issues links to each.
    const further = set && piece ? fields.all('463').slice(1) : [];
    return [piece, ...further.map((field) => linkIn(field, source))].map((each) =>
      hostOf(set ?? subset, each, leader[7]),
    );
  }
  // The nearest level comes first, and the whole set serves if that record is not at hand.
  const ids = [...(subset?.ids ?? []), ...(set?.ids ?? [])];
  return [{ kind: 'set', ids, fields: (set ?? subset)?.fields ?? {}, designation: subset?.place ?? set?.place }];
}

/** The title that a link names, leaving the rest of it on record. */
export function linkedTitle(field: MarcField | undefined, fields: MarcFields): string | undefined {
  if (!field) return undefined;
  if (peek(field, '1') !== undefined) {
    const embedded = embeddedIn(field, fields);
    return fields.values(embedded.first('200', '530', '500'), 'ahi').join('. ') || undefined;
  }
  // Subfield $a is for the author, but some catalogues put the title there.
  const title = fields.one(field, 't') ?? fields.one(field, 'a');
  return title && [withoutMark(title), ...fields.values(field, 'hi')].join('. ');
}

function linkedIssn(field: MarcField, fields: MarcFields): string | undefined {
  const issn = peek(field, '1') ? fields.one(embeddedIn(field, fields).first('011'), 'a') : fields.one(field, 'x');
  return issn && hyphenatedIssn(unwrapped(withoutMark(issn)).replace(/^ISSN:? ?/, ''));
}

/** RUSMARC gives the further works of a book with no common title in field 423, each with its own statements. */
export function issuedTogether({ leader, fields }: Source, named: readonly Raw[]): RawMap[] {
  const links = leader[7] === 'm' ? fields.all('423').filter((field) => peek(field, '1') && !peek(field, 't')) : [];
  return links.flatMap((link) => {
    const { title, dependent, parallel, subtitle, responsibility, works } = titleIn(
      embeddedIn(link, fields).first('200'),
      fields,
      'acdefghi',
    );
    const parts = dependent.map((part) => joined(', ', part.label, part.title));
    const whole = [[title, ...parts].join('. '), ...parallel.map((other) => other.title)].join(' = ');
    const after = dependent.at(-1) ?? {
      subtitle: [...subtitle, ...parallel.flatMap((other) => other.subtitle)],
      responsibility,
    };
    const titles = [whole, ...works.map((work) => textIn(work['title']))].join(' ; ');
    const last = works.at(-1);
    const isNamed = title === '' || named.includes(title);
    return isNamed
      ? []
      : {
          title: titles,
          subtitle: [...(after.subtitle ?? []), ...works.flatMap((work) => listOf(work['subtitle']))],
          responsibility: [...(after.responsibility ?? []), ...listOf(last?.['responsibility'])],
        };
  });
}

/** Earlier, later and companion titles, from the links that nothing else has taken. */
export function relatedIn(fields: MarcFields): RawMap[] {
  const merged = fields.all('447');
  // Indicator 0 asks for no note, usually because field 311 has it.
  const noted = fields.list.filter(
    (field) => Object.hasOwn(RELATIONS, field.tag) && field.indicators[1] !== '0' && !fields.isTouched(field),
  );
  return noted.flatMap((field) => {
    const title = linkedTitle(field, fields);
    const as = merged.length > 1 && field === merged.at(-1) ? 'toBecome' : RELATIONS[field.tag];
    return title ? [{ as, title, issn: linkedIssn(field, fields) }] : [];
  });
}
