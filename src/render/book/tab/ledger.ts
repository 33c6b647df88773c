import type { Fault } from './types.js';

export interface Ledger {
  /** Notes the text that a block has before it is divided into pages. */
  expect(id: number, text: string): void;
  /** Notes the next piece of a block that stands on a page. */
  place(id: number, text: string): Fault[];
  /** The blocks with text that no page has. */
  outstanding(): Fault[];
}

/** Checks that the pieces of every block, joined in the order of the pages, are exactly its text. */
export function createLedger(): Ledger {
  const awaited = new Map<number, string>();
  const written = (text: string): string => text.replaceAll('\u00ad', '');
  return {
    expect: (id, text) => void awaited.set(id, written(text)),
    place(id, text) {
      const piece = written(text);
      const rest = awaited.get(id) ?? '';
      const isNext = rest.startsWith(piece);
      if (isNext && rest.length > piece.length) awaited.set(id, rest.slice(piece.length));
      else awaited.delete(id);
      return isNext ? [] : [{ id, kind: rest.includes(piece) ? 'lost' : 'doubled' }];
    },
    outstanding: () => [...awaited].filter(([, rest]) => rest.trim() !== '').map(([id]) => ({ id, kind: 'lost' })),
  };
}
