import type { Entry } from '../model/record/index.js';
import type { Settings } from '../model/settings/index.js';
import { parsePerson } from '../names/read.js';
import { guessLanguage } from '../text/script.js';

/** The bibliography itself as a record. */
export function colophonRecord(settings: Settings): Entry {
  const { title, subtitle, compiler, editor, sponsor, place, publisher, year, isbn, language, origin } = settings;
  return {
    id: '',
    type: 'book',
    lang: guessLanguage(title, language),
    section: [],
    annotation: [],
    origin,
    title,
    subtitle: subtitle === undefined ? undefined : [subtitle],
    compiler: compiler?.map(parsePerson),
    editor: editor?.map(parsePerson),
    sponsor,
    place: place?.map((name) => ({ name })),
    publisher: publisher?.map((name) => ({ name })),
    year,
    isbn: isbn === undefined ? undefined : [{ number: isbn }],
  };
}
