import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, parse } from 'node:path';
import { changeSettings, settingsIn } from '../edit/index.js';
import { openFile } from '../edit/save.js';
import { hasErrors, startOf, type Diagnostic, type Position } from '../model/diagnostic.js';
import type { Entry } from '../model/record/index.js';
import { groupBy } from '../text/collect.js';
import { guessLanguage } from '../text/script.js';
import { planImport, type ImportOptions, type ImportPlan } from './import.js';
import { readSources } from './import/sources.js';

export type FileOptions = Pick<ImportOptions, 'encoding' | 'keepNumbers'>;

/** A typed list or an export, imported into a folder that lasts for one build. */
export class Passing {
  private constructor(
    private readonly file: string,
    readonly folder: string,
    readonly plan: ImportPlan,
  ) {}

  static async of(file: string, { encoding, keepNumbers }: FileOptions): Promise<Passing> {
    const diagnostics: Diagnostic[] = [];
    const folder = mkdtempSync(join(tmpdir(), 'pinakes-'));
    try {
      const plan = await planImport(
        readSources([file], diagnostics),
        { to: folder, encoding, keepNumbers },
        diagnostics,
      );
      if (hasErrors(diagnostics)) return new Passing(file, folder, plan);
      // Nothing here is kept, so the care that saving takes would only cost time.
      const written = plan.writes.filter(({ file: path }) => plan.files.includes(path));
      for (const { file: path, text } of written) writeFileSync(path, text);
      const index = openFile(join(folder, '_index.md'));
      const titles = written.slice(0, 200).map(({ text }) => /^title: (.*)/m.exec(text)?.[1]);
      const settings = {
        title: parse(file).name,
        language: guessLanguage(titles.join(' '), 'en'),
        ...settingsIn(index).fields,
      };
      writeFileSync(index.file, changeSettings(index, settings));
      return new Passing(file, folder, plan);
    } catch (cause) {
      rmSync(folder, { recursive: true, force: true });
      throw cause;
    }
  }

  /** The diagnostics at the lines of the file that their entries came from. */
  traced(diagnostics: readonly Diagnostic[], entries: readonly Entry[]): Diagnostic[] {
    const byFile = groupBy(entries, ({ origin }) => origin.file);
    const sourceOf = ({ file, line }: Position): Position => {
      const entry = byFile.get(file)?.findLast(({ origin }) => origin.line <= line);
      return this.plan.origins.get(entry?.id ?? '') ?? startOf(this.file);
    };
    const told = (text: string): string =>
      text.replace(/\S*pinakes-\w{6}[/\\]([^\s:]+):(\d+)/g, (_, name: string, line: string) => {
        const at = sourceOf(startOf(join(this.folder, basename(name)), Number(line)));
        return `${at.file}:${at.line}`;
      });
    const own = diagnostics.map((each) =>
      each.file.startsWith(this.folder)
        ? { ...each, ...sourceOf(each), message: told(each.message), remedy: told(each.remedy) }
        : each,
    );
    return [...this.plan.diagnostics, ...own.sort((a, b) => a.line - b.line)];
  }

  remove(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }
}
