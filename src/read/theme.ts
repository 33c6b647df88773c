import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { error, positionOf, type Diagnostic } from '../model/diagnostic.js';
import type { Settings } from '../model/settings/index.js';
import type { TemplateSource, Theme } from '../model/theme.js';
import { didYouMean } from '../text/suggest.js';
import { readText } from './files.js';
import { filesUnder } from './folder.js';
import { packagePath } from './package-files.js';

const COMMON = 'common';

/** What the content folder has in `_theme` and `_templates`, as `[path with slashes, path on disk]`. */
export interface ThemeFiles {
  readonly files: readonly (readonly [string, string])[];
  readonly templates: readonly (readonly [string, string])[];
}

/** Lays the named theme over the common files, and the content folder's `_theme` and `_templates` over both. */
export function readTheme(own: ThemeFiles, settings: Settings, diagnostics: Diagnostic[]): Theme {
  const themes = readdirSync(packagePath('themes')).filter((name) => name !== COMMON);
  if (!themes.includes(settings.theme)) {
    const remedy = `${didYouMean(settings.theme, themes)}Use one of: ${themes.join(', ')}.`;
    const message = `unknown theme "${settings.theme}"`;
    diagnostics.push(error(positionOf(settings.origin, ['theme']), { code: 'unknown-theme', message, remedy }));
  }
  const builtIn = [COMMON, ...themes.filter((name) => name === settings.theme)].map((name) =>
    packagePath(`themes/${name}`),
  );
  const files = [...builtIn.flatMap(filesUnder), ...own.files];
  const overrides = new Set(own.templates.map(([, file]) => file));
  const templates = [...filesUnder(packagePath('templates')), ...own.templates]
    .filter(([name]) => name.endsWith('.hbs'))
    .map(([name, file]): [string, TemplateSource] => [
      basename(name, '.hbs'),
      {
        file,
        source: readText(file, { encoding: settings.encoding, diagnostics }) ?? '',
        isOverride: overrides.has(file),
      },
    ]);
  return {
    files: new Map(files.map(([name, file]) => [name, () => readFileSync(file)])),
    templates: new Map(templates),
  };
}
