import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { error, positionOf, type Diagnostic } from '../model/diagnostic.js';
import type { Settings } from '../model/settings/index.js';
import type { TemplateSource, Theme } from '../model/theme.js';
import { didYouMean } from '../text/suggest.js';
import { readText } from './files.js';
import { filesUnder } from './folder.js';
import { packagePath } from './package-files.js';

const COMMON = 'common';

/** Lays the named theme over the common files, and the content folder's `_theme` and `_templates` over both. */
export function readTheme(folder: string, settings: Settings, diagnostics: Diagnostic[]): Theme {
  const themes = readdirSync(packagePath('themes')).filter((name) => name !== COMMON);
  if (!themes.includes(settings.theme)) {
    const remedy = `${didYouMean(settings.theme, themes)}Use one of: ${themes.join(', ')}.`;
    const message = `unknown theme "${settings.theme}"`;
    diagnostics.push(error(positionOf(settings.origin, ['theme']), { code: 'unknown-theme', message, remedy }));
  }
  const builtIn = [COMMON, ...themes.filter((name) => name === settings.theme)].map((name) =>
    packagePath(`themes/${name}`),
  );
  const files = [...builtIn, join(folder, '_theme')].flatMap(filesUnder);
  const overrides = join(folder, '_templates');
  const templates = [packagePath('templates'), overrides]
    .flatMap(filesUnder)
    .filter(([name]) => name.endsWith('.hbs'))
    .map(([name, file]): [string, TemplateSource] => [
      basename(name, '.hbs'),
      {
        file,
        source: readText(file, { encoding: settings.encoding, diagnostics }) ?? '',
        isOverride: file.startsWith(overrides),
      },
    ]);
  return {
    files: new Map(files.map(([name, file]) => [name, () => readFileSync(file)])),
    templates: new Map(templates),
  };
}
