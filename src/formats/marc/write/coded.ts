import type { Entry, ItemType } from '../../../model/record/index.js';
import { mainScriptOf, primaryLanguage, scriptOfLanguage } from '../../../text/script.js';
import { yearOf } from '../../../text/year.js';
import { controlField } from '../field.js';
import type { Holder } from './holder.js';

// From the MARC Code List for Languages. The runtime knows which two-letter tag each stands for.
const CODES = `abk afr alb amh ara arm ava aze bak baq bel ben bos bul bur cat che chi chv cze dan dut eng epo est fao fin
  fre geo ger gle glg gre heb hin hrv hun ice ind ita jpn kaz kir kor kur lat lav lit ltz mac may mlt mon nno nob nor oss
  pan per pol por pus rum rus san slo slv spa srp swa swe tam tat tel tgk tha tib tuk tur uig ukr urd uzb vie wel yid`;

const MARC_LANGUAGES = new Map(CODES.split(/\s+/).map((code) => [Intl.getCanonicalLocales(code)[0], code]));

export function marcLanguage(tag: string): string {
  const primary = primaryLanguage(tag);
  return MARC_LANGUAGES.get(primary) ?? (/^[a-z]{3}$/.test(primary) ? primary : 'und');
}

// Leader/06, where it is not language material.
const RECORD_TYPES: Readonly<Partial<Record<ItemType, string>>> = {
  map: 'e',
  music: 'c',
  graphic: 'k',
  sound: 'j',
  video: 'g',
  electronic: 'm',
  manuscript: 't',
};

const isSerial = ({ type }: Entry): boolean => type === 'serial' || type === 'newspaper' || type === 'journal';

/** New, in Unicode, at minimal level, and with no punctuation between subfields. XML has no use for the lengths. */
export function leaderOf(entry: Entry): string {
  const level = entry.in ? 'a' : isSerial(entry) ? 's' : 'm';
  return `00000n${RECORD_TYPES[entry.type] ?? 'a'}${level} a22000007c 4500`;
}

/** Field 008. The date of entry is left blank, so that the same records always give the same file. */
function fixedData(entry: Entry): string {
  const year = yearOf(entry)?.toString().padStart(4, '0');
  const dates = isSerial(entry) ? `u${year ?? 'uuuu'}uuuu` : year ? `s${year}    ` : 'nuuuuuuuu';
  const material = `|||${entry.type === 'newspaper' ? 'n' : '|'}`.padEnd(17, '|');
  return `      ${dates}xx ${material}${marcLanguage(entry.lang)} d`;
}

function isExactType(entry: Entry): boolean {
  const { type } = entry;
  if (entry.thesis) return type === 'thesis' && entry.thesis.degree !== undefined;
  if (/^microf/i.test(entry.material ?? '')) return false;
  return type in RECORD_TYPES || (entry.in ? type === 'article' : ['book', 'serial', 'newspaper'].includes(type));
}

export const codedHolders: readonly Holder[] = [
  { keys: ['type'], tags: [], write: () => [], isExact: isExactType },
  {
    keys: ['lang'],
    tags: ['008'],
    write: (entry) => [controlField('008', fixedData(entry))],
    isExact: ({ lang, title }) => MARC_LANGUAGES.has(lang) && mainScriptOf(title ?? '') === scriptOfLanguage(lang),
  },
];
