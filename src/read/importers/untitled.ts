/** What a foreign record without a title gets, since no record is dropped. */
export const UNTITLED = { title: '[Untitled]', doubt: 'the record has no title' } as const;
