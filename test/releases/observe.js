// Records what a user of the project in a release's fixture relies on. Run against the release itself, it writes that
// fixture's expected.json:  node test/releases/observe.js BUILT_CHECKOUT test/fixtures/releases/COMMIT
import { spawn } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { extractText } from 'unpdf';

/** Runs Node to its end, or stops it once `isReady` says so of a command that never ends. */
function run(args, cwd, isReady) {
  const child = spawn(process.execPath, args, { cwd, env: { ...process.env, PINAKES_LANGUAGE: 'en' } });
  const output = { stdout: '', stderr: '' };
  for (const name in output) child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  let wasReady = false;
  const timer = isReady && setInterval(() => !wasReady && (wasReady = isReady(output)) && child.kill(), 100);
  return new Promise((done) =>
    child.on('close', (status) => {
      clearInterval(timer);
      done({ ...output, status: wasReady ? 'running' : status });
    }),
  );
}

const EXPORTED_IDS = /^@\w+\{(.*),$|^ID {2}- (.*?)\r?$|^ {4}"id": "(.*)",$|tag="001">(.*)<|^([a-z][\w-]*),/gm;

async function observeCommand(line, main, cwd) {
  const args = line.split(' ');
  const isReady = args.includes('--watch')
    ? () => existsSync(join(cwd, args.at(-1), 'index.html'))
    : args[0] === 'serve' && (({ stdout, stderr }) => /http:\/\//.test(stdout + stderr));
  const { status, stdout } = await run([main, ...args], cwd, isReady);
  if (args[0] === 'format') return { status, output: args.includes('--json') ? JSON.parse(stdout) : stdout };
  if (args[0] === 'export') return { status, ids: [...stdout.matchAll(EXPORTED_IDS)].map((m) => m.slice(1).join('')) };
  if (!args.includes('--json')) return { status };
  const places = JSON.parse(stdout).filter(({ code }) => code === 'doubt');
  return { status, doubts: places.map(({ line, column, severity }) => ({ line, column, severity })) };
}

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((name) => name.replaceAll('\\', '/'))
    .filter((name) => /\.\w+$/.test(name))
    .sort();

/** A page's text block by block, with the address of each link. Citation files are not a template's doing. */
const linesOf = (html) => [
  ...new Set(
    html
      .replace(/<(script|head)\b[^]*?<\/\1>/g, '')
      .replace(/<pre\b[^>]*>[^<][^]*?<\/pre>/g, '<p>(citation)</p>')
      .replace(/<a\b[^>]*? href="([^"]*)"[^>]*>/g, '\n→ $1\n')
      .replace(/<\/?(?:p|div|li|h\d|d[dt]|a|nav|article|summary)\b[^>]*>/g, '\n')
      .replace(/<[^>]*>|[\u00ad\u2060]/g, '')
      .split('\n')
      .map((line) => line.replace(/\s+/g, ' ').trim())
      .filter(Boolean),
  ),
];

/** The words of a PDF, which stay however its lines and pages are broken. */
async function wordsOf(file) {
  const { text } = await extractText(new Uint8Array(readFileSync(file)), { mergePages: false });
  const joined = text.join('\n').replace(/[-‐\u00ad]\n/g, '');
  return [...new Set(joined.toLowerCase().match(/\p{L}{4,}/gu))].sort();
}

/** `exact` must hold as it is, though objects may gain keys. Each list in `least` may gain items. */
export async function observe(checkout, fixture) {
  const cwd = mkdtempSync(join(tmpdir(), 'pinakes-release-'));
  const text = (path) => readFileSync(join(cwd, path), 'utf8');
  try {
    cpSync(join(fixture, 'project'), cwd, { recursive: true });
    mkdirSync(join(cwd, 'node_modules'));
    symlinkSync(resolve(checkout), join(cwd, 'node_modules/pinakes'), 'junction');
    const [exact, least] = [{}, {}];
    for (const line of readFileSync(join(fixture, 'commands.txt'), 'utf8').trim().split(/\r?\n/))
      exact[`pinakes ${line}`] = await observeCommand(line, resolve(checkout, 'dist/cli/main.js'), cwd);
    const program = await run(['program.mjs'], cwd);
    exact['program.mjs'] = program.status === 0 ? JSON.parse(program.stdout) : program.stderr;

    for (const site of ['_site', ...readdirSync(join(cwd, 'sites')).map((name) => `sites/${name}`)]) {
      if (!existsSync(join(cwd, site, 'bibliography.json'))) continue;
      const { entries, indexes } = JSON.parse(text(`${site}/bibliography.json`));
      exact[`${site}/bibliography.json`] = site === '_site' ? { entries, indexes } : { entries };
    }
    for (const name of ['custom.css', 'site.css', 'about.txt']) exact[`theme/${name}`] = text(`_site/theme/${name}`);
    const routes = filesIn(join(cwd, '_site')).filter((name) => !/^(?:\.|data\/|theme\/fonts\/)/.test(name));
    least['routes'] = routes;
    least['documents'] = filesIn(join(cwd, 'other')).filter((name) => /\.(?:pdf|docx)$/.test(name));
    for (const page of routes.filter((name) => name.endsWith('.html'))) least[page] = linesOf(text(`_site/${page}`));
    least['the book'] = await wordsOf(join(cwd, '_site/bibliography.pdf'));
    least['the cards'] = await wordsOf(join(cwd, 'other/cards.pdf'));
    return { exact, least };
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [checkout, fixture] = process.argv.slice(2);
  const rows = (table) => Object.entries(table).map((row) => row.map((cell) => JSON.stringify(cell)).join(': '));
  const { exact, least } = await observe(checkout, fixture);
  const json = `{"exact": {\n${rows(exact).join(',\n')}\n}, "least": {\n${rows(least).join(',\n')}\n}}\n`;
  writeFileSync(join(fixture, 'expected.json'), json);
}
