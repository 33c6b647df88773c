import { placeOf } from '../check/place.js';
import type { StyleChoice } from '../describe/index.js';
import { unprintedFields } from '../describe/unprinted/index.js';
import { warning, type Diagnostic } from '../model/diagnostic.js';
import { Memo } from '../model/memo.js';
import type { Entry } from '../model/record/index.js';

/** A warning for each typed field that the style passes over. `linked` are the entries that get described. */
export function unprintedWarnings(
  typed: readonly Entry[],
  linked: readonly Entry[],
  choice: StyleChoice,
  memo = new Memo(),
): Diagnostic[] {
  const find = memo.cached('unprinted.finder', () => unprintedFields(choice))(memo);
  const byOrigin = new Map(typed.map((entry) => [entry.origin, entry]));
  return linked.flatMap(
    memo.cached('unprinted', (entry: Entry) =>
      find(byOrigin.get(entry.origin) ?? entry, entry).map(({ path, ...problem }) =>
        warning(placeOf(entry.origin, path), problem),
      ),
    ),
  );
}
