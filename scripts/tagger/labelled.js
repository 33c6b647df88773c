// References that people labelled, in AnyStyle's XML.
import { readFileSync } from 'node:fs';

const SIGNS = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const LABEL_OF = {
  ...Object.fromEntries(
    'author title editor translator journal edition publisher date volume pages'.split(' ').map((tag) => [tag, tag]),
  ),
  'container-title': 'container',
  'collection-title': 'series',
  location: 'place',
  url: 'link',
  doi: 'link',
};

/** The labellers mostly left the year of `1984;12(2):` with the volume. */
function withOwnYear([label, text]) {
  const [, date, rest] = /^((?:19|20)\d\d[^;:]{0,12}; ?)(.+)$/.exec(text) ?? [];
  return label === 'volume' && date
    ? [
        ['date', date],
        [label, rest],
      ]
    : [[label, text]];
}

export function labelledIn(file) {
  return [...readFileSync(file, 'utf8').matchAll(/<sequence>([^]*?)<\/sequence>/g)]
    .map(([, xml]) =>
      [...xml.matchAll(/<([a-z-]+)>([^<]*)</g)]
        .filter(([, tag]) => tag !== 'citation-number')
        .map(([, tag, text]) => [
          LABEL_OF[tag] ?? 'note',
          `${text.replace(/&(\w+);/g, (all, name) => SIGNS[name] ?? all).trim()} `,
        ])
        .flatMap(withOwnYear),
    )
    .filter((pieces) => pieces.length > 0);
}
