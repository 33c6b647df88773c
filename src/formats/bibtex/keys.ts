import { lookup } from '../../text/lookup.js';
import { SEASONS } from '../../text/season.js';

// The values that biblatex turns into words when it prints them.

const ENGLISH = lookup({
  'mathesis mastersthesis': "Master's thesis",
  bathesis: "Bachelor's thesis",
  techreport: 'Technical report',
  resreport: 'Research report',
  software: 'Computer software',
  datacd: 'Data CD',
  audiocd: 'Audio CD',
  phdthesis: 'PhD thesis',
  candthesis: 'Candidate thesis',
  eresource: 'Electronic resource',
  videorecording: 'Videorecording',
  soundrecording: 'Sound recording',
  patent: 'Patent',
  patreq: 'Patent request',
  newseries: 'New series',
  oldseries: 'Old series',
  inpreparation: 'In preparation',
  submitted: 'Submitted',
  forthcoming: 'Forthcoming',
  inpress: 'In press',
  prepublished: 'Pre-published',
  countryde: 'Germany',
  'countryeu countryep': 'European Union',
  countryfr: 'France',
  countryuk: 'United Kingdom',
  countryus: 'United States',
  countryru: 'Russia',
  countryussr: 'USSR',
});

const RUSSIAN = lookup({
  patent: 'пат.',
  patreq: 'заявка',
  invcert: 'а. с.',
  newseries: 'Новая серия',
  oldseries: 'Старая серия',
  inpress: 'В печати',
  countryru: 'Рос. Федерация',
  countryussr: 'СССР',
  countryus: 'США',
  text: 'Текст',
  eresource: 'Электронный ресурс',
  videorecording: 'Видеозапись',
  soundrecording: 'Звукозапись',
});

/** A localisation key in words. Any other text stays as it is. */
export const worded = (key: string, isRussian: boolean): string =>
  (isRussian ? RUSSIAN.get(key) : undefined) ?? ENGLISH.get(key) ?? key;

/** A patent's `type` may name its country too, as `patentde` does. */
export function patentKeys(type: string): { kind: string; country?: string } {
  const [, kind = type, code] = /^(patent|patreq)(de|eu|fr|uk|us|ru)$/.exec(type) ?? [];
  return { kind, country: code && `country${code}` };
}

/** The forms of ISO 8601-2 that `date` allows, as a cataloguer would type them. */
export const typedDate = (date: string): string =>
  date
    .replace(/^(\d{4})-2([1-4])$/, (_, year: string, season: string) => `${SEASONS[Number(season) - 1] ?? ''} ${year}`)
    .replace(/^(\d{4})~$/, 'ca. $1')
    .replace(/^(\d{4})%$/, '[ca. $1?]')
    .replace(/^(\d{4})\?$/, '[$1?]')
    .replace(/^\d\d(?:\dX|XX)$/, (year) => `[${year.replaceAll('X', '-')}]`)
    .replace(/(?<=^\d{4}(?:-\d\d)?)(?:-XX)+$/, '')
    // There is a year 0, which is 1 BC.
    .replace(/^-(\d{4})$/, (_, year: string) => `${Number(year) + 1} BC`);

const ARCHIVES = lookup({
  arxiv: 'https://arxiv.org/abs/',
  jstor: 'https://www.jstor.org/stable/',
  'hdl handle': 'https://hdl.handle.net/',
});

/** The address of an `eprint` in the archive that `eprinttype` names. */
export function eprintAddress(archive = '', eprint = ''): string | undefined {
  const base = ARCHIVES.get(archive.toLowerCase());
  return base && /^(?!https?:)\S+$/.test(eprint) ? base + eprint.replace(/^arxiv:/i, '') : undefined;
}
