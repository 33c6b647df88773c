import { directName } from '../../names/order.js';
import { mainScriptOf } from '../../text/script.js';
import { unlessEmpty } from '../common/fields.js';
import { joined } from '../common/text.js';
import { CREDITS, type FlatRecord } from './record.js';

// What reference managers hold in a field of its own, and a description gives in words.

/** In English, Russian and Georgian. */
const WORDS = {
  volumes: ['vols.', 'т.', 'ტ.'],
  article: ['Art.', 'Ст.', 'სტ.'],
  number: ['no.', '№', '№'],
  chapter: ['chap.', 'гл.', 'თავი'],
  supplement: ['suppl.', 'прил.', 'დანართი'],
  series: ['Ser.', 'Сер.', 'სერ.'],
  version: ['Version', 'Версия', 'ვერსია'],
  thesis: ['thesis', 'дис.', 'დისერტაცია'],
  presented: ['Presented at', 'Представлено на', 'წარმოდგენილია'],
  meeting: ['Conference', 'Конференция', 'კონფერენცია'],
  original: ['Originally published', 'Первоначально опубл.', 'პირველად გამოიცა'],
  language: ['Original language', 'Яз. оригинала', 'ორიგინალის ენა'],
  afterword: ['Afterword', 'Авт. послесл.', 'ბოლოსიტყვაობის ავტ.'],
  commentator: ['Commentary', 'Авт. коммент.', 'კომენტარების ავტ.'],
  founder: ['Founded by', 'Основатель', 'დამაარსებელი'],
  continuator: ['Continued by', 'Продолжатель', 'გამგრძელებელი'],
  seriesEditor: ['Series editor', 'Ред. серии', 'სერიის რედ.'],
  curator: ['Curator', 'Куратор', 'კურატორი'],
  interviewer: ['Interviewer', 'Интервьюер', 'ინტერვიუერი'],
  recipient: ['Addressed to', 'Адресат', 'ადრესატი'],
  director: ['Director', 'Режиссер', 'რეჟისორი'],
  producer: ['Producer', 'Продюсер', 'პროდიუსერი'],
  scriptwriter: ['Script', 'Авт. сценария', 'სცენარის ავტ.'],
  presenter: ['Presenter', 'Ведущий', 'წამყვანი'],
  guest: ['Guest', 'Гость', 'სტუმარი'],
  chair: ['Chair', 'Председатель', 'თავმჯდომარე'],
} as const;

type Say = (word: keyof typeof WORDS) => string;

const listed = (...items: readonly (string | false | undefined)[]): string[] | undefined =>
  unlessEmpty(items.filter((item): item is string => Boolean(item)));

/** `2018-07/2018-08` as `July–August 2018`. Any other date stays as it is. */
function spanInWords(date: string | undefined, locale: string): string | undefined {
  const [, from, to] = /^(\d{4}(?:-\d\d){1,2})\/(\d{4}(?:-\d\d){1,2})$/.exec(date ?? '') ?? [];
  if (!from || !to || Number.isNaN(Date.parse(from) + Date.parse(to))) return date;
  const day = from.length > 7 && to.length > 7 ? 'numeric' : undefined;
  return new Intl.DateTimeFormat(locale, { year: 'numeric', month: 'long', day, timeZone: 'UTC' })
    .formatRange(new Date(from), new Date(to))
    .replace(/\s*–\s*/, '–')
    .replace(/\s+г\.$/, '')
    .replace(/\s/g, ' ');
}

/** A meeting is the host of a paper that names no proceedings, and otherwise a note. */
function meeting(flat: FlatRecord, say: Say, locale: string): FlatRecord & { note?: string } {
  const { event, eventPlace, hostTitle, title } = flat;
  const held = joined(', ', eventPlace, spanInWords(flat.eventDate, locale));
  if (event && hostTitle === undefined && flat.hostType === 'proceedings')
    return { hostTitle: event, hostSubtitle: listed(...(flat.hostSubtitle ?? []), held) };
  const isNamed = event !== undefined && (hostTitle ?? title)?.toLowerCase().includes(event.toLowerCase());
  const text = joined(', ', isNamed ? undefined : event, held);
  return { note: text && `${say(event && !isNamed && flat.type !== 'book' ? 'presented' : 'meeting')}: ${text}` };
}

const RUN =
  /^(?:\d{1,2}|n\. ?[sf]\.|(?:\S+ )?(?:series|ser\.|série|serie|folge|reihe|серия|сер\.|სერია)(?: \S{1,4})?)$/i;

/** A journal's series is a run of its volumes, and stands with its title. */
function journalRun({ hostType, hostTitle, series = '' }: FlatRecord, say: Say): FlatRecord {
  if (hostType !== 'journal' || !hostTitle || !RUN.test(series)) return {};
  const run = /^\d+$/.test(series) ? `${say('series')} ${series}` : series;
  return { hostTitle: `${hostTitle.replace(/\.$/, '')}. ${run}`, series: undefined };
}

/** A bare number is that in the series, or else needs a caption. A thesis says that it is one. */
function kindAndNumber(flat: FlatRecord, say: Say): FlatRecord {
  const { type, genre, number, series, thesis } = flat;
  if (type === 'thesis' && !genre && !thesis?.degree && !thesis?.abstract) {
    const words = [flat.title, flat.subtitle, flat.notes, flat.publisher].join(' ');
    return /\bthes[ie]s|\bdiss|дис[с.]|автореф|დისერტ/i.test(words) ? {} : { genre: say('thesis') };
  }
  if (!number || genre || type === 'patent' || type === 'standard') return {};
  if (series && !flat.seriesNumber) return { seriesNumber: number, number: undefined };
  return /^\d/.test(number) ? { number: `${say('number')} ${number}` } : {};
}

/** The record with all that the entry format has no field for put into the fields that it has. */
export function worded(flat: FlatRecord): FlatRecord {
  const script = mainScriptOf(flat.title ?? '');
  const column = script === 'cyrillic' ? 1 : script === 'georgian' ? 2 : 0;
  const locale = (['en-GB', 'ru', 'ka'] as const)[column];
  const say: Say = (word) => WORDS[word][column];
  const captioned = (word: keyof typeof WORDS, text?: string): string | undefined =>
    text && (/^(?:\d|[IVXLC]+$)/.test(text) ? `${say(word)} ${text}` : text);
  const { note, ...host } = meeting(flat, say, locale);
  const version = captioned('version', flat.version?.replace(/^v\.? ?(?=\d)/, ''));
  const original = joined(', ', joined(' : ', flat.originalPlace, flat.originalPublisher), flat.originalDate);
  const language = flat.originalLanguage;
  const credits = CREDITS.filter((credit) => flat[credit]);
  const credited = [...(flat.contributor ?? []), ...credits.flatMap((credit) => flat[credit] ?? [])];
  return {
    ...flat,
    ...host,
    ...journalRun(flat, say),
    ...kindAndNumber(flat, say),
    date: spanInWords(flat.date, locale),
    edition: flat.edition ?? version,
    extent: flat.extent ?? (flat.volumeCount && `${flat.volumeCount} ${say('volumes')}`),
    label:
      joined(', ', captioned('supplement', flat.supplement), captioned('chapter', flat.chapter), flat.label) ||
      undefined,
    contributor:
      credits.length > 0 ? [...new Map(credited.map((one) => [directName(one), one])).values()] : flat.contributor,
    notes: listed(
      flat.articleNumber && `${say('article')} ${flat.articleNumber}`,
      flat.edition && version,
      ...credits.map((credit) => `${say(credit)}: ${flat[credit]?.map(directName).join(', ') ?? ''}`),
      note,
      // A statement such as "пер. с англ." has said it.
      language &&
        !flat.responsibility &&
        `${say('language')}: ${new Intl.DisplayNames(locale, { type: 'language' }).of(language) ?? language}`,
      original && `${say('original')}: ${original}`,
      joined(', ', flat.archive, flat.archivePlace, flat.archiveCollection, flat.archiveLocation),
      ...(flat.notes ?? []),
      flat.status && flat.status.charAt(0).toUpperCase() + flat.status.slice(1),
    ),
  };
}
