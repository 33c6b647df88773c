// A file that holds the whole list is made a few items at a time. As one string it would be copied several times over,
// at two bytes a character, and fresh memory is slow.

const ITEMS_AT_ONCE = 100;

/** The pieces as UTF-8. */
export function bytesOf(pieces: Iterable<string>): Buffer {
  let bytes = Buffer.allocUnsafe(2 ** 16);
  let length = 0;
  for (const piece of pieces) {
    const most = length + 3 * piece.length;
    if (most > bytes.length) {
      const larger = Buffer.allocUnsafe(4 * most);
      bytes.copy(larger, 0, 0, length);
      bytes = larger;
    }
    length += bytes.write(piece, length);
  }
  return bytes.subarray(0, length);
}

export function* batchesOf<Item>(items: readonly Item[]): Generator<readonly Item[]> {
  for (let start = 0; start < items.length; start += ITEMS_AT_ONCE) yield items.slice(start, start + ITEMS_AT_ONCE);
}

/** The same text in fewer pieces. */
export function* joined(pieces: readonly string[]): Generator<string> {
  for (const batch of batchesOf(pieces)) yield batch.join('');
}

/** A list that `jsonPieces` makes as it goes. */
export class Rows<Row> {
  private constructor(readonly batches: () => Iterable<readonly Row[]>) {}

  /** Stands for `items.map(make)`. */
  static of<Item, Row>(items: readonly Item[], make: (item: Item) => Row): Rows<Row> {
    return new Rows(function* () {
      for (const batch of batchesOf(items)) yield batch.map(make);
    });
  }
}

function* listPieces(batches: Iterable<readonly unknown[]>): Generator<string, void> {
  let sign = '';
  yield '[';
  for (const batch of batches) {
    yield sign;
    yield JSON.stringify(batch).slice(1, -1);
    sign = ',';
  }
  yield ']';
}

function* fieldPieces(value: object): Generator<string, void> {
  const fields = Object.entries(value).filter(([, inner]) => inner !== undefined);
  for (const [at, [name, inner]] of fields.entries()) {
    yield `${at > 0 ? ',' : '{'}${JSON.stringify(name)}:`;
    yield* jsonPieces(inner);
  }
  yield '}';
}

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** What `JSON.stringify` gives, where a value or a field at any depth may be `Rows`. */
export function* jsonPieces(value: unknown): Generator<string, void> {
  if (value instanceof Rows) yield* listPieces(value.batches());
  else if (Array.isArray(value)) yield* listPieces(batchesOf(value));
  else if (isObject(value) && Object.values(value).some(isObject)) yield* fieldPieces(value);
  else yield JSON.stringify(value);
}
