import { pathFits } from '../text/wildcards.js';
import { openingOf } from './files.js';

/** Matches a whole name, in any case, by any of these patterns. */
const called = (patterns: string): RegExp => new RegExp(`^(?:${patterns.split(/\s+/).join('|')})$`, 'i');

/** What systems, editors and tools leave about, by name. `docs/checking.md` lists the same. */
const LITTER: readonly (readonly [RegExp, string])[] = [
  [/^\./, 'hidden'],
  [
    called(String.raw`~\$.* .*~ #.*# .*\.(?:bak|wbk|xlk|tmp|swp|orig|log|crdownload) nohup\.out`),
    'a backup, lock or log',
  ],
  [
    called(String.raw`(?:eh)?thumbs\.db desktop\.ini Icon\r __MACOSX \$RECYCLE\.BIN System\sVolume\sInformation
      lost\+found @eaDir`),
    "the system's own",
  ],
  [called('node_modules'), 'installed packages'],
];

const REPOSITORY =
  called(String.raw`package(?:-lock)?\.json npm-shrinkwrap\.json yarn\.lock pnpm-(?:lock|workspace)\.yaml
  bun\.lockb? pinakes-\d.*\.tgz [jt]sconfig\.json renovate\.json vercel\.json netlify\.toml _config\.yml CITATION\.cff CNAME
  CODEOWNERS Makefile Dockerfile docker-compose\.ya?ml .*\.code-workspace`);

// With a language or a licence's name, as in `README.ru.md` and `LICENSE-MIT`.
const document = (names: string, flags: string): RegExp =>
  new RegExp(
    String.raw`^(?:${names})(?:[._-](?:[a-zA-Z]{2,3}(?:[_-][a-zA-Z]{2,4})?|APACHE))?(?:\.(?:md|markdown|txt|rst))?$`,
    flags,
  );

const GUIDE = document('readme|licen[cs]e|changelog|contributing|code[_-]of[_-]conduct', 'i');
// In small letters these could name a section.
const NOTICE = document('AUTHORS|CHANGES|CONTRIBUTORS|COPYING|HISTORY|NEWS|NOTICE|SECURITY|SUPPORT|TODO', '');

/** Whether a change to this name can never matter. */
export const isLitter = (name: string): boolean => LITTER.some(([pattern]) => pattern.test(name));

/** How many entry blocks a guide may show as samples. With more, it is a list. */
const SAMPLES = 2;

/** With front matter, any of these is an entry after all. */
function isRepositoryDocument(name: string, file: string): boolean {
  const isGuide = GUIDE.test(name);
  if (!isGuide && !NOTICE.test(name)) return false;
  if (!/\.(?:md|markdown)$/i.test(name)) return !/\.(?:bib|ris|csv|tsv|xml|xls|yml|mrc|iso|doc|pdf)$/i.test(name);
  const text = openingOf(file);
  const blocks = text.match(/^\s*(?:```|~~~)+\s*entry/gim)?.length ?? 0;
  return !/^\s*---/.test(text) && blocks <= (isGuide ? SAMPLES : 0);
}

/** The rule by which a file or folder is passed over, given its steps from the content folder and its path on disk. */
export type IgnoreRule = (steps: readonly string[], file: string, isFolder: boolean) => string | undefined;

/** The built-in rules, and the `ignore` setting: a pattern with no slash fits a name at any depth. */
export function ignoreRule(setting: readonly string[] = []): IgnoreRule {
  const patterns = setting.map((typed) => {
    const steps = typed.split(/[/\\]/).filter((step) => step !== '' && step !== '.');
    return { typed, steps: /[/\\]./.test(typed) ? steps : ['**', ...steps] };
  });
  return (steps, file, isFolder) => {
    const name = steps.at(-1) ?? '';
    const litter = LITTER.find(([pattern]) => pattern.test(name));
    if (litter) return litter[1];
    if (!isFolder && (REPOSITORY.test(name) || isRepositoryDocument(name, file))) return "the repository's own";
    const chosen = patterns.find((pattern) => pathFits(pattern.steps, steps));
    return chosen && `"${chosen.typed}" in the ignore setting`;
  };
}
