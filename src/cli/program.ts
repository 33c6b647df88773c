import { readFileSync } from 'node:fs';
import { Command, CommanderError, Option } from 'commander';
import { packagePath } from '../read/package-files.js';
import type { FormatFlags } from './format.js';
import { withSpokenHelp } from './help.js';
import { EXIT, reportFailure } from './report.js';
import { spoken } from './say.js';

const CONTENT = ['[CONTENT]', 'the folder with your entries (default: "content", or the one that you are in)'] as const;
const STYLE = [
  '--style <ID>',
  'the cataloguing rules: isbd, isbd-g, gost-2003, gost-2018, georgia-2009, georgia-1954 or ussr-1970',
] as const;
const ENCODING = [
  '--encoding <NAME>',
  'for files that are not in Unicode, such as windows-1251 or georgian-ps',
] as const;
const KEEP_NUMBERS = ['--keep-numbers', "keep a typed list's own numbers, with their letters and gaps"] as const;

const EXAMPLES = `
To begin:
  pinakes edit mine        opens the workbench in your browser, to start or continue the folder "mine"

Or, to write the files yourself:
  pinakes init mine        makes a small bibliography in the folder "mine"
  pinakes serve mine       shows it in your browser, and follows your edits
  pinakes build mine       writes the site and the book into "_site"

"pinakes COMMAND --help" explains a command.`;

/** Each command is loaded only when it runs, so that the help appears at once. */
function createProgram(finish: (status: number) => void): Command {
  const { version } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8')) as { version: string };
  const program = withSpokenHelp(new Command('pinakes'))
    .description('Turns a folder of Markdown files into a numbered, indexed bibliography: a web site and a book.')
    .version(version)
    .addHelpText('after', spoken(EXAMPLES))
    .showHelpAfterError(spoken('Add --help to see how the command is used.'))
    .exitOverride();

  program
    .command('edit')
    .description('write the bibliography in your browser, with forms instead of files')
    .argument(...CONTENT)
    .option('--port <N>', 'the number in the address (default: the first free one from 4100)')
    .option('--no-open', 'only print the address, and open no browser')
    .action(async (content: string | undefined, flags: object) =>
      finish(await (await import('./edit.js')).runEdit({ content, ...flags })),
    );

  program
    .command('init')
    .description('make a small working bibliography to start from')
    .argument('<DIR>', 'a new or empty folder')
    .option('--language <CODE>', 'en (English), ka (Georgian) or ru (Russian)', 'en')
    .action(async (folder: string, flags: object) => finish((await import('./init.js')).runInit(folder, flags)));

  program
    .command('build')
    .description('write the web site and the book')
    .argument(
      CONTENT[0],
      'the folder with your entries (default: "content", or the one that you are in), or one typed list or exported file',
    )
    .option('--out <DIR>', 'the folder to write into', '_site')
    .option('--no-pdf', 'leave out the book, which takes the longest')
    .option('--docx', 'also write the book as a Word file')
    .option('--cards', 'also write catalogue cards')
    .option('--language <CODES>', 'make the book in another language of the site, or in several: ka,en')
    .option(...STYLE)
    .option('--strict', 'stop at warnings too, not only at errors')
    .option('--watch', 'build again after every edit, until Ctrl-C')
    .option(...ENCODING)
    .option(...KEEP_NUMBERS)
    .action(async (content: string, flags: { out: string }) =>
      finish(await (await import('./build.js')).runBuild({ content, ...flags })),
    );

  program
    .command('serve')
    .description('show the site in your browser, and follow every edit')
    .argument(...CONTENT)
    .option('--port <N>', 'the number in the address (default: the first free one from 4000)')
    .option(...STYLE)
    .action(async (content: string, flags: object) =>
      finish(await (await import('./serve.js')).runServe({ content, ...flags })),
    );

  program
    .command('check')
    .description('list every error and doubtful place, and write nothing')
    .argument(...CONTENT)
    .option(...STYLE)
    .option('--strict', 'fail on warnings too')
    .option('--all', 'print every warning, where a terminal would gather those of one kind')
    .option('--files', 'list every file, and whether it is read, published, ignored or skipped')
    .option('--json', 'print the list as JSON, for other programs')
    .action(async (content: string, flags: object) =>
      finish(await (await import('./check.js')).runCheck({ content, ...flags })),
    );

  program
    .command('freeze')
    .description("fix the entries' numbers, so that later editions keep them")
    .argument(...CONTENT)
    .option(...STYLE)
    .action(async (content: string, flags: object) =>
      finish(await (await import('./freeze.js')).runFreeze({ content, ...flags })),
    );

  program
    .command('format')
    .description('print the descriptions of the entries in some files, unnumbered')
    .argument('<FILE...>', 'Markdown, YAML or exported files')
    .option(...STYLE)
    .option(
      '--option <KEY=VALUE>',
      "one of the style's alternatives; may be repeated",
      (pair: string, pairs: string[] = []) => [...pairs, pair],
    )
    .option(...ENCODING)
    .option('--json', 'print [{id, text}] as JSON, for other programs')
    .action(async (files: string[], flags: FormatFlags) =>
      finish(await (await import('./format.js')).runFormat(files, flags)),
    );

  program
    .command('import')
    .description('turn exported files and typed lists into Markdown entries')
    .argument(
      '<FILE...>',
      'exports of reference managers, databases or catalogues, a table, a typed list in TXT or DOCX, or zotero:groups/ID',
    )
    .requiredOption('--to <DIR>', 'the folder to write into; a record that is there already is not written again')
    .option('--update', 'take what has changed at the source, and keep what was changed here')
    .addOption(new Option('--prefer <SIDE>', 'with --update, the side that wins a clash').choices(['here', 'source']))
    .option('--dry-run', 'say what would be written, and write nothing')
    .option(...KEEP_NUMBERS)
    .option(...ENCODING)
    .action(async (files: string[], flags: { to: string }) =>
      finish(await (await import('./import.js')).runImport(files, flags)),
    );

  program
    .command('export')
    .description("print the records in another program's format")
    .argument(...CONTENT)
    .requiredOption('--format <ID>', 'csl-json, biblatex, ris, csv or marcxml')
    .action(async (content: string, flags: { format: string }) =>
      finish(await (await import('./export.js')).runExport({ content, ...flags })),
    );

  return program;
}

/** Runs the command line, and returns its exit status. */
export async function run(args: readonly string[]): Promise<number> {
  let status: number = EXIT.done;
  try {
    await createProgram((result) => (status = result)).parseAsync(args, { from: 'user' });
    return status;
  } catch (cause) {
    if (cause instanceof CommanderError) return cause.exitCode === 0 ? EXIT.done : EXIT.usage;
    return reportFailure(cause);
  }
}
