import { ContentError, error, startOf } from '../../model/diagnostic.js';
import { lookup } from '../../text/lookup.js';
import { decodeText, type DecodeContext, type SourceFile } from '../common/decode.js';
import { childOf, descendantsOf, elementsOf, parseXml, textOf, XmlError, type XmlElement } from '../common/xml.js';
import { openZip } from '../common/zip.js';
import { tidied, type Line } from './lines.js';
import { isOn, Numbering, Styles, valueOf } from './word-formatting.js';

const KIND = 'a Word document (.docx)';

interface Run {
  readonly text: string;
  readonly isItalic: boolean;
}

const CHARACTERS = lookup({ tab: '\t', 'br cr': '\n', noBreakHyphen: '-', softHyphen: '\u00ad' });

/** Deleted text, and the second copy that Word keeps of a text box for older programs. */
const UNSEEN = new Set(['del', 'moveFrom', 'Fallback', 'pPr', 'rPr']);

/** The paragraphs in reading order, through tables and content controls. A table's row counts as one. */
function paragraphsIn(parent: XmlElement): XmlElement[][] {
  return elementsOf(parent).flatMap((element) => {
    if (UNSEEN.has(element.name)) return [];
    const inner = paragraphsIn(element);
    if (element.name === 'p') return [[element], ...inner];
    const [number, first, ...rest] = inner;
    const isNumberedRow =
      element.name === 'tr' && number && first && /^\s*(?:\d+\S{0,3})?\s*$/.test(number.map(textOf).join(''));
    return isNumberedRow ? [[...number, ...first], ...rest] : inner;
  });
}

function runsIn(parent: XmlElement, styles: Styles, notes: ReadonlyMap<string, string>): Run[] {
  return elementsOf(parent).flatMap((element): Run[] => {
    if (UNSEEN.has(element.name)) return [];
    if (element.name !== 'r') return runsIn(element, styles, notes);
    const properties = childOf(element, 'rPr');
    const pieces = elementsOf(element).map((child) => {
      const note = notes.get(`${child.name} ${child.attributes['id']}`);
      return child.name === 't' ? textOf(child) : note ? ` {${note}} ` : (CHARACTERS.get(child.name) ?? '');
    });
    const italic = childOf(properties, 'i') ?? styles.find(valueOf(properties, 'rStyle'), 'rPr', 'i');
    return [{ text: pieces.join('').normalize('NFC'), isItalic: isOn(italic) }];
  });
}

/** Word cuts a phrase into runs wherever it was edited. */
function italicsOf(runs: readonly Run[]): string[] {
  const phrases = [''];
  for (const { text, isItalic } of runs) {
    if (isItalic || text.trim() === '') phrases.push((phrases.pop() ?? '') + text);
    else if (phrases.at(-1) !== '') phrases.push('');
  }
  return phrases.map(tidied).filter(Boolean);
}

/** The text of each footnote and endnote, by the element that refers to it and its id. */
function notesOf(read: (name: string) => XmlElement | undefined): Map<string, string> {
  const pairs = ['footnote', 'endnote'].flatMap((kind) =>
    elementsOf(read(`word/${kind}s.xml`), kind).map((note): [string, string] => [
      `${kind}Reference ${note.attributes['id']}`,
      tidied(
        descendantsOf(note, 'p')
          .map((paragraph) => descendantsOf(paragraph, 't').map(textOf).join(''))
          .join(' '),
      ),
    ]),
  );
  return new Map(pairs);
}

function linesIn(source: SourceFile, context: DecodeContext): Line[] {
  const zip = openZip(source, KIND);
  const read = (name: string): XmlElement | undefined => {
    const bytes = zip.read(name);
    const text = bytes && decodeText({ file: source.file, bytes }, context);
    return text === undefined ? undefined : parseXml(text);
  };
  const main = elementsOf(read('_rels/.rels')).find(({ attributes }) =>
    attributes['Type']?.endsWith('/officeDocument'),
  );
  const body = childOf(read(main?.attributes['Target'] ?? 'word/document.xml'), 'body');
  if (!body) throw new XmlError('it has no text', 1, 1);
  const styles = new Styles(read('word/styles.xml'));
  const numbering = new Numbering(read('word/numbering.xml'));
  const notes = notesOf(read);

  let followsBlank = true;
  return paragraphsIn(body).flatMap((cells, index) => {
    const runs = cells.flatMap((paragraph) => [
      {
        text: ` ${numbering.next(styles.property(paragraph, 'numPr', 'numId'), styles.property(paragraph, 'numPr', 'ilvl'))} `,
        isItalic: false,
      },
      ...runsIn(paragraph, styles, notes),
    ]);
    const paragraph = cells.at(-1) as XmlElement;
    if (styles.isContents(paragraph)) return [];
    const level = styles.levelOf(paragraph);
    const whole = runs.map(({ text }) => text).join('');
    const texts = (level === undefined ? whole.split('\n') : [whole]).map(tidied).filter(Boolean);
    const lines = texts.map((text, place) => ({
      text,
      line: index + 1,
      isIndented: false,
      followsBlank: followsBlank && place === 0,
      ...(level !== undefined && { level }),
      ...(place === texts.length - 1 && { italics: italicsOf(runs) }),
    }));
    followsBlank = texts.length === 0;
    return lines;
  });
}

/** The paragraphs of a Word document, with the numbers that Word gives them. Nothing if it cannot be read. */
export function docxLines(source: SourceFile, context: DecodeContext): Line[] | undefined {
  try {
    return linesIn(source, context);
  } catch (thrown) {
    if (thrown instanceof ContentError) context.diagnostics.push(...thrown.diagnostics);
    else if (thrown instanceof XmlError) {
      const message = `this file is damaged, or is not ${KIND}: ${thrown.message}`;
      const remedy = 'Open it in Word, and save it again as a document (.docx) or as plain text.';
      context.diagnostics.push(error(startOf(source.file), { code: 'archive', message, remedy }));
    } else throw thrown;
    return undefined;
  }
}
