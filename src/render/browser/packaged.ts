import { createReadStream, createWriteStream, existsSync } from 'node:fs';
import { mkdir, mkdtemp, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { basename, delimiter, dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { brotliDecompressSync, createBrotliDecompress } from 'node:zlib';

/** A way to start a browser. */
export interface Launcher {
  readonly executablePath: string;
  readonly headless: true | 'shell';
  readonly env?: NodeJS.ProcessEnv;
}

const TAR_BLOCK = 512;
const FONT_CONFIGURATION = '<fontconfig><dir prefix="relative">.</dir></fontconfig>';

/** The folder of the optional `@sparticuz/chromium`, whose browser runs on Linux and Intel or AMD only. */
function packageFolder(): string | undefined {
  if (process.platform !== 'linux' || process.arch !== 'x64') return undefined;
  try {
    return join(createRequire(import.meta.url).resolve('@sparticuz/chromium'), '../../..');
  } catch {
    return undefined;
  }
}

/** Writes the plain files of a `.tar.br` side by side into a folder. */
async function unpackArchive(archive: string, folder: string): Promise<void> {
  const tar = brotliDecompressSync(await readFile(archive));
  await mkdir(folder, { recursive: true });
  for (let at = 0; tar[at];) {
    const field = (start: number, end: number): string =>
      tar.toString('utf8', at + start, at + end).split('\0')[0] ?? '';
    const size = parseInt(field(124, 136), 8);
    const body = tar.subarray(at + TAR_BLOCK, at + TAR_BLOCK + size);
    if (field(156, 157) === '0') await writeFile(join(folder, basename(field(0, 100))), body);
    at += TAR_BLOCK * (1 + Math.ceil(size / TAR_BLOCK));
  }
}

/**
 * The package's own unpacking goes into the temporary folder that all users share, and takes a file cut short by
 * Ctrl-C for a whole one ever after. This goes into the user's cache, and appears there whole or not at all.
 */
async function unpack(archives: string, folder: string, signal?: AbortSignal): Promise<void> {
  await mkdir(dirname(folder), { recursive: true });
  const draft = await mkdtemp(`${folder}-`);
  try {
    const program = createWriteStream(join(draft, 'chromium'), { mode: 0o755 });
    const expand = createBrotliDecompress({ chunkSize: 2 ** 21 });
    await pipeline(createReadStream(join(archives, 'chromium.br')), expand, program, { signal });
    await unpackArchive(join(archives, 'swiftshader.tar.br'), draft);
    await unpackArchive(join(archives, 'al2023.tar.br'), join(draft, 'lib'));
    await unpackArchive(join(archives, 'fonts.tar.br'), join(draft, 'fonts'));
    await writeFile(join(draft, 'fonts/fonts.conf'), FONT_CONFIGURATION);
    await rename(draft, folder);
  } catch (cause) {
    // Another build may have unpacked it meanwhile.
    if (!existsSync(folder)) throw cause;
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
}

/** Ways to start the packaged browser: with the system's libraries, then with the NSS and Expat that come with it. */
export async function packagedBrowsers(signal?: AbortSignal): Promise<Launcher[]> {
  const source = packageFolder();
  if (source === undefined) return [];
  const { version } = JSON.parse(await readFile(join(source, 'package.json'), 'utf8')) as { version: string };
  const folder = join(process.env['XDG_CACHE_HOME'] || join(homedir(), '.cache'), 'pinakes', `chromium-${version}`);
  if (!existsSync(folder)) await unpack(join(source, 'bin'), folder, signal);
  // Chromium needs at least one font of the system, and a bare server has none.
  const env = { ...process.env, FONTCONFIG_FILE: join(folder, 'fonts/fonts.conf') };
  const libraries = [join(folder, 'lib'), process.env['LD_LIBRARY_PATH']].filter(Boolean).join(delimiter);
  const launcher = { executablePath: join(folder, 'chromium'), headless: 'shell' } as const;
  return [
    { ...launcher, env },
    { ...launcher, env: { ...env, LD_LIBRARY_PATH: libraries } },
  ];
}
