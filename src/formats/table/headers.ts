import { fieldTopics } from '../../schema/record/item.js';
import { lookup } from '../../text/lookup.js';

/** A header without its case, spaces and punctuation. */
export const loose = (header: string): string => header.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

const FIELDS = new Map(
  Object.values(fieldTopics).flatMap((topic) => Object.keys(topic).map((name) => [loose(name), name])),
);

// These belong to a host, and at the top of a table they mean something else.
const ONLY_IN_HOST = /^(?:source|instalments)$/;

/** What people call our fields in tables of their own. */
const SYNONYMS = lookup({
  'authors автор авторы ავტორი ავტორები': 'author',
  'editors редактор редакторы რედაქტორი': 'editor',
  'составитель შემდგენელი': 'compiler',
  'переводчик მთარგმნელი': 'translator',
  'заглавие название სათაური დასახელება': 'title',
  'подзаголовок ქვესათაური': 'subtitle',
  'city placeofpublication место местоиздания город ადგილი გამოცემისადგილი ქალაქი': 'place',
  'издательство издатель გამომცემლობა': 'publisher',
  'publicationyear год годиздания წელი გამოცემისწელი': 'year',
  'дата თარიღი': 'date',
  'журнал ჟურნალი': 'journal',
  'газета გაზეთი': 'newspaper',
  'booktitle сборник კრებული': 'in.title',
  'vol том ტომი': 'volume',
  'выпуск ნაკვეთი': 'fascicle',
  'номер ნომერი': 'issue',
  'страницы стр გვერდები': 'pages',
  'серия სერია': 'series',
  'language язык ენა': 'lang',
  'note примечание примечания შენიშვნა': 'notes',
  'abstract аннотация ანოტაცია': 'annotation',
  'keywords tags subject ключевыеслова საკვანძოსიტყვები': 'subjects',
  'раздел განყოფილება': 'section',
  'шифр შიფრი': 'shelfmark',
});

export const FIELD_NAMES: readonly string[] = [...FIELDS.values()];

/** The field that a header names, and the field inside it for a header such as `in.title`. */
export function ownField(header: string): readonly [field: string, inner?: string] | undefined {
  const [, outer = header, inner] = /^(\w+)\.(\S[^]*)$/.exec(SYNONYMS.get(loose(header)) ?? header) ?? [];
  const field = FIELDS.get(loose(inner ? outer : (SYNONYMS.get(loose(header)) ?? header)));
  if (field === undefined || ONLY_IN_HOST.test(field)) return undefined;
  return inner === undefined ? [field] : [field, field === 'extra' ? inner : (FIELDS.get(loose(inner)) ?? inner)];
}
