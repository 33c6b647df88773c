import { placeOf } from '../check/place.js';
import type { StyleChoice } from '../describe/index.js';
import { unprintedFields } from '../describe/unprinted/index.js';
import { typedAs, type Source } from '../model/content.js';
import { warning, type Diagnostic } from '../model/diagnostic.js';
import { Memo } from '../model/memo.js';
import type { Entry } from '../model/record/index.js';

/** The list of sources describes each as an item in its own right. */
const asEntry = ({ instalments, section, ...source }: Source): Entry => ({
  ...source,
  type: source.type ?? 'book',
  lang: source.lang ?? 'en',
  section: [],
  annotation: [],
});

/** A warning for each typed field that the style passes over. `linked` are the entries that get described. */
export function unprintedWarnings(
  { entries, sources = [] }: { readonly entries: readonly Entry[]; readonly sources?: readonly Source[] },
  linked: readonly Entry[],
  choice: StyleChoice,
  memo = new Memo(),
): Diagnostic[] {
  const find = memo.kept('unprinted.finder', [], () => unprintedFields(choice));
  const typed = memo.keyed('typed', entries, ({ id }) => id);
  const warnings = (entry: Entry): Diagnostic[] =>
    find(typedAs(entry, typed), entry).map(({ path, ...problem }) => warning(placeOf(entry.origin, path), problem));
  return [
    ...memo.all('unprinted.sources', sources, (source) => warnings(asEntry(source))),
    ...memo.all('unprinted', linked, warnings),
  ];
}
