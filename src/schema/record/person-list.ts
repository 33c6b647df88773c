import type { Person, Raw } from '../../model/record/index.js';
import { parsePerson } from '../../text/person.js';
import { isList, list, typedWording, type Reading, type Shape } from '../index.js';

const ONLY_INITIALS = /^(?:\p{L}{1,3}\.[ -]?)+(?: ?\p{Ll}+)*$/u;

const isWholeName = (text: string): boolean => !ONLY_INITIALS.test(text) && parsePerson(text).given !== undefined;

/** Puts together what a comma parted: `Шаумян` and `С. К.` */
function rejoined(pieces: readonly string[]): string[] {
  const names: string[] = [];
  for (const piece of pieces) {
    const previous = names.at(-1);
    if (previous !== undefined && ONLY_INITIALS.test(piece) && !isWholeName(previous))
      names.splice(-1, 1, `${previous}, ${piece}`);
    else names.push(piece);
  }
  return names;
}

/** Several names on one line, parted by semicolons, or by commas where each has its initials. */
function namesIn(line: string): string[] {
  if (!/[,;]/.test(line)) return [line];
  return line.split(/;(?![^()]*\))/).flatMap((stretch) => {
    const names = rejoined(stretch.split(',').map((piece) => piece.trim()));
    return names.length > 1 && names.every(isWholeName) ? names : stretch;
  });
}

function asMeant(raw: Raw, reading: Reading): Raw {
  if (typeof raw === 'string') {
    const names = namesIn(raw);
    return names.length > 1 ? names : raw;
  }
  const wording = typedWording(raw);
  if (!wording || !isList(raw) || !raw.every((item) => typeof item === 'string')) return raw;
  const names = rejoined(raw);
  if (names.length > 1 && names.slice(0, -1).some((name) => !/[\s.]/.test(name))) {
    reading.warn({
      code: 'ambiguous-names',
      message: `${wording} is read as ${names.length} persons, parted at every comma`,
      remedy: 'Put each name in quotation marks, or on its own line after "- ".',
    });
  }
  return names;
}

/** One person or several. In names a comma may part two persons or stand inside one, so the initials decide. */
export function personList(person: Shape<Person>): Shape<readonly Person[]> {
  const persons = list(person);
  return { ...persons, read: (raw, reading) => persons.read(asMeant(raw, reading), reading) };
}
