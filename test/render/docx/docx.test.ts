import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { beforeAll, describe, expect, it, vi } from 'vitest';
import { Project } from '../../../src/commands/project.js';
import { descriptionText } from '../../../src/model/description.js';
import { plainText } from '../../../src/model/part.js';
import { proseText } from '../../../src/model/prose.js';
import { childOf, descendantsOf, elementsOf, parseXml, textOf } from '../../../src/formats/common/xml.js';
import { renderDocx } from '../../../src/render/docx/index.js';
import { bibliographyOf, ROOT } from '../../support/project.js';

const render = (bibliography) => renderDocx({ bibliography, theme: undefined, diagnostics: [] });

async function open(bibliography) {
  const files = unzipSync(await render(bibliography));
  const parts = Object.fromEntries(
    Object.entries(files)
      .filter(([name]) => !name.includes('media/'))
      .map(([name, bytes]) => [name, parseXml(strFromU8(bytes))]),
  );
  const document = parts['word/document.xml'];
  const paragraphs = descendantsOf(document, 'p').map((element) => ({
    element,
    style: childOf(element, 'pPr', 'pStyle').attributes.val,
    text: shown(element),
  }));
  return {
    files,
    parts,
    document,
    paragraphs,
    styled: (style: RegExp) => paragraphs.filter((each) => style.test(each.style)),
  };
}

const shown = (element) => descendantsOf(element, 't').map(textOf).join('').replaceAll('\u00a0', ' ');
const values = (root, name: string, key = 'val') => descendantsOf(root, name).map(({ attributes }) => attributes[key]);
const letters = (text: string) => text.replace(/[\s\u200e]/g, '');
const made = async (front: string, entries: string, preface = '') =>
  open(await bibliographyOf({ '_index.md': `---\ntitle: Index\n${front}\n---\n${preface}`, 'entries.yaml': entries }));

describe('the sample as a Word file', () => {
  let bibliography, word;
  beforeAll(async () => {
    ({ bibliography } = await new Project({ content: join(ROOT, 'content') }).load());
    word = await open(bibliography);
  });

  it('has every entry’s text, in order, under its literal number', () => {
    const expected = bibliography.entries.map(
      ({ number, listed, annotation, seeAlso }) =>
        `${number}.${descriptionText(listed)}${proseText(annotation)}${plainText(seeAlso ?? '')}`,
    );
    const found = word.styled(/^(Entry|Annotation)/).map(({ style, text }) => (style === 'Entry' ? `|${text}` : text));
    expect(found.join('').split('|').slice(1).map(letters)).toEqual(expected.map(letters));
  });

  it('has every index line, in two columns', () => {
    const all = (line) => [plainText(line.text), ...line.lines.flatMap(all)];
    const expected = bibliography.indexes.flatMap(({ groups }) => groups.flatMap(({ lines }) => lines.flatMap(all)));
    expect(word.styled(/^Index\d/).map(({ text }) => letters(text))).toEqual(expected.map(letters));
    expect(values(word.document, 'cols', 'num').filter((count) => count === '2').length).toBeGreaterThanOrEqual(
      bibliography.indexes.length,
    );
  });

  it('has a contents field that already shows the headings', () => {
    expect(descendantsOf(word.document, 'instrText').map(textOf)).toContain(' TOC \\o "1-3" \\h \\z ');
    expect(word.styled(/^TOC\d/).map(({ text }) => text)).toEqual(word.styled(/^Heading[1-3]/).map(({ text }) => text));
  });

  it('links only to bookmarks that it has, and closes every field', () => {
    const names = values(word.document, 'bookmarkStart', 'name');
    expect(new Set(names).size).toBe(names.length);
    expect(values(word.document, 'hyperlink', 'anchor').filter((anchor) => !names.includes(anchor))).toEqual([]);
    const marks = values(word.document, 'fldChar', 'fldCharType');
    expect(marks.filter((mark) => mark === 'end').length).toBe(marks.length / 3);
  });

  it('uses only styles that it defines, and that the manual names', () => {
    const styles = elementsOf(word.parts['word/styles.xml'], 'style');
    const defined = styles.map(({ attributes }) => attributes.styleId);
    const used = Object.values(word.parts).flatMap((part) =>
      ['pStyle', 'rStyle', 'basedOn'].flatMap((name) => values(part, name)),
    );
    expect([...new Set(used)].filter((id) => !defined.includes(id))).toEqual([]);
    const manual = readFileSync(join(ROOT, 'docs/word.md'), 'utf8').toLowerCase();
    const names = styles.map((style) => childOf(style, 'name').attributes.val.toLowerCase().replace(/ \d$/, ' 1'));
    expect(names.filter((name) => !manual.includes(`\`${name}\``))).toEqual([]);
  });

  it('declares every part that it refers to', () => {
    const targets = elementsOf(word.parts['word/_rels/document.xml.rels']).map(({ attributes }) => attributes);
    const typed = values(word.parts['[Content_Types].xml'], 'Override', 'PartName');
    for (const { Target } of targets)
      expect([`word/${Target}` in word.files, typed.includes(`/word/${Target}`)]).toEqual([true, true]);
    const referred = ['headerReference', 'footerReference'].flatMap((name) => values(word.document, name, 'id'));
    expect(referred.filter((id) => !targets.some(({ Id }) => Id === id))).toEqual([]);
  });

  it('is the same at another time and in another time zone', async () => {
    const first = await render(bibliography);
    vi.useFakeTimers({ now: new Date('2040-05-06'), toFake: ['Date'] });
    vi.stubEnv('TZ', 'Pacific/Auckland');
    const second = await render(bibliography);
    vi.useRealTimers();
    vi.unstubAllEnvs();
    expect(Buffer.from(second).equals(first)).toBe(true);
  });
});

describe('a Word file', () => {
  it('has real footnotes', async () => {
    const { document, parts } = await made('', 'title: Poems', 'Text.[^a]\n\n[^a]: The *note*.');
    expect(values(document, 'footnoteReference', 'id')).toEqual(['1']);
    expect(shown(elementsOf(parts['word/footnotes.xml']).at(-1))).toBe(' The note.');
  });

  it('tags each word with its language, and marks right-to-left text', async () => {
    const { styled } = await made(
      'language: ka',
      'title: Русская книга XIX века and ספר משנה\nlang: ru\nannotation: წიგნი',
    );
    const runs = styled(/^(Entry|Annotation)$/).flatMap(({ element }) => descendantsOf(element, 'r'));
    const tagOf = (word: string) =>
      childOf(
        runs.find((run) => shown(run).includes(word)),
        'rPr',
      );
    expect(['Русская книга XIX века', 'and', 'წიგნი'].map((word) => values(tagOf(word), 'lang')[0])).toEqual([
      'ru-RU',
      'en-US',
      'ka-GE',
    ]);
    expect([childOf(tagOf('ספר משנה'), 'rtl') !== undefined, values(tagOf('ספר'), 'lang', 'bidi')]).toEqual([
      true,
      ['he-IL'],
    ]);
  });

  it('turns both brackets of a right-to-left element', async () => {
    const { styled } = await made('', 'title: ספר (משנה)\nlang: he');
    const runs = descendantsOf(styled(/^Entry$/)[0].element, 'r');
    expect(
      runs
        .filter((run) => childOf(run, 'rPr', 'rtl'))
        .map(shown)
        .join(''),
    ).toBe('ספר (משנה)');
  });

  it('takes its pages from the print settings, as the manual shows', async () => {
    const [, settings] = /```yaml\n([^]*?)```/.exec(readFileSync(join(ROOT, 'docs/word.md'), 'utf8'));
    const { document, parts, paragraphs } = await made(settings, 'title: Poems\nsection: Verse');
    expect(descendantsOf(document, 'pgSz')[0].attributes).toEqual({ w: '9978', h: '14173' });
    expect(descendantsOf(document, 'pgMar')[0].attributes).toMatchObject({ left: '1417', right: '1020' });
    expect(childOf(parts['word/settings.xml'], 'mirrorMargins')).toBeDefined();
    expect(paragraphs.at(-2).style).toBe('TOC1');
  });

  it('names the book in its properties', async () => {
    const { parts } = await made('compiler: Family, Given', 'title: Poems');
    const properties = parts['docProps/core.xml'];
    expect(['title', 'creator', 'language'].map((name) => textOf(childOf(properties, name)))).toEqual([
      'Index',
      'Given Family',
      'en',
    ]);
  });

  it('keeps the compiler’s text as text', async () => {
    const { styled, document } = await made(
      '',
      'title: "A </w:t> & \\x01 B"\nannotation: \'[x](<https://example.org/a" \\o "b>)\'',
    );
    expect(styled(/^Entry$/)[0].text).toContain('A </w:t> &');
    expect(descendantsOf(document, 'instrText').map(textOf)).toContain(
      ' HYPERLINK "https://example.org/a%22%20%5Co%20%22b" ',
    );
  });
});
