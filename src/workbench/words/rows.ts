/** A table with a row on each line: its key, then its cells, parted by `|`. Words in ‹ › are what is typed. */
export const rowsOf = (table: string): Map<string, readonly string[]> =>
  new Map(
    table
      .trim()
      .split('\n')
      .map((line) => {
        const [key = '', ...cells] = line.replace(/[‹›]/g, '`').split('|');
        return [key, cells];
      }),
  );
