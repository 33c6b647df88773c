import { strToU8, zipSync, type ZippableFile } from 'fflate';
import type { Bibliography } from '../../model/bibliography.js';
import type { PageDesign } from '../../model/page.js';
import { unmarked } from '../../text/markup.js';
import { directNames } from '../front.js';
import type { MarginPart } from './pages.js';
import type { Medium } from './pictures.js';
import { wordLanguage } from './styles.js';
import { paragraphXml } from './writer.js';
import { DECLARATION, escaped, partXml, RELATIONSHIPS, run, val, w } from './xml.js';

const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const WORD_TYPE = 'application/vnd.openxmlformats-officedocument.wordprocessingml';
const PACKAGE_TYPE = 'application/vnd.openxmlformats-package';

// Word keeps the rule above the footnotes as two notes of its own.
const SEPARATORS = { separator: -1, continuationSeparator: 0 };

function footnotesXml(notes: readonly string[]): string {
  const rules = Object.entries(SEPARATORS).map(([type, id]) =>
    w('footnote', { type, id }, paragraphXml({ style: 'Normal', content: run(w(type)) })),
  );
  return partXml(
    'footnotes',
    [...rules, ...notes.map((note, index) => w('footnote', { id: index + 1 }, note))].join(''),
  );
}

const settingsXml = ({ settings }: Bibliography, design: PageDesign): string =>
  partXml(
    'settings',
    [
      w('mirrorMargins'),
      design.hyphenate ? w('autoHyphenation') + val('consecutiveHyphenLimit', 3) + w('doNotHyphenateCaps') : '',
      w('evenAndOddHeaders'),
      // Only Word knows where its pages will break, so it fills in the contents' page numbers on opening.
      design.contents === 'none' ? '' : val('updateFields', 'true'),
      w('footnotePr', {}, ...Object.values(SEPARATORS).map((id) => w('footnote', { id }))),
      w(
        'compat',
        {},
        w('doNotExpandShiftReturn'),
        w('compatSetting', { name: 'compatibilityMode', uri: 'http://schemas.microsoft.com/office/word', val: 15 }),
      ),
      val('themeFontLang', wordLanguage(settings.language)),
    ].join(''),
  );

function propertiesXml({ settings }: Bibliography): string {
  const { title, subtitle, compiler, editor, language, isbn } = settings;
  const values = {
    title,
    subject: subtitle,
    creator: directNames(compiler ?? editor).join('; '),
    identifier: isbn && `ISBN ${isbn}`,
    language,
  };
  const elements = Object.entries(values).map(([name, value]) =>
    value ? `<dc:${name}>${escaped(unmarked(value))}</dc:${name}>` : '',
  );
  const namespaces = `xmlns:cp="${PACKAGE}/metadata/core-properties" xmlns:dc="http://purl.org/dc/elements/1.1/"`;
  return `${DECLARATION}<cp:coreProperties ${namespaces}>${elements.join('')}</cp:coreProperties>`;
}

function relationshipsXml(targets: readonly (readonly [id: string, type: string, target: string])[]): string {
  const links = targets.map(([id, type, target]) => `<Relationship Id="${id}" Type="${type}" Target="${target}"/>`);
  return `${DECLARATION}<Relationships xmlns="${PACKAGE}/relationships">${links.join('')}</Relationships>`;
}

export interface Contents {
  readonly body: string;
  readonly styles: string;
  readonly footnotes: readonly string[];
  readonly margins: readonly MarginPart[];
  readonly media: readonly Medium[];
}

/** The file itself, as Office Open XML lays it out (ECMA-376). It holds no date, so that equal books are equal files. */
export function archive(contents: Contents, bibliography: Bibliography, design: PageDesign): Uint8Array {
  const parts = [
    { kind: 'styles', name: 'styles', xml: contents.styles },
    { kind: 'settings', name: 'settings', xml: settingsXml(bibliography, design) },
    { kind: 'footnotes', name: 'footnotes', xml: footnotesXml(contents.footnotes) },
    ...contents.margins,
  ];
  const media = contents.media.map((medium) => ({
    ...medium,
    path: `media/${medium.name}.${/\/(\w+)/.exec(medium.mediaType)?.[1] ?? ''}`,
  }));
  const override = (name: string, type: string): string =>
    `<Override PartName="/${name}.xml" ContentType="${type}+xml"/>`;
  const types = [
    `<Default Extension="rels" ContentType="${PACKAGE_TYPE}.relationships+xml"/>`,
    '<Default Extension="xml" ContentType="application/xml"/>',
    override('docProps/core', `${PACKAGE_TYPE}.core-properties`),
    override('word/document', `${WORD_TYPE}.document.main`),
    ...parts.map(({ kind, name }) => override(`word/${name}`, `${WORD_TYPE}.${kind}`)),
    ...media.map(({ path, mediaType }) => `<Override PartName="/word/${path}" ContentType="${mediaType}"/>`),
  ];
  const files = {
    '[Content_Types].xml': `${DECLARATION}<Types xmlns="${PACKAGE}/content-types">${types.join('')}</Types>`,
    '_rels/.rels': relationshipsXml([
      ['document', `${RELATIONSHIPS}/officeDocument`, 'word/document.xml'],
      ['core', `${PACKAGE}/relationships/metadata/core-properties`, 'docProps/core.xml'],
    ]),
    'word/document.xml': partXml('document', w('body', {}, contents.body)),
    'word/_rels/document.xml.rels': relationshipsXml([
      ...parts.map(({ kind, name }) => [name, `${RELATIONSHIPS}/${kind}`, `${name}.xml`] as const),
      ...media.map(({ name, path }) => [name, `${RELATIONSHIPS}/image`, path] as const),
    ]),
    ...Object.fromEntries(parts.map(({ name, xml }) => [`word/${name}.xml`, xml])),
    'docProps/core.xml': propertiesXml(bibliography),
  };
  // ZIP stores local time, so a local date gives the same bytes in every time zone.
  const options = { level: 4, mtime: new Date(2000, 0, 1, 12) } as const;
  const texts = Object.entries(files).map(([name, xml]): [string, ZippableFile] => [name, strToU8(xml)]);
  const pictures = media.map(({ path, bytes }): [string, ZippableFile] => [`word/${path}`, [bytes, { level: 0 }]]);
  return zipSync(Object.fromEntries([...texts, ...pictures]), options);
}
