import { dirname } from 'node:path';
import { error, positionOf, startOf, warning, type Diagnostic, type Origin } from '../model/diagnostic.js';
import type { Prose } from '../model/prose.js';
import type { Settings, SettingsFields } from '../model/settings/index.js';
import { isMap, Reading, type Shape } from '../schema/index.js';
import { settingsShape } from '../schema/settings/index.js';
import { listWords } from '../words/lists.js';
import { wordsOf } from '../words/table.js';
import { decodeText, type DecodeContext } from '../formats/common/decode.js';
import { undamaged } from './damage.js';
import { readFields } from './entry.js';
import { readSource } from './files.js';
import { splitFrontMatter } from './front-matter.js';
import { isWithin, realPath } from './inside.js';
import { isKnownEncoding } from '../formats/common/legacy-encoding.js';
import { readProse } from './prose.js';
import { straySettings } from './stray-fields.js';

export interface IndexFile<T> {
  readonly fields: T | undefined;
  readonly prose: Prose;
  readonly origin: Origin;
}

/** Reads an `_index.md`. Fields that are right are kept beside wrong ones, so that one run finds every fault. */
export function readIndexFile<T>(file: string, shape: Shape<T>, context: DecodeContext): IndexFile<T> {
  const { diagnostics } = context;
  const source = readSource(file, diagnostics);
  // The file that names the encoding may itself be in it.
  const declared = source && /^encoding: *["']?([\w-]+)/im.exec(Buffer.from(source.bytes).toString('latin1'))?.[1];
  const encoding = declared && isKnownEncoding(declared) ? declared : context.encoding;
  const text = source && undamaged(decodeText(source, { encoding, diagnostics }), file, diagnostics);
  const parsed = text === undefined ? undefined : splitFrontMatter(text, file, diagnostics);
  const { raw, origin } = parsed?.front ?? { raw: null, origin: startOf(file) };
  if (parsed && /^\s*(?:`{3,}|~{3,})\s*entry\b/m.test(parsed.body)) {
    const remedy = 'Move the entry blocks to another Markdown file in the same folder.';
    diagnostics.push(
      error(parsed.bodyStart, { code: 'entry-block', message: '_index.md cannot hold entries', remedy }),
    );
  } else if (parsed) diagnostics.push(...straySettings(parsed.body, shape.fields?.() ?? {}, parsed.bodyStart));
  return {
    fields: isMap(raw)
      ? shape.read(raw, new Reading(origin, diagnostics))
      : readFields(shape, { raw, origin }, diagnostics),
    prose: parsed ? readProse(parsed.body, parsed.bodyStart, diagnostics) : [],
    origin,
  };
}

export function withDefaults(fields: SettingsFields, origin: Origin): Settings {
  const language = fields.language ?? 'en';
  const title = wordsOf(listWords, { ...fields, language }).bibliography;
  return { title, style: 'isbd', theme: 'classic', ...fields, language, origin };
}

/** Whoever wrote the settings could have put a program, or a link to one, anywhere in their folder. */
const isOwnProgram = (folder: string, path: string): boolean =>
  path !== 'packaged' && (isWithin(folder, path) || isWithin(realPath(folder), realPath(path)));

/** The settings and the preface, from the content folder's own `_index.md`. */
export function readSettings(file: string, diagnostics: Diagnostic[]): { settings: Settings; preface: Prose } {
  const {
    fields: { encoding, browser, ...fields } = {},
    prose,
    origin,
  } = readIndexFile(file, settingsShape, { diagnostics });
  const isKnown = encoding !== undefined && isKnownEncoding(encoding);
  if (encoding !== undefined && !isKnown) {
    const remedy = 'Use a name such as windows-1251, koi8-r, windows-1252, georgian-ps or georgian-academy.';
    diagnostics.push(
      error(positionOf(origin, ['encoding']), { code: 'encoding', message: `unknown encoding "${encoding}"`, remedy }),
    );
  }
  const isTrusted = browser !== undefined && !isOwnProgram(dirname(file), browser);
  if (browser !== undefined && !isTrusted) {
    diagnostics.push(
      warning(positionOf(origin, ['browser']), {
        code: 'unsafe-browser',
        message: `the browser "${browser}" lies inside the content folder, so it is not run`,
        remedy: 'Remove this setting. If you trust that program, give its path in PINAKES_BROWSER.',
      }),
    );
  }
  const kept = { ...fields, ...(isKnown && { encoding }), ...(isTrusted && { browser }) };
  return { settings: withDefaults(kept, origin), preface: prose };
}
