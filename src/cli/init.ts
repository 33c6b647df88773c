import { init, type InitOptions } from '../commands/init.js';
import { EXIT } from './report.js';
import { say } from './say.js';

export function runInit(folder: string, options: InitOptions): number {
  init(folder, options);
  const typed = /\s/.test(folder) ? `"${folder}"` : folder;
  say(`A small bibliography is ready in ${typed}. Next:
  pinakes serve ${typed}    shows it in your browser, and follows your edits
  pinakes build ${typed}    writes the site and the book into _site`);
  return EXIT.done;
}
