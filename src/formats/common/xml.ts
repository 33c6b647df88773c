import { SaxesParser, type SaxesTagNS } from 'saxes';

export interface XmlElement {
  /** Without its prefix: `p` for `<w:p>`. */
  readonly name: string;
  readonly namespace: string;
  /** By name without prefix. Where `id` and `r:id` meet, the prefixed one is kept under `r:id`. */
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: readonly XmlNode[];
  readonly line: number;
}

export type XmlNode = XmlElement | string;

/** The text is not well-formed XML, or is beyond the limits. */
export class XmlError extends Error {
  override readonly name = 'XmlError';

  constructor(
    message: string,
    readonly line: number,
    readonly column: number,
  ) {
    super(message);
  }
}

export interface XmlOptions {
  /** Sees each element as it closes. Returning true leaves it out of the tree, which keeps a long file cheap. */
  readonly take?: (element: XmlElement) => boolean;
  /** Receives each fault, and reading goes on as well as it can. Without this the first fault is thrown. */
  readonly onFault?: (fault: XmlError) => void;
}

/** Far above real use, and low enough for code that walks the tree by recursion. */
const XML_DEPTH = 200;

interface OpenElement extends XmlElement {
  readonly children: XmlNode[];
}

function attributesOf(tag: SaxesTagNS): Record<string, string> {
  const attributes = Object.create(null) as Record<string, string>;
  for (const { name, prefix, local, value } of Object.values(tag.attributes)) {
    if (name === 'xmlns' || prefix === 'xmlns') continue;
    attributes[prefix !== '' && local in tag.attributes ? name : local] = value;
  }
  return attributes;
}

/** Reads a document into its root element. No DTD is read, so no entity can grow or fetch anything. */
export function parseXml(text: string, { take, onFault }: XmlOptions = {}): XmlElement {
  const parser = new SaxesParser({ xmlns: true });
  const document: OpenElement = { name: '', namespace: '', attributes: {}, children: [], line: 1 };
  const open = [document];
  const current = (): OpenElement => open.at(-1) ?? document;
  const fault = (message: string): XmlError => new XmlError(message, parser.line, Math.max(1, parser.column));
  const addText = (value: string): void => void current().children.push(value);

  parser.on('error', ({ message }) => {
    const found = fault(message.replace(/^\d+:\d+: |\.$/g, ''));
    if (!onFault) throw found;
    onFault(found);
  });
  parser.on('opentag', (tag) => {
    if (open.length > XML_DEPTH) throw fault(`elements are nested more than ${XML_DEPTH} deep`);
    open.push({ name: tag.local, namespace: tag.uri, attributes: attributesOf(tag), children: [], line: parser.line });
  });
  parser.on('closetag', () => {
    const element = open.length > 1 ? open.pop() : undefined;
    if (element && !(take?.(element) && open.length > 1)) current().children.push(element);
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.write(text).close();

  const root = elementsOf(document)[0] ?? open[1];
  if (!root) throw fault('there is no XML element in it');
  return root;
}

/** An XML declaration counts only at the very start, so any space before it moves behind it. */
export const declarationFirst = (text: string): string => text.replace(/^(\s+)(<\?xml[^>]*>)/, '$2$1');

/** An element's child elements, or only those of one name. */
export const elementsOf = (parent: XmlElement | undefined, name?: string): XmlElement[] =>
  (parent?.children ?? []).filter(
    (node): node is XmlElement => typeof node !== 'string' && (name === undefined || node.name === name),
  );

/** The first element reached by following child names: `childOf(paragraph, 'pPr', 'pStyle')`. */
export const childOf = (parent: XmlElement | undefined, ...path: readonly string[]): XmlElement | undefined =>
  path.reduce((element, name) => elementsOf(element, name)[0], parent);

/** The elements of one name at any depth, in document order, without looking inside those found. */
export const descendantsOf = (parent: XmlElement | undefined, name: string): XmlElement[] =>
  elementsOf(parent).flatMap((element) => (element.name === name ? [element] : descendantsOf(element, name)));

/** All the text inside a node. */
export const textOf = (node: XmlNode | undefined): string =>
  typeof node === 'string' ? node : (node?.children.map(textOf).join('') ?? '');
