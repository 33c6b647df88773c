import type { Progress } from '../model/output.js';
import { spoken } from './say.js';

const WIDTH = 24;

/** A progress bar on a terminal, and nothing anywhere else. `clear` takes it off the screen. */
export function progressBar(stream: NodeJS.WriteStream = process.stderr): { progress: Progress; clear: () => void } {
  let shown = '';
  const show = (line: string): void => {
    if (stream.isTTY && line !== shown) stream.write(`\r\x1b[K${line}`);
    shown = line;
  };
  return {
    progress(step, done, total) {
      const share = total > 0 ? Math.min(1, done / total) : 0;
      show(
        `${'█'.repeat(Math.round(share * WIDTH)).padEnd(WIDTH, '░')} ${String(Math.floor(share * 100)).padStart(3)}% ${spoken(step)}`,
      );
    },
    clear: () => show(''),
  };
}
