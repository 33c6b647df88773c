// Labelled descriptions made by printing real records in the product's own styles.
import { describerFor } from '../../dist/commands/describer.js';
import { STYLES } from '../../dist/describe/index.js';
import { plainText } from '../../dist/model/part.js';

const LABEL_OF = {
  heading: 'author',
  title: 'title',
  subtitle: 'title',
  responsibility: 'statement',
  edition: 'edition',
  extent: 'pages',
  series: 'series',
  note: 'note',
  identifier: 'note',
  link: 'link',
};
const YEAR = String.raw`\[?(?:c|cop\. )?(?:1[4-9]|20)\d\d`;

function imprintPieces(text) {
  const [, named = text, date = ''] = new RegExp(`^(.*?(?:^|, ))(${YEAR}.*)$`).exec(text) ?? [];
  const [, place = named, publisher = ''] = /^(.*?: )(.+)$/.exec(named) ?? /^(.*?, )(.+)$/.exec(named) ?? [];
  return [
    ['place', place],
    ['publisher', publisher],
    ['date', date],
  ];
}

const locationPieces = (text) =>
  text
    .split(/(?<=, )/)
    .map((piece) => [
      /^(?:[сpS]|pp|стр|გვ)\. /i.test(piece) ? 'pages' : /^(?:\d{4}\b|\d\d? \p{L})/u.test(piece) ? 'date' : 'volume',
      piece,
    ]);

/** Marks go with the piece before them, and have no label until then. */
function piecesOf(part, label, host) {
  if (typeof part === 'string') return [[/[\p{L}\d]/u.test(part) ? label : undefined, part]];
  if (part.tag === 'imprint') return imprintPieces(plainText(part));
  if (part.tag === 'location') return locationPieces(plainText(part));
  const isWhole = (label === 'series' || label === 'note') && part.tag !== 'link';
  const own = part.tag === 'host' ? host : isWhole ? label : (LABEL_OF[part.tag] ?? label);
  const inner = label === host && (own === 'title' || own === 'author') ? host : own;
  return part.children.flatMap((child) => piecesOf(child, inner, host));
}

const OPTIONS = [
  {},
  { placeholders: false, material: false },
  { placeholders: false, material: false, headingNames: 'all', headingComma: false, repeatSoleAuthor: false },
];
const describers = STYLES.flatMap(({ id }) => OPTIONS.map((options) => describerFor({ style: id, options })));

export function described(entry, random) {
  const describer = describers[Math.floor(random() * describers.length)];
  const [main] = describer.describe(random() < 0.7 ? { ...entry, notes: undefined, url: undefined } : entry);
  const host = ['journal', 'newspaper'].includes(entry.in?.[0]?.type) ? 'journal' : 'container';
  let last = 'title';
  return main.children
    .flatMap((part) => piecesOf(part, undefined, host))
    .map(([label, text]) => [(last = label ?? (/\d/.test(text) ? 'note' : last)), text.replace(/\s/g, ' ')]);
}
