// Only what Markdown would act on is escaped, so that the file still reads as plain words.
const INLINE =
  /[*`]|\\(?=[\p{P}\p{S}\n]|$)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|<(?=[A-Za-z/!?]|[^\s<>@]{1,64}@)|&(?=#?\w{1,32};)|\[(?=\^)|\](?=[(:[])/gu;
const LINE_OPENING = /^(?:#{1,6}(?= |$)|[-+](?= |$)|-(?=[- ]*$)|=(?==* *$)|>|~(?=~~))/gm;

/** Literal text as Markdown that prints it unchanged, for the middle of a line. */
export const escapeInline = (text: string): string =>
  text
    .replace(INLINE, '\\$&')
    // No backslash can keep `[[id]]` from becoming a reference, but a comment between the brackets does.
    .replace(/\[(?=\[)/g, '[<!-- -->');

/** What `escapeInline` makes of `[[id]]`. */
export const ESCAPED_REFERENCE = /\[<!-- -->\[([^[\]]+)\]\]/g;

/** Keeps each line of Markdown from opening a heading, a list or a quotation. */
export const escapeOpenings = (markdown: string): string =>
  markdown
    .replace(/(?<=\n)[ \t]+|(?<![ \t])[ \t]+(?=\n)/g, '')
    .replace(LINE_OPENING, '\\$&')
    .replace(/^(\d{1,9})([.)])(?= |$)/gm, '$1\\$2');

/** Literal text as Markdown that prints it unchanged. */
export const escapeMarkdown = (text: string): string => escapeOpenings(escapeInline(text));
