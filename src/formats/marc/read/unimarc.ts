import type { ItemType } from '../../../model/record/index.js';
import { listOf, textIn } from '../../common/fields.js';
import { codedYears } from './areas.js';
import { designationOf } from './designation.js';
import { descriptionLanguage, wordsAround } from './languages.js';
import { RECORD_TYPES, type Mapped, type Source } from './mapped.js';
import { isDoiField, peek, peekAll } from './record.js';
import { filingForm } from './title.js';
import { describe, titleIn } from './unimarc-areas.js';
import { subjectFields } from './unimarc-headings.js';
import { issuedTogether, linkIn, parentsIn } from './unimarc-links.js';
import { notesIn } from './unimarc-notes.js';
import { distinct } from './values.js';

const TYPES: typeof RECORD_TYPES = { ...RECORD_TYPES, b: 'manuscript', l: 'electronic' };

function typeOf({ leader, fields }: Source): ItemType | undefined {
  if (fields.first('328')) return 'thesis';
  if (leader[7] !== 's') return TYPES[leader.charAt(6)];
  return peek(fields.first('110'), 'a')?.startsWith('c') ? 'newspaper' : 'serial';
}

/** Maps a UNIMARC or RUSMARC bibliographic record. */
export function mapUnimarc(source: Source): Mapped {
  const { fields, romanised } = source;
  const described = describe(source);
  const main = fields.first('200');
  const twin = main && romanised.get(main);
  const copy = fields.first('899', '852', '995');
  const codes = peekAll(fields.first('101'), 'ag');
  const parents = parentsIn(source);
  const works = [...listOf(described['works']), ...issuedTogether(source, fields.values(main, 'ac'))];
  const [review] = fields.all('470').map((field) => linkIn(field, source).fields);
  const lang = descriptionLanguage(
    codes,
    textIn(described['title']) ?? '',
    wordsAround(fields.all('200', '210', '214')),
  );
  // Indicator 0 marks a title that is no title, such as a volume's "Вып. 13".
  const isDesignation = main?.indicators[0] === '0' && parents[0]?.kind === 'set';
  const notes = notesIn(fields);
  return {
    fields: {
      type: typeOf(source),
      lang,
      ...described,
      works,
      reviewOf: review?.['title'] ? review : undefined,
      sortAs: filingForm({ ...described, lang }, main?.subfields.find(({ code }) => code === 'a')?.skip),
      ...(isDesignation && { title: undefined, ...designationOf(textIn(described['title']) ?? '') }),
      transcription: twin && titleIn(twin, fields),
      ...notes,
      ...(source.leader[7] === 's' && codedYears({ ...described, ...notes }, peek(fields.first('100'), 'a')?.slice(9))),
      tradeNumber: fields
        .all('071')
        .flatMap((field) => fields.values(field, 'a').map((number) => ({ number, label: fields.text(field, 'b') }))),
      price: fields.all('010').flatMap((field) => (peek(field, 'a') ? [] : fields.values(field, 'd'))),
      printRun: fields.oneWhere('010', '9'),
      doi: fields.oneWhere('017', 'a', isDoiField),
      url: fields.oneWhere('856', 'u'),
      classes: distinct(['675', '676', '686'].flatMap((tag) => fields.gather(tag, 'a'))),
      shelfmark: fields.one(copy, copy?.tag === '995' ? 'k' : 'j'),
      ...subjectFields(source),
    },
    ids: fields.all('001').flatMap((field) => peek(field) ?? []),
    parents,
    summary: fields.gather('330', 'a'),
  };
}
