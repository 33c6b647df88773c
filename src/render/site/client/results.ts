import { WORD, wordForms } from '../../../text/search-words.js';
import type { SearchEntry } from './data.js';
import { element } from './dom.js';
import { excerpt } from './excerpt.js';

const EXCERPT_LENGTH = 300;

function matchesIn(text: string, marks: readonly string[]): RegExpExecArray[] {
  if (marks.length === 0) return [];
  const isMarked = (form: string): boolean => marks.some((mark) => form.startsWith(mark));
  return [...text.matchAll(WORD)].filter(([word]) => wordForms(word).some(isMarked));
}

function markWords(within: Node, marks: readonly string[]): void {
  for (const node of [...within.childNodes]) {
    if (!(node instanceof Text)) markWords(node, marks);
    else {
      for (const { 0: word, index } of matchesIn(node.data, marks).reverse()) {
        const rest = node.splitText(index);
        rest.deleteData(0, word.length);
        rest.before(element('mark', {}, word));
      }
    }
  }
}

/** An entry as a list shows it, with its annotation cut down to the part that matches. */
export function resultElement(entry: SearchEntry, marks: readonly string[]): HTMLElement {
  const [number, url, lang, dir, html, annotation, annotationLang] = entry;
  const description = element('div', { class: 'description' });
  description.innerHTML = html;
  const shown = excerpt(annotation, EXCERPT_LENGTH, matchesIn(annotation, marks)[0]?.index);
  const body = element(
    'div',
    { class: 'entry-text' },
    description,
    shown && element('div', { class: 'annotation', lang: annotationLang, dir: 'auto' }, element('p', {}, shown)),
  );
  markWords(body, marks);
  const link = element('a', { class: 'number', href: `../${url}` }, String(number));
  return element('article', { class: 'entry', lang, dir }, link, body);
}
