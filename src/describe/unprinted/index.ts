import { descriptionText } from '../../model/description.js';
import { startOf, type FieldPath } from '../../model/diagnostic.js';
import type { Entry, Person } from '../../model/record/index.js';
import { isNamedIn } from '../../names/likeness.js';
import { Reading } from '../../schema/index.js';
import { getOrAdd } from '../../text/collect.js';
import { unmarked } from '../../text/markup.js';
import { createDescriber, STYLES, type StyleChoice } from '../index.js';
import { erasedRoles, type Unprinted } from './erased-roles.js';
import { omissionsOf } from './omitted.js';
import { altered, outlineOf, probeOf, STEERING, valueAt } from './probe.js';

/** What an option leaves out is left out on purpose, so fields are looked for with every such option at its fullest. */
export const FULLEST = {
  fullness: 'full',
  omit: 'none',
  headings: true,
  headingKinds: 'all',
  volumes: 'full',
  volumeDetail: 'full',
  transcription: 'added',
  material: true,
  printer: 'parentheses',
  contents: 'full',
  holdings: true,
  bibliographies: 'note',
  hostPlace: true,
  hostPublisher: true,
  technicalCodes: 'last',
  footnotes: false,
};

/** Each trial describes the whole record, which must not make a set of a thousand volumes take minutes. */
const MOST_TRIALS = 100;

/** The way to a value, and to each field and item that holds it, outermost first. */
const stepsTo = (path: FieldPath): FieldPath[] => path.map((_, index) => path.slice(0, index + 1));

const wordsOf = (text: string): string =>
  ` ${(
    unmarked(text)
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? []
  ).join(' ')} `;

/** Whether the description says this all the same, as when an article repeats its host's year. */
function isSaid(value: unknown, text: string): boolean {
  if (typeof value === 'string') return wordsOf(text).includes(wordsOf(value));
  if (typeof value !== 'object' || value === null) return value !== true;
  if ('family' in value) return isNamedIn(text, value as Person);
  return Object.entries(value).every(([field, inner]) => STEERING.has(field) || isSaid(inner, text));
}

function uncited(entry: Entry): Entry {
  const whole = { ...entry };
  delete whole.cite;
  return whole;
}

function unprinted(path: FieldPath, style: string): Unprinted {
  const [field = '', holder] = path.filter((step) => typeof step === 'string').reverse();
  return holder === undefined
    ? {
        path,
        code: 'unprinted-field',
        message: `"${field}" is not printed: the style ${style} has no place for it in an entry with these fields`,
        remedy:
          'Check the type of the entry and the fields beside it. To print the words anyway, put them in "notes"; to keep them unprinted, under "extra".',
      }
    : {
        path,
        code: 'unprinted-field',
        message: `"${field}" is not printed: the style ${style} has no place for it inside "${holder}"`,
        remedy: 'Move it to the entry itself, or put the words in "notes". To keep it unprinted, put it under "extra".',
      };
}

/**
 * Returns a function that finds the fields of an entry that its style neither prints, nor uses, nor omits on purpose.
 * Records with the same fields are probed once, so most entries cost only their outline.
 */
export function unprintedFields(choice: StyleChoice): (typed: Entry, linked: Entry) => Unprinted[] {
  const { style } = choice;
  const fullest = { ...choice, options: { ...choice.options, ...FULLEST } };
  const describer = STYLES.some(({ id }) => id === style) && createDescriber(fullest, new Reading(startOf(''), []));
  if (!describer) return () => [];
  const print = (entry: Entry): string => descriptionText(describer.describe(entry));
  const isOmitted = omissionsOf(style);

  /** The outermost fields in which no value makes any difference. */
  function silentIn(entry: Entry): FieldPath[] {
    const { probe, leaves } = probeOf(entry);
    const text = print(probe);
    const markers = new Set(text.toLowerCase().match(/qz[a-y]+zq/g));
    const printed = new Set<string>();
    const hear = (path: FieldPath): void => stepsTo(path).forEach((steps) => printed.add(steps.join()));
    const doubted: FieldPath[] = [];
    for (const { path, marker } of leaves) {
      if (marker && markers.has(marker)) hear(path);
      else if (!isOmitted(probe, path) && doubted.length < MOST_TRIALS) doubted.push(path);
    }
    for (const path of doubted) if (print(altered(probe, path)) !== text) hear(path);
    const silent = doubted.map((path) => stepsTo(path).find((steps) => !printed.has(steps.join())) ?? []);
    return [...new Map(silent.map((path) => [path.join(), path])).values()].filter((path) => path.length > 0);
  }

  const byOutline = new Map<string, FieldPath[]>();
  return (typed, cited) => {
    if (cited.verbatim !== undefined) return [];
    // A citation is short on purpose, so the whole description is what is probed.
    const linked = cited.cite ? uncited(cited) : cited;
    // What an entry borrows from another is that one's affair.
    const doubted = getOrAdd(byOutline, outlineOf(linked), () => silentIn(linked)).filter(
      (path) => valueAt(typed, path) !== undefined,
    );
    const erased = erasedRoles(typed);
    if (doubted.length === 0) return erased;
    const text = print(linked);
    return doubted
      .filter((path) => !isSaid(valueAt(linked, path), text) && print(altered(linked, path)) === text)
      .map((path) => unprinted(path, style))
      .concat(erased);
  };
}
