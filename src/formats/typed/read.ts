import { error, startOf } from '../../model/diagnostic.js';
import type { RawMap } from '../../model/record/index.js';
import { guessLanguage } from '../../text/script.js';
import { decodeText, type SourceFile } from '../common/decode.js';
import { filled, unlessEmpty, type Fields } from '../common/fields.js';
import type { Draft, ImportContext, Introduction, ReadDrafts } from '../format.js';
import { markdownOf } from './annotation.js';
import { blocksOf, type Block } from './blocks.js';
import { Targets } from './cross-references.js';
import { entryFields } from './entries.js';
import { linesOf, type Line } from './lines.js';
import { knownNamesOf } from './names.js';
import { Proof } from './proof.js';
import { readingsOf, type Reading } from './readings.js';

async function linesIn(source: SourceFile, context: ImportContext): Promise<Line[] | undefined> {
  if (/\.docx$/i.test(source.file)) return (await import('./docx.js')).docxLines(source, context);
  const text = decodeText(source, context);
  return text === undefined ? undefined : linesOf(text);
}

/** The prose under a heading. A heading that leads on to others needs no mention; one with nothing under it does. */
function introductionOf({ headings, paragraphs }: Block, next: Block | undefined, targets: Targets): Introduction[] {
  const texts = paragraphs.flatMap(({ text, strays }) => [text, ...strays]).filter(Boolean);
  const leadsOn = headings.every((title, level) => next?.headings[level] === title);
  const italics = paragraphs.flatMap((paragraph) => paragraph.italics);
  return texts.length === 0 && leadsOn ? [] : [{ headings, text: targets.linked(markdownOf(texts, italics)) }];
}

function settingsOf(readings: readonly Reading[], { setting }: Proof, title: string | undefined): RawMap {
  const headings = readings.flatMap(({ heading, isTagged }) => (isTagged ? [] : (heading?.text ?? [])));
  const withComma = headings.filter((text) => /^[^ ]+, /.test(text)).length;
  const isOlder = /19\d\d$/.test(setting.style);
  const lacksComma = !isOlder && withComma * 2 < headings.length;
  const options = { ...setting.options, ...(lacksComma && { headingComma: false }) };
  const words = readings.slice(0, 200).map(({ text }) => text.slice(0, 200));
  return filled({
    title,
    language: guessLanguage(words.join(' '), 'en'),
    style: setting.style,
    options: unlessEmpty(options),
  });
}

function draftsOf(file: string, lines: readonly Line[], context: ImportContext): Draft[] {
  const title = lines[0]?.level === 0 ? lines[0].text : undefined;
  const blocks = blocksOf(title === undefined ? lines : lines.slice(1));
  const entries = readingsOf(
    blocks.flatMap(({ description, paragraphs }) => (description ? { description, paragraphs } : [])),
  );
  if (entries.length === 0) {
    const message = 'no bibliographic descriptions were found in this file';
    const remedy = 'Start each description on a new line, with its number if the list has numbers.';
    context.diagnostics.push(error(startOf(file), { code: 'import', message, remedy }));
    return [];
  }
  const proof = new Proof(
    context.format,
    entries.filter(({ doubt, annotation }) => !doubt && !annotation),
  );
  const targets = new Targets(
    entries.map(({ paragraph, text }) => ({ number: paragraph.numbered?.number, text })),
    blocks.flatMap(({ description, paragraphs }) => [description?.text ?? '', ...paragraphs.map(({ text }) => text)]),
  );
  const whole = { proof, targets, known: knownNamesOf(entries.map(({ fields }) => fields)) };

  const drafts: Draft[] = [];
  let introductions: Introduction[] = [];
  let fields: Fields = {};
  blocks.forEach((block, index) => {
    const reading = block.description && entries[drafts.length];
    if (!reading) return void introductions.push(...introductionOf(block, blocks[index + 1], targets));
    fields = entryFields(reading, whole, fields);
    const settings = drafts.length === 0 && { settings: settingsOf(entries, proof, title) };
    drafts.push({ fields, file, line: reading.paragraph.line, headings: block.headings, introductions, ...settings });
    introductions = [];
  });
  return drafts.map((draft, index) => (index === drafts.length - 1 ? { ...draft, closing: introductions } : draft));
}

/** Reads a bibliography that was typed as text or in Word. */
export const readTypedList: ReadDrafts = async (files, context) => {
  const drafts: Draft[][] = [];
  for (const source of files) {
    const lines = await linesIn(source, context);
    if (lines) drafts.push(draftsOf(source.file, lines, context));
  }
  return drafts.flat();
};
