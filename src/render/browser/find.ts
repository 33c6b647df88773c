import { existsSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';

const COMMANDS = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
  'microsoft-edge-stable',
];
const MAC_APPLICATIONS = ['Google Chrome', 'Chromium', 'Microsoft Edge'];
const WINDOWS_PROGRAMS = [
  'Google/Chrome/Application/chrome.exe',
  'Chromium/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
];

/** Where Chrome, Chromium and Edge usually stand on a platform. */
export function usualPlaces(platform: NodeJS.Platform, env: NodeJS.ProcessEnv): string[] {
  if (platform === 'win32') {
    const roots = [env['PROGRAMFILES'], env['PROGRAMFILES(X86)'], env['LOCALAPPDATA']].filter(
      (root) => root !== undefined,
    );
    return WINDOWS_PROGRAMS.flatMap((program) => roots.map((root) => join(root, program)));
  }
  if (platform === 'darwin') {
    const roots = ['/Applications', join(homedir(), 'Applications')];
    return MAC_APPLICATIONS.flatMap((name) => roots.map((root) => join(root, `${name}.app/Contents/MacOS`, name)));
  }
  const folders = [...(env['PATH']?.split(delimiter) ?? []), '/usr/bin', '/snap/bin'].filter(Boolean);
  return [
    ...COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command))),
    '/opt/google/chrome/chrome',
  ];
}

/** The browsers that are there, each once, however many links lead to it. */
export function installedBrowsers(): string[] {
  const found = usualPlaces(process.platform, process.env).filter((path) => existsSync(path));
  const targets = found.map((path) => realpathSync(path));
  return found.filter((_, index) => targets.indexOf(targets[index] ?? '') === index);
}
