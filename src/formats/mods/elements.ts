import { elementsOf, textOf, type XmlElement } from '../common/xml.js';
import type { Pair } from '../marc/field.js';
import { tidy } from '../marc/read/record.js';

/** An attribute in small letters and without spaces. */
export const kindOf = ({ attributes }: XmlElement, name = 'type'): string =>
  attributes[name]?.toLowerCase().replaceAll(' ', '') ?? '';

/** The elements along a path of names. */
export const at = (parents: XmlElement | readonly XmlElement[] | undefined, ...path: readonly string[]): XmlElement[] =>
  path.reduce<XmlElement[]>(
    (found, name) => found.flatMap((parent) => elementsOf(parent, name)),
    [parents ?? []].flat(),
  );

/** Takes the text of a record's elements, and remembers which, so that the rest can be kept. */
export class Reader {
  private readonly taken = new Set<XmlElement>();

  constructor(readonly mods: XmlElement) {}

  texts(elements: readonly XmlElement[]): string[] {
    for (const element of elements) this.taken.add(element);
    return elements.map((element) => tidy(textOf(element)).replace(/ +/g, ' ')).filter(Boolean);
  }

  first(elements: readonly XmlElement[]): string | undefined {
    return this.texts(elements.filter((element) => textOf(element).trim()).slice(0, 1))[0];
  }

  pairs(code: string, elements: readonly XmlElement[]): Pair[] {
    return this.texts(elements).map((text) => [code, text]);
  }

  identifiers(parent: XmlElement, type: string): string[] {
    return this.texts(at(parent, 'identifier').filter((each) => kindOf(each) === type && !each.attributes['invalid']));
  }

  isTaken(element: XmlElement): boolean {
    return this.taken.has(element);
  }

  /** The text that was not taken, by its path. */
  left(element: XmlElement, path: string): [path: string, text: string][] {
    const children = elementsOf(element);
    const text = tidy(textOf(element));
    if (this.taken.has(element) || text === '') return [];
    if (children.length === 0) return [[path, text]];
    return children.flatMap((child) => this.left(child, path ? `${path}/${child.name}` : child.name));
  }
}
