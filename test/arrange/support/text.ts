import { dump } from 'js-yaml';
import { listOf, type Bibliography, type IndexLine, type Section } from '../../../src/model/bibliography.js';
import { descriptionText } from '../../../src/model/description.js';
import { plainText } from '../../../src/model/part.js';
import { proseText } from '../../../src/model/prose.js';
import { bibliographyOf, load } from '../../support/project.js';

type Files = Record<string, string>;

/** A content folder with these settings, and these entries in one YAML file. */
export const folder = (entries: object[], settings: object = {}, files: Files = {}): Files => ({
  '_index.md': `---\n${dump({ title: 'Test', ...settings })}---\n`,
  'entries.yaml': dump(entries),
  ...files,
});

export const compiled = (...args: Parameters<typeof folder>) => bibliographyOf(folder(...args));

/** Diagnostics with these codes as `file:line: severity: message`, without the temporary folder's name. */
export async function faults(files: Files, ...codes: string[]) {
  const { diagnostics } = await load(files);
  return diagnostics
    .filter(({ code, severity }) => (codes.length > 0 ? codes.includes(code) : severity === 'error'))
    .map(({ file, line, severity, message }) => `${file}:${line}: ${severity}: ${message}`)
    .map((text) => text.replace(/[^\s(]*pinakes-\w+[/\\]/g, ''));
}

export const titles = ({ entries }: Bibliography) => entries.map(({ record }) => record.title);

/** The sections as indented headings, each with its entries' ids and its reference. */
export function outline({ root }: Bibliography) {
  const lines = ({ title, label, depth, entries, seeAlso, sections }: Section): string[] => [
    [`${'  '.repeat(Math.max(0, depth - 1))}${label ? `${label} ` : ''}${title}:`, ...entries.map(({ id }) => id)]
      .concat(seeAlso ? plainText(seeAlso) : [])
      .join(' '),
    ...sections.flatMap(lines),
  ];
  return lines(root).filter((line) => line !== ':');
}

const indented = (line: IndexLine, indent = ''): string[] => [
  indent + plainText(line.text),
  ...line.lines.flatMap((inner) => indented(inner, `${indent}  `)),
];

export const indexLines = ({ indexes }: Bibliography, kind: string) =>
  indexes.find((index) => index.kind === kind)?.groups.flatMap(({ lines }) => lines.flatMap((line) => indented(line)));

export const listLines = ({ lists }: Bibliography, kind: string) =>
  lists.find((list) => list.kind === kind)?.lines.map(({ text }) => plainText(text));

/** Everything that the book prints, as plain text. */
export function wholeText(bibliography: Bibliography) {
  const section = (own: Section, { depth, label, title, introduction, seeAlso, sections } = own): string[] => [
    depth > 0 ? `\n${['#'.repeat(depth), label, title].filter(Boolean).join(' ')}` : '',
    proseText(introduction),
    ...listOf(own).flatMap((line) =>
      'record' in line
        ? [
            `${line.number}. ${descriptionText(line.listed).replaceAll('\n', '\n    ')}`,
            ...[proseText(line.annotation), plainText(line.seeAlso ?? '')].filter(Boolean).map((text) => `    ${text}`),
          ]
        : plainText(line.text),
    ),
    plainText(seeAlso ?? ''),
    ...sections.flatMap((inner) => section(inner)),
  ];
  const { preface, legend, root, indexes, lists } = bibliography;
  const lines = [
    proseText(preface),
    legend,
    ...section(root),
    ...indexes.flatMap(({ title, note, groups }) => [
      `\n# ${title}`,
      note,
      ...groups.flatMap(({ letter, lines: own }) => [
        letter && `[${letter}]`,
        ...own.flatMap((line) => indented(line)),
      ]),
    ]),
    ...lists.flatMap(({ title, kind }) => [`\n# ${title}`, ...(listLines(bibliography, kind) ?? [])]),
  ];
  return `${lines.filter(Boolean).join('\n').trim()}\n`;
}
