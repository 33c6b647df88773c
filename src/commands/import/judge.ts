import { keyOf } from '../../edit/values.js';
import type { Entry, Raw } from '../../model/record/index.js';
import { isMap } from '../../schema/index.js';
import { getOrAdd } from '../../text/collect.js';
import { isUniversal, type Arrival, type Known } from './arrival.js';
import type { Row } from './ledger.js';
import { compared, hasLikeTitle, hasSameFigures, overlap, profileOf, type Profile } from './likeness.js';

/** Two keys from one kind of program are two records, however alike: a catalogue has one for the print and one for the file. */
const hasOtherKey = ({ key, format }: Arrival, row: Row | undefined): boolean =>
  key !== undefined && row?.key !== undefined && row.format === format && row.key !== key;

/** A citation key may be made anew, and a row number changes with the order. Other keys last. */
const hasLastingKey = ({ key = '', record }: Arrival): boolean =>
  isUniversal(key) || (key !== record.fields.id && key.length > 5);

export const leavesOf = (digest: Raw, path = ''): string[] =>
  isMap(digest)
    ? Object.entries(digest).flatMap(([name, inner]) => (name === 'extra' ? [] : leavesOf(inner, `${path}.${name}`)))
    : [`${path}=${keyOf(digest)}`];

/** The share of a record's fields that are as a row has them. */
export const unchanged = ({ digest }: Arrival, row: Row | undefined): number =>
  row ? overlap(new Set(leavesOf(row.fields)), new Set(leavesOf(digest))) : 0;

/** Weighs whether a record is one that the folder has. A score of 0 means that it is not. */
export class Judge {
  private readonly profiles = new Map<Entry, Profile>();

  constructor(readonly isUpdate: boolean) {}

  profile(entry: Entry): Profile {
    return getOrAdd(this.profiles, entry, () => profileOf(entry));
  }

  /** Above 0 if the two describe one publication, whatever their sources. */
  sameness(arrival: Arrival, { entry, row }: Known): number {
    if (!entry || hasOtherKey(arrival, row)) return 0;
    const [a, b] = [arrival.profile(), this.profile(entry)];
    const { agreed, differing } = compared(a, b);
    if (differing.length > 0 || !hasLikeTitle(a, b)) return 0;
    // A short title needs more beside it than a long one. So does one of which only one side has the end, or the volume.
    const isStated = (name: string): boolean => Boolean(a.facts[name] && b.facts[name]);
    const isOneSided = ['volume', 'part', 'edition'].some((name) => !a.facts[name] !== !b.facts[name]);
    const isEnough =
      a.title === b.title && !isOneSided
        ? agreed >= (a.title.length > 30 ? 1 : 2)
        : agreed >= 4 && (isStated('pages') || isStated('number') || a.title === b.title);
    return isEnough ? overlap(a.words(), b.words()) : 0;
  }

  /** Whether a shared key means the same record. Two files may each have their `smith2000`, or their record 12. */
  isKeyed(arrival: Arrival, { entry, row }: Known): boolean {
    const { key = '', source } = arrival;
    const isWorded = /\D/.test(key);
    if (isUniversal(key) || (this.isUpdate && isWorded && row?.source === source)) return true;
    const asBefore = unchanged(arrival, row);
    if (asBefore === 1 || !entry) return asBefore > 0.5;
    const [a, b] = [arrival.profile(), this.profile(entry)];
    const { agreed, differing } = compared(a, b);
    if (hasLikeTitle(a, b)) return differing.length <= agreed || (this.isUpdate && isWorded);
    const share = Math.max(asBefore, overlap(a.words(), b.words()));
    const isFollowed = this.isUpdate || row?.source === source;
    return isFollowed
      ? share >= 0.7 || (isWorded && agreed > 2 && differing.length === 0)
      : share >= 0.8 && differing.length === 0;
  }

  /** Above 0 if the record is a changed form of one from its own source (`isKin`), or very like one from another. */
  likeness(arrival: Arrival, { entry, row }: Known, isKin: boolean): number {
    if (hasOtherKey(arrival, row) && (!isKin || hasLastingKey(arrival))) return 0;
    const asBefore = unchanged(arrival, row);
    const hasOldTitle = row?.fields['title'] !== undefined && row.fields['title'] === arrival.digest['title'];
    if (!entry) return hasOldTitle && asBefore >= 0.6 ? asBefore : 0;
    const [a, b] = [arrival.profile(), this.profile(entry)];
    const { agreed, differing } = compared(a, b);
    const share = overlap(a.words(), b.words());
    let isLike: boolean;
    if (hasOldTitle || hasLikeTitle(a, b)) {
      // Another volume or issue has the same title, and differs in its year or pages too.
      const isSibling = differing.some((name) => /^(?:volume|part|issue|edition)$/.test(name));
      const most = Math.min(
        isKin ? agreed : agreed - 1,
        isKin && !isSibling ? 2 : isKin || a.title === b.title ? 1 : 0,
      );
      isLike = differing.length <= most || (!isSibling && hasOldTitle && asBefore >= (isKin ? 0.6 : 0.75));
    } else {
      const isPlaced = ['name', 'pages'].every((name) => a.facts[name] && b.facts[name]);
      isLike = isKin && differing.length === 0 && ((isPlaced && agreed >= 4) || (share >= 0.7 && hasSameFigures(a, b)));
    }
    return isLike ? share + asBefore : 0;
  }
}
