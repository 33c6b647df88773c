import type { RawMap } from '../../../model/record/index.js';
import { textIn, type Fields } from '../../common/fields.js';
import type { MarcField } from '../field.js';
import { physicalArea, printerOf, publicationArea, standardNumber, successive } from './areas.js';
import type { Source } from './mapped.js';
import { elementsOf, unwrapped, type Element } from './punctuation.js';
import { peek, type MarcFields } from './record.js';
import { titleArea, withCredits, type TitleArea, type TitleKind } from './title.js';
import { headingFields } from './unimarc-headings.js';
import { compact } from './values.js';

// The subfields of 200 and 225.
const TITLE_KINDS: Readonly<Record<string, TitleKind>> = {
  a: 'work',
  b: 'material',
  c: 'work',
  d: 'parallel',
  e: 'subtitle',
  f: 'statement',
  g: 'statement',
  h: 'label',
  i: 'part',
};

/** Some catalogues leave the hyphen out of an ISSN. */
export const hyphenatedIssn = (issn: string): string => issn.replace(/^(\d{4})(?=\d{3}[\dX]$)/, '$1-');

const elementsIn = (field: MarcField | undefined, fields: MarcFields, codes: string): Element[] =>
  elementsOf(fields.take(field, codes), { marks: {}, hasStops: false });

export function titleIn(field: MarcField | undefined, fields: MarcFields, codes = 'abcdefghi'): TitleArea {
  const kindOf = ({ code, mark }: Element): TitleKind =>
    mark === '=' ? 'parallel' : (TITLE_KINDS[code] ?? 'subtitle');
  return titleArea(elementsIn(field, fields, codes), kindOf);
}

function editionIn(fields: MarcFields): RawMap | string {
  const field = fields.first('205');
  const [text = '', ...others] = fields.values(field, 'a');
  const part = (codes: string): string[] => fields.values(field, codes).map((value) => value.replace(/^= /, ''));
  const rest = compact({ parallel: part('d'), responsibility: part('fg'), additional: [...others, ...part('b')] });
  return Object.keys(rest).length > 0 || /^\[?\d+\]?$/.test(text) ? { text, ...rest } : text;
}

function keyTitleIn(fields: MarcFields): string {
  const field = fields.first('530');
  const qualifiers = fields.values(field, 'b').map((text) => `(${unwrapped(text)})`);
  return [...fields.values(field, 'a'), ...qualifiers].join(' ');
}

/** The areas that a record and the fields embedded in a link have alike. */
export function describe(source: Source): Fields {
  const { fields } = source;
  const stated = (kinds: RegExp): MarcField[] =>
    fields.all('214').filter(({ indicators }) => kinds.test(indicators.charAt(1)));
  const imprints = fields.first('210') ? fields.all('210') : stated(/[^34]/);
  const [made] = stated(/3/);
  const publication = successive(
    imprints.map((field) => publicationArea(elementsIn(field, fields, 'acd'), ['a', 'c', 'd'])),
  );
  const isDated = imprints.some((field) => peek(field, 'd'));
  const numbered = (tag: string): RawMap[] =>
    fields
      .all(tag)
      .flatMap((field) =>
        fields
          .values(field, 'a')
          .map((number) => standardNumber(number, fields.values(field, 'b'), fields.text(field, 'd'))),
      );
  return {
    ...withCredits(titleIn(fields.first('200'), fields), (statements) => headingFields(source, statements)),
    edition: editionIn(fields),
    ...publication,
    ...(!isDated && { year: publication['year'] ?? fields.one(stated(/4/)[0], 'd') }),
    printer: made
      ? printerOf(elementsIn(made, fields, 'acd'), ['a', 'c', 'd'])
      : printerOf(elementsIn(imprints[0], fields, 'egh'), ['e', 'g', 'h']),
    ...physicalArea(elementsIn(fields.first('215'), fields, 'acde'), ['a', 'c', 'd', 'e']),
    series: fields.all('225').map((field) => {
      const { works: _, material: __, ...series } = titleIn(field, fields, 'adefhi');
      return { ...series, issn: fields.one(field, 'x'), number: fields.values(field, 'v').join(', ') };
    }),
    isbn: numbered('010'),
    issn: numbered('011').map(({ number, ...rest }, index) => ({
      ...rest,
      number: hyphenatedIssn(textIn(number) ?? ''),
      keyTitle: index === 0 ? keyTitleIn(fields) : undefined,
    })),
    ismn: numbered('013'),
  };
}
