/** What became of the records of one exported file. It is no warning: a sound file has one too. */
export interface Account {
  readonly file: string;
  readonly records: number;
  /** The source's fields that are kept under `extra` and are not bookkeeping, the commonest first. */
  readonly unprinted: readonly { readonly field: string; readonly records: number }[];
}

/** The closing line for each file that has unprinted fields: `a.bib: kept but not printed: city (217)`. */
export const accountLines = (accounts: readonly Account[] = []): string[] =>
  accounts.flatMap(({ file, unprinted }) => {
    const counts = unprinted.map(({ field, records }) => `${field} (${records.toLocaleString('en')})`);
    return counts.length > 0 ? `${file}: kept but not printed: ${counts.join(', ')}` : [];
  });

/** For a result, which has `accounts` only where an exported file was read. */
export const accounted = ({
  accounts,
}: {
  readonly accounts?: readonly Account[];
}): { accounts?: readonly Account[] } => (accounts?.length ? { accounts } : {});
