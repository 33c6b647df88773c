import { DESIGNATIONS, EDITIONS, elementAt } from './elements.js';
import { filled, type Fields } from '../common/fields.js';
import { anyCase } from '../../text/pattern.js';
import { endsInAbbreviation, gapsOf, split, splitAt, stopsOf, trimmed, type Gap } from './marks.js';
import { creditsIn } from '../../names/credits.js';
import type { Heading } from '../../names/in-text.js';
import { responsibilityOf } from './names.js';
import { STATEMENT } from './vocabulary.js';

/** A slash before a statement: spaced, or closed up before a capital as GOST 7.1-76 printed it. */
const SLASH = / \/ ?|\/ |(?<! н)\/(?=\p{Lu}[\p{Ll}.]|\[|[А-Я]{2}|[ა-ჰ]{1,6}\.)/gu;
const OPENS_STATEMENT = anyCase`^\[?${STATEMENT}`;
const MATERIAL =
  / \[(Текст|Электронный ресурс|Карты|Ноты|Изоматериал|Звукозапись|Видеозапись|Рукопись|Микроформа|Text|Electronic resource|Микрофильм|microform|microfiche|ტექსტი|ნოტი|პლაკატი|აუდიოჩანაწერი|მიკროფილმი|ელექტრონული რესურსი)\]/iu;
const TYPES: Readonly<Record<string, string>> = {
  'электронный ресурс': 'electronic',
  'electronic resource': 'electronic',
  'ელექტრონული რესურსი': 'electronic',
  карты: 'map',
  ноты: 'music',
  изоматериал: 'graphic',
  звукозапись: 'sound',
  видеозапись: 'video',
  рукопись: 'manuscript',
  микроформа: 'microform',
  microform: 'microform',
};

/** Takes out an edition statement that was typed as one more sentence of the title. */
function withoutEdition(text: string, fields: Fields): string {
  for (const { start, end } of stopsOf(text)) {
    const found = elementAt(text.slice(end), EDITIONS);
    if (!found || /^[., ]*[a-zа-я]/.test(text.slice(end + found.length))) continue;
    Object.assign(fields, found.fields);
    const after = text.slice(end + found.length).replace(/^[., ]+/, '');
    return `${text.slice(0, start)} ${after}`.trim();
  }
  return text;
}

/** Takes out `Т. 2. Its title`, which closes the common title of a set. */
function withoutVolume(text: string, fields: Fields): string {
  const opening = stopsOf(text).find(
    ({ end }) => /^\p{L}{2}|^\p{L}\./u.test(text.slice(end)) && elementAt(text.slice(end), DESIGNATIONS),
  );
  if (!opening) return text;
  const volume: Fields = {};
  let rest = text.slice(opening.end);
  for (let found = elementAt(rest, DESIGNATIONS); found; found = elementAt(rest, DESIGNATIONS)) {
    if (Object.keys(found.fields).some((level) => level in volume)) break;
    Object.assign(volume, found.fields);
    rest = rest.slice(found.length).replace(/^[.,:—– ]+/, '');
  }
  Object.assign(fields, volume, filled({ volumeTitle: trimmed(rest) }));
  return text.slice(0, opening.start);
}

/** Sentences, but for the stops of initials, common abbreviations and words before a small letter. */
const sentencesOf = (text: string): string[] =>
  splitAt(
    text,
    stopsOf(text).filter(
      ({ start, end }) => !endsInAbbreviation(text.slice(0, start)) && !/^[a-zа-я]/.test(text.slice(end)),
    ),
  );

/** Before each sentence that credits someone, or that opens as a statement of responsibility does. */
function statementGaps(text: string): Gap[] {
  const credited = new Set(creditsIn(text, 'prose').map(({ start }) => start));
  return gapsOf(text, /(?<=[.?!…]\)?) |; /gu).filter(
    ({ start, end }, index, all) =>
      (credited.has(end) || OPENS_STATEMENT.test(text.slice(end))) &&
      !(
        endsInAbbreviation(text.slice(0, start)) &&
        all.slice(0, index).some((gap) => start - gap.end < 8 && OPENS_STATEMENT.test(text.slice(gap.end)))
      ),
  );
}

export const statementStart = (text: string): number | undefined => statementGaps(text)[0]?.start;

/** Where the statements of responsibility begin: at a slash, or at a sentence that opens as one does. */
function divided(text: string): [titles: string, statements: string[]] {
  const [slash] = gapsOf(text, SLASH);
  if (slash) return [text.slice(0, slash.start), split(text.slice(slash.end), / ?; ?/g)];
  const [titles = '', ...statements] = splitAt(text, statementGaps(text));
  return [titles, statements];
}

export interface TitleSetting {
  readonly heading?: Heading | undefined;
  /** In the older rules a stop, not a colon, opens each subtitle. */
  readonly inSentences: boolean;
  /** Where the compiler spaces the prescribed colon, one without a space belongs to the title. */
  readonly isSpaced: boolean;
  /** An article has no edition or volume of its own. */
  readonly isPart: boolean;
}

/** Reads the title, what qualifies it, and the statements of responsibility. */
export function readTitleArea(area: string, { heading, inSentences, isSpaced, isPart }: TitleSetting): Fields {
  const fields: Fields = {};
  const material = MATERIAL.exec(area)?.[1];
  const bare = area.replace(MATERIAL, '');
  const [all, statements] = divided(isPart ? bare : withoutEdition(bare, fields));
  const titles = isPart ? all : withoutVolume(all, fields);
  const colon = isSpaced || material ? / : /g : / ?: /g;
  const [own = [], ...parallel] = split(titles, / = /g).map((text) =>
    (inSentences
      ? sentencesOf(text)
      : split(text, colon).flatMap((piece) => split(piece, /(?<=[.?!…]) (?=\[_*\]\.?$)/gu))
    )
      .map((piece, index) => trimmed(index > 0 && inSentences ? piece.replace(/^\(([^()]+?)\)\.?$/, '$1') : piece))
      .filter(Boolean),
  );
  const [common = '', ...subtitle] = own;
  const [title, ...works] = isPart || subtitle.length > 0 ? [common] : split(common, / ?; (?=[\p{Lu}ა-ჰ«„])/gu);
  return filled({
    type: material && TYPES[material.toLowerCase()],
    ...responsibilityOf(statements.map(trimmed), heading),
    title,
    subtitle,
    works,
    parallel: parallel.map(([title, ...subtitle]) => filled({ title, subtitle })),
    material: material && !/^(?:Текст|Text)$/i.test(material) ? material : undefined,
    ...fields,
  });
}
