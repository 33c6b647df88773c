import { startOf, warning } from '../../model/diagnostic.js';
import { OTHERS, type Person, type Raw, type RawMap } from '../../model/record/index.js';
import { parseExported, personOrName } from '../../names/read.js';
import { isEtAl } from '../../names/words.js';
import { isList, isMap } from '../../schema/index.js';
import { oneLine, plainOfRich } from '../../text/rich-text.js';
import { SEASONS } from '../../text/season.js';
import { listOf, scalarText } from '../common/fields.js';
import { emptyFile, noRecords } from '../common/files.js';
import { parseJson } from '../common/json.js';
import { joined } from '../common/text.js';
import { FlatBuilder } from '../flat/builder.js';
import { eachText } from '../flat/drafts.js';
import { draftOfFlat } from '../flat/fields.js';
import { isRole, type FlatRecord, type Target } from '../flat/record.js';
import { cleanText, unwrapped } from '../flat/text.js';
import type { ReadDrafts } from '../format.js';
import { KINDS, SECOND_CHOICES, VARIABLES } from './tables.js';

function personFrom(raw: Raw): Person[] {
  if (!isMap(raw)) return cleanText(scalarText(raw)) ? [parseExported(cleanText(scalarText(raw)))] : [];
  const part = (key: string): string => oneLine(plainOfRich(cleanText(scalarText(raw[key]))));
  // What must not be dropped files first; what may be dropped follows the forenames, as in `Beethoven, Ludwig van`.
  const family = joined(' ', part('non-dropping-particle'), part('family')).replace(/^(\p{Ll}+['’-]) /u, '$1');
  const given = joined(' ', part('given'), part('dropping-particle'));
  const name = part('literal') || part('name') || joined(' ', family, given, part('suffix'));
  if (family && given) return [personOrName(family, given, part('suffix'))];
  return name ? [{ name: isEtAl(name) ? OTHERS : name }] : [];
}

function dateFrom(raw: Raw): string {
  if (!isMap(raw)) return scalarText(raw);
  const listed = raw['date-parts'];
  const [from = '', to] = (isList(listed) ? (listed.some(isList) ? listed : [listed]) : []).map((parts) =>
    [parts]
      .flat()
      .map((part) => scalarText(part).replace(/^0+/, ''))
      .filter(Boolean)
      .map((part, index) => (index === 1 && /^1[3-6]$/.test(part) ? Number(part) + 8 : part))
      .join('-'),
  );
  const season = SEASONS[Number(scalarText(raw['season'])) - 1] ?? scalarText(raw['season']);
  const parts = to === undefined || to === from ? from : `${from}/${to}`;
  const worded = raw['circa'] && /^\d+$/.test(parts) ? `ca. ${parts}` : `${season} ${parts}`.trim();
  return scalarText(raw['literal']) || worded || scalarText(raw['raw'] ?? raw['edtf']);
}

/** The variables whose meaning depends on the rest of the item. */
function targetOf(name: string, item: RawMap): Target | undefined {
  const isHosted = Boolean(item['container-title']);
  if (name === 'number-of-pages' && isHosted) return item['page'] ? 'bookkeeping' : undefined;
  if (name === 'page-first' && item['page']) return 'bookkeeping';
  // Of an article or a web page, it is a database's class for it.
  if (name === 'genre' && isHosted && !/^(?:thesis|report|patent|standard)$/.test(scalarText(item['type'])))
    return undefined;
  return name === 'director' && !item['author'] ? 'author' : VARIABLES.targetOf(name);
}

function flatOf(item: RawMap): FlatRecord {
  const type = scalarText(item['type']);
  const isHosted = Boolean(item['container-title']);
  const builder = new FlatBuilder(KINDS.get(type) ?? (isHosted ? ['article', 'journal'] : ['book']));
  if (!KINDS.has(type)) builder.put('bookkeeping', type, 'itemType');
  const pairs = Object.entries(item).sort(([a], [b]) => Number(SECOND_CHOICES.has(a)) - Number(SECOND_CHOICES.has(b)));
  for (const [name, raw] of pairs) {
    const values = listOf(raw);
    const target = targetOf(name, item);
    // Zotero repeats the place of publication as the place of an event.
    if (name === 'type' || raw === null || (name === 'event-place' && raw === item['publisher-place'])) continue;
    if (name === 'editor-translator')
      for (const role of ['editor', 'translator'] as const)
        builder.people(role, item[role] ? [] : values.flatMap(personFrom));
    else if (isRole(target)) builder.people(target, values.flatMap(personFrom));
    else if (name === 'custom' && isMap(raw)) for (const [key, value] of Object.entries(raw)) builder.keep(key, value);
    else if (/^(?:date|accessed|eventDate|originalDate)$/.test(target ?? '') && dateFrom(raw))
      builder.put(target, dateFrom(raw), name);
    else if (values.some((value) => typeof value === 'object' || typeof value === 'boolean'))
      builder[target === 'bookkeeping' ? 'keep' : 'extra'](name, dateFrom(raw) || raw);
    else for (const value of values) putText(builder, target, scalarText(value), name);
  }
  return builder.finish();
}

function putText(builder: FlatBuilder, target: Target | undefined, text: string, name: string): void {
  if (target === 'notes') {
    for (const line of text.split('\n')) builder.put(target, line, name);
  } else if (name === 'keyword') builder.list('subjects', text.split(text.includes(';') ? ';' : ','));
  else builder.put(target, target === 'annotation' ? unwrapped(text) : text, name);
}

const isItem = (raw: Raw): raw is RawMap =>
  isMap(raw) &&
  !('itemType' in raw) &&
  (KINDS.has(scalarText(raw['type'])) ||
    'issued' in raw ||
    ('title' in raw && ('type' in raw || 'id' in raw || 'author' in raw)));

export const readCslJson: ReadDrafts = eachText((text, file, diagnostics) => {
  const json = text.trim() === '' ? { value: [], linesAt: () => [] } : parseJson(text, file, diagnostics);
  if (!json) return [];
  const { value } = json;
  // Zotero's web service wraps the list as `items`, and pandoc as `references`.
  const wrapped = isMap(value) && !isItem(value) ? (value['items'] ?? value['references']) : undefined;
  const [listed, depth] = isList(value) ? [value, 1] : isList(wrapped) ? [wrapped, 2] : [[value], 0];
  const items = listed.filter(isMap);
  if (!items.some(isItem)) {
    const remedy = 'Export the records as "CSL JSON". If the file holds something else, move it out of the folder.';
    const message = 'this JSON is not CSL-JSON: nothing in it has a "type" and a "title"';
    diagnostics.push(listed.length > 0 ? noRecords(file, text, message, remedy) : emptyFile(file));
    return [];
  }
  if (items.length < listed.length) {
    const problem = {
      code: 'json',
      message: 'some values in this list are not records, and are left out',
      remedy: 'Export the file again.',
    };
    diagnostics.push(warning(startOf(file), problem));
  }
  const lines = json.linesAt(depth);
  return items.map((item, index) => ({ ...draftOfFlat(flatOf(item)), file, line: lines[index] ?? 1 }));
});
