import type { Problem } from '../model/diagnostic.js';

/** Any control character but the tab and line ends. */
export const CONTROL = /[^\P{Cc}\t\n\r]/u;

/** Word keeps its non-breaking hyphen as U+001E and its line and page breaks as U+000B and U+000C. */
export const withoutControls = (text: string): string =>
  text.replace(new RegExp(CONTROL, 'gu'), (mark) => (mark === '\x1e' ? '-' : '\v\f\x85'.includes(mark) ? ' ' : ''));

/** For a text that has one, at `index`. */
export function controlProblem(text: string, index: number): Problem {
  const code = text.charCodeAt(index).toString(16).toUpperCase().padStart(4, '0');
  const words = withoutControls(text.slice(Math.max(0, index - 15), index + 15))
    .replace(/\s+/g, ' ')
    .trim();
  return {
    code: 'control-character',
    message: `an invisible control character (U+${code}) is left out of "${words}"`,
    remedy: 'Check these words, and type them afresh. Such characters come along with copied text.',
  };
}
