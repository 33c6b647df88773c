import { existsSync, lstatSync } from 'node:fs';
import { basename } from 'node:path';
import type { Content } from '../model/content.js';
import { hasErrors, startOf, warning, type Diagnostic, type Problem } from '../model/diagnostic.js';
import type { FileUse } from '../model/files.js';
import { Memo } from '../model/memo.js';
import { lazy } from '../text/collect.js';
import { withAddresses } from './addresses.js';
import { amend } from './amendments.js';
import { emptyHarvest, type Harvest } from './entry-files.js';
import { FileCache } from './file-cache.js';
import { settleIds } from './made-up-ids.js';
import { recognised } from './numbers.js';
import { isNative, readRecordFiles, type NativeReading, type RecordFile } from './records.js';
import { surveyFolder, type Survey } from './survey.js';
import type { ThemeFiles } from './theme.js';

export { defaultFolder } from './survey.js';

export interface ReadFolder {
  readonly content: Content;
  readonly diagnostics: Diagnostic[];
  /** Every file, and what became of it. */
  readonly files: () => readonly FileUse[];
  readonly themeFiles: ThemeFiles;
}

/** A survey with what each step of its plan has yielded. */
interface Reading {
  readonly survey: Survey;
  readonly harvests: readonly Harvest[];
  /** Where in the plan each file of records stands. */
  readonly places: () => ReadonlyMap<string, number>;
}

const EMPTY: Problem = {
  code: 'no-entry',
  message: 'this folder holds no entries, so the bibliography is empty',
  remedy: 'Check that it is the right folder. "pinakes check --files" says what became of each file.',
};

/** Reads and checks a content folder. `style` overrides the setting. When `watched`, it reads again only what changed. */
export class ContentReader {
  private readonly cache: FileCache | undefined;
  private readonly memo = new Memo();
  private last: Reading | undefined;

  constructor(
    private readonly path: string,
    private readonly style?: string,
    watched = false,
  ) {
    this.cache = watched ? new FileCache() : undefined;
  }

  /** `touched` are all the files that changed since the last reading. Without it, every file is asked. */
  async read(touched?: Iterable<string>, readNatives?: NativeReading): Promise<ReadFolder> {
    const { last } = this;
    this.last = undefined;
    const changed = last && touched && [...touched];
    const reading =
      (changed && (await this.readTouched(last, changed))) ?? (await this.readWhole(changed, readNatives));
    if (this.cache) this.last = reading;
    return this.assembled(reading);
  }

  private async readWhole(touched: readonly string[] | undefined, readNatives?: NativeReading): Promise<Reading> {
    this.cache?.turn();
    const survey = surveyFolder(this.path, this.cache, this.style);
    const { plan, account } = survey;
    // A path that the listing spells otherwise could be that of any file.
    if (touched?.every((file) => account.has(file) || !existsSync(file))) this.cache?.suspect(touched);
    const read = await this.readRecords(
      plan.filter((step) => 'file' in step),
      survey,
      readNatives,
    );
    return {
      survey,
      harvests: plan.map((step) =>
        'file' in step ? (read.get(step.file) ?? emptyHarvest()) : { ...emptyHarvest(), sections: [step] },
      ),
      places: lazy(() => new Map(plan.flatMap((step, place) => ('file' in step ? [[step.file, place] as const] : [])))),
    };
  }

  /** Most edits save a file of entries, and leave the survey as it was. For any other, returns nothing. */
  private async readTouched(last: Reading, touched: readonly string[]): Promise<Reading | undefined> {
    this.cache?.suspect(touched);
    const { survey, places } = last;
    const harvests = [...last.harvests];
    for (const file of touched) {
      const place = places().get(file);
      // An editor's passing copy has come and gone.
      if (place === undefined && !survey.account.has(file) && !existsSync(file)) continue;
      const isStillRead =
        lstatSync(file, { throwIfNoEntry: false })?.isFile() && !survey.ignored([basename(file)], file, false);
      if (place === undefined || !isNative(file) || !isStillRead) return undefined;
      const read = await this.readRecords([survey.plan[place] as RecordFile], survey);
      harvests[place] = read.get(file) ?? emptyHarvest();
    }
    return { survey, harvests, places };
  }

  private readRecords(
    files: readonly RecordFile[],
    { content }: Survey,
    readNatives?: NativeReading,
  ): Promise<Map<string, Harvest>> {
    const { language, encoding } = content.settings;
    return readRecordFiles(files, { language, encoding, cache: this.cache }, readNatives);
  }

  private assembled({ survey, harvests }: Reading): ReadFolder {
    const { memo, path } = this;
    const all = <Value>(name: string, pick: (harvest: Harvest) => readonly Value[]): readonly Value[] =>
      memo.all(name, harvests, pick);
    const diagnostics = [...survey.diagnostics];
    const records = amend(
      settleIds(
        all('entries', ({ entries }) => entries),
        memo,
      ),
      all('amendments', ({ amendments = [] }) => amendments),
      diagnostics,
    );
    const { published } = survey.content;
    const typed: Content = {
      ...survey.content,
      ...records,
      sections: all('sections', ({ sections }) => sections),
      unreadIds: all('unreadIds', ({ unreadIds }) => unreadIds),
      accounts: all('accounts', ({ account }) => (account ? [account] : [])),
      published: published && recognised(published, records.entries, memo),
      translations: survey.translations.withAnnotations(records.entries, diagnostics),
    };
    const content = withAddresses(typed, path, diagnostics, memo);
    const account = survey.account.closed(Array.from(content.attachments?.values() ?? [], ({ source }) => source));
    const found = diagnostics.concat(
      account.diagnostics,
      all('diagnostics', (harvest) => harvest.diagnostics),
    );
    if (typed.entries.length === 0 && !hasErrors(found) && !found.some(({ code }) => code === EMPTY.code))
      found.push(warning(startOf(path), EMPTY));
    return { content, diagnostics: found, files: account.files, themeFiles: survey.themeFiles };
  }
}

/** Reads and checks a content folder once. */
export const readContent = (path: string): Promise<ReadFolder> => new ContentReader(path).read();
