import { cutBy, type TaggedRecord } from '../common/tagged.js';
import { FlatBuilder } from '../flat/builder.js';
import { eachTagged } from '../flat/drafts.js';
import { Mapping, read } from '../flat/mapping.js';
import { isRole, type FlatRecord, type Target } from '../flat/record.js';
import { fullPages } from '../flat/values.js';

/** The MEDLINE display format, which ERIC writes too. */
const TAGS = new Mapping(
  read({
    'PMID OID': 'accession',
    'FAU AU CN': 'author',
    'FED ED': 'editor',
    TI: 'title',
    'JT BTI': 'hostTitle',
    TA: 'hostShortTitle',
    VTI: 'volumeTitle',
    CTI: 'series',
    EN: 'edition',
    PL: 'place',
    PB: 'publisher',
    DP: 'date',
    VI: 'volume',
    IP: 'issue',
    PG: 'pages',
    'IS ISSN ISBN': 'standardNumber',
    LA: 'lang',
    'MH OT': 'subjects',
    AB: 'annotation',
    [`OWN STAT DA DCOM LR CI AD AUID GR PT DEP JID RN SB OTO COIS EDAT MHDA CRDT PHST PST SO PMC PMCR MID SI IR FIR IRAD
    RF GS OABL CTDT DRDT`]: 'bookkeeping',
  }),
);

const BARE_INITIAL = /(?<=,.* |, )\p{Lu}(?= |$)/gu;

function titleOf(value: string, mayBeTranslated: boolean): string {
  const title = value.replace(/(?<![. ]\p{L}|\.)\.$/u, '');
  return mayBeTranslated ? title.replace(/^\[(.*)\]$/, '$1') : title;
}

function flatOf({ tags }: TaggedRecord): FlatRecord {
  const has = (wanted: string): boolean => tags.some(([tag]) => tag === wanted);
  const isBook = has('BTI') || !(has('JT') || has('TA'));
  const builder = new FlatBuilder(
    !isBook ? ['article', 'journal'] : has('BTI') && has('TI') ? ['article', 'book'] : ['book'],
  );
  const own: Record<string, Target | undefined> = {
    // The place of a journal is only its country.
    ...(!isBook && { PL: 'bookkeeping' }),
    ...(!has('TI') && { BTI: 'title' }),
    // TI is then the English of the title, in brackets.
    ...(has('TT') && has('TI') && { TT: 'title', TI: 'translatedTitle' }),
  };
  tags.forEach(([tag, typed], index) => {
    const value = typed.trim().replace(/\s*\n/g, ' ');
    const target = own[tag] ?? TAGS.targetOf(tag);
    const [, identifier = '', scheme] = /^(.*?)(?: \[(\w+)\])?$/.exec(value) ?? [];
    // Each full name is followed by its short form.
    if (tags[index - 1]?.[0] === `F${tag}`) return;
    if (tag === 'CN') builder.people('author', [{ name: value }]);
    else if (isRole(target)) builder.names(target, value.replace(BARE_INITIAL, '$&.'), true);
    else if (tag === 'AID' || tag === 'LID')
      builder.put(
        scheme === 'doi' ? 'doi' : /^https?:/.test(value) && !builder.flat.url ? 'url' : 'bookkeeping',
        identifier,
        tag,
      );
    else if (target === 'title' || target === 'translatedTitle') builder.put(target, titleOf(value, has('TT')), tag);
    // A star marks a major topic, and a slash a subheading.
    else if (tag === 'MH') builder.put(target, value.replaceAll('*', '').replaceAll('/', ' / '), tag);
    else if (tag === 'ISSN' || tag === 'ISBN') builder.put(target, value.replace(/^E?IS[BS]N-/, ''), tag);
    else builder.put(target, tag === 'PG' ? fullPages(value) : value, tag);
  });
  return builder.finish();
}

export const readPubMed = eachTagged(
  { cut: cutBy(/^([A-Z]{2,4})\s{0,2}[-–](?:\s(.*))?$/), opens: 'PMID', partsAtGap: true },
  { name: 'PubMed', sample: 'PMID- 8402898' },
  flatOf,
);
