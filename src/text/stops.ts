/** The full stop that closes a text, or nothing where it ends in a mark that serves as one. */
export const stopAfter = (text: string): string => (/[.?!…]$/.test(text) ? '' : '.');

export const stopped = (text: string): string => text + stopAfter(text);

/** Texts that each end in a full stop, but for the last. */
export const asSentences = (texts: readonly string[]): string =>
  texts.map((text, index) => (index === texts.length - 1 ? text : stopped(text))).join(' ');
