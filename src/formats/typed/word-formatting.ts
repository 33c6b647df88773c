import { childOf, elementsOf, type XmlElement } from '../common/xml.js';

export const valueOf = (parent: XmlElement | undefined, ...path: readonly string[]): string | undefined =>
  childOf(parent, ...path)?.attributes['val'];

/** A switch such as `<w:i/>` is on unless its value says otherwise. */
export const isOn = (element: XmlElement | undefined): boolean =>
  element !== undefined && !['0', 'false', 'off'].includes(element.attributes['val'] ?? '');

const byAttribute = (elements: readonly XmlElement[], name: string): Map<string | undefined, XmlElement> =>
  new Map(elements.map((element) => [element.attributes[name] ?? '', element]));

const MOST_ANCESTORS = 20;
const BODY_TEXT = 9;

/** The styles of a Word document. */
export class Styles {
  private readonly byId: ReadonlyMap<string | undefined, XmlElement>;

  constructor(root: XmlElement | undefined) {
    this.byId = byAttribute(elementsOf(root, 'style'), 'styleId');
  }

  /** A property of a style, or of the nearest one that it is based on. */
  find(id: string | undefined, ...path: readonly string[]): XmlElement | undefined {
    let style = this.byId.get(id);
    for (let step = 0; style && step < MOST_ANCESTORS; step++) {
      const found = childOf(style, ...path);
      if (found) return found;
      style = this.byId.get(valueOf(style, 'basedOn'));
    }
    return undefined;
  }

  /** A paragraph's own property, or else its style's. */
  property(paragraph: XmlElement, ...path: readonly string[]): string | undefined {
    return (
      valueOf(paragraph, 'pPr', ...path) ?? valueOf(this.find(valueOf(paragraph, 'pPr', 'pStyle'), 'pPr', ...path))
    );
  }

  /** From 1 for a heading, and 0 for the document's title. */
  levelOf(paragraph: XmlElement): number | undefined {
    const name = this.nameOf(paragraph);
    if (name === 'title') return 0;
    const level = Number(
      this.property(paragraph, 'outlineLvl') ??
        Number(/^(?:heading|title|заголовок|სათაური)[ _-]?(\d)$/.exec(name)?.[1]) - 1,
    );
    return level >= 0 && level < BODY_TEXT ? level + 1 : undefined;
  }

  /** A line of the table of contents that Word makes from the headings. */
  isContents(paragraph: XmlElement): boolean {
    return /^(?:toc|contents) ?(?:\d|heading)$/.test(this.nameOf(paragraph));
  }

  /** The ids of built-in styles differ with Word's language, but their names are always English. */
  private nameOf(paragraph: XmlElement): string {
    const id = valueOf(paragraph, 'pPr', 'pStyle');
    return (valueOf(this.byId.get(id), 'name') ?? id ?? '').toLowerCase();
  }
}

const ROMAN = Object.entries({
  M: 1000,
  CM: 900,
  D: 500,
  CD: 400,
  C: 100,
  XC: 90,
  L: 50,
  XL: 40,
  X: 10,
  IX: 9,
  V: 5,
  IV: 4,
  I: 1,
});

function roman(count: number): string {
  const [letters, value] = ROMAN.find(([, worth]) => worth <= count) ?? [];
  return letters && value && count < 4000 ? letters + roman(count - value) : '';
}

const lettered = (alphabet: string) => (count: number) => alphabet.charAt(count - 1);

const FORMATS = new Map<string | undefined, (count: number) => string>([
  ['upperRoman', roman],
  ['lowerRoman', (count) => roman(count).toLowerCase()],
  ['upperLetter', lettered('ABCDEFGHIJKLMNOPQRSTUVWXYZ')],
  ['lowerLetter', lettered('abcdefghijklmnopqrstuvwxyz')],
  ['russianUpper', lettered('АБВГДЕЖЗИКЛМНОПРСТУФХЦЧШЩЫЭЮЯ')],
  ['russianLower', lettered('абвгдежзиклмнопрстуфхцчшщыэюя')],
]);

const LEVELS = 9;

/** Counts the paragraphs that Word numbers automatically, since their numbers are not in the text. */
export class Numbering {
  private readonly lists: ReadonlyMap<string | undefined, XmlElement>;
  private readonly definitions: ReadonlyMap<string | undefined, XmlElement>;
  /** Lists that share a definition count on together, unless one overrides its start. */
  private readonly counts = new Map<XmlElement, number[]>();
  private readonly begun = new Set<string>();

  constructor(root: XmlElement | undefined) {
    this.lists = byAttribute(elementsOf(root, 'num'), 'numId');
    this.definitions = byAttribute(elementsOf(root, 'abstractNum'), 'abstractNumId');
  }

  /** The number of a list's next paragraph, as Word shows it. Empty for a bullet, and outside a list. */
  next(id: string | undefined, typedLevel = '0'): string {
    const list = this.lists.get(id);
    const definition = this.definitions.get(valueOf(list, 'abstractNumId'));
    const level = Number(typedLevel);
    if (!definition || !Number.isInteger(level) || level < 0 || level >= LEVELS) return '';
    const at = (parent: XmlElement | undefined, name: string, depth: number): XmlElement | undefined =>
      elementsOf(parent, name).find(({ attributes }) => attributes['ilvl'] === String(depth));
    const levelAt = (depth: number): XmlElement | undefined =>
      childOf(at(list, 'lvlOverride', depth), 'lvl') ?? at(definition, 'lvl', depth);
    const startAt = (depth: number): number => Number(valueOf(levelAt(depth), 'start') ?? 1);

    const counts = (this.counts.get(definition) ?? []).slice(0, level + 1);
    const restart = this.begun.has(`${id} ${level}`)
      ? undefined
      : valueOf(at(list, 'lvlOverride', level), 'startOverride');
    counts[level] = restart === undefined ? (counts[level] ?? startAt(level) - 1) + 1 : Number(restart);
    this.begun.add(`${id} ${level}`);
    this.counts.set(definition, counts);

    if (['bullet', 'none'].includes(valueOf(levelAt(level), 'numFmt') ?? '')) return '';
    return (valueOf(levelAt(level), 'lvlText') ?? '').slice(0, 100).replace(/%([1-9])/g, (_, digit: string) => {
      const depth = Number(digit) - 1;
      const count = counts[depth] ?? startAt(depth);
      return FORMATS.get(valueOf(levelAt(depth), 'numFmt'))?.(count) || String(count);
    });
  }
}
