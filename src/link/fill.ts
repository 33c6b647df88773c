import type { Entry, Host, Item } from '../model/record/index.js';
import { isItemList, NESTING } from '../text/items.js';
import { borrowEntry, borrowHost, borrowItem } from './borrow.js';
import { isEntry, type Ids } from './ids.js';
import type { Linked } from './links.js';
import { withTitle } from './related.js';

/** Fills in one record from those that it names, and from those that they name in turn. */
export class Filler {
  /** Every record that was read; the result holds while these stay the same. */
  readonly lenders: Linked[] = [];
  /** Whether a link that the record depends on leads nowhere, or back to itself. */
  isBroken = false;

  constructor(private readonly ids: Ids) {}

  /** `trail` holds the citations that lead to this entry. */
  fill(entry: Entry, trail: readonly Linked[] = []): Entry {
    const own = this.fillInner(entry, []) as Entry;
    const cited = entry.entry === undefined ? undefined : this.lender(entry.entry, trail);
    return cited && isEntry(cited) ? borrowEntry(own, this.fill(cited, [...trail, cited])) : own;
  }

  private lender(id: string, trail: readonly Linked[]): Linked | undefined {
    const found = this.ids.get(id);
    if (!found || trail.includes(found)) {
      this.isBroken = true;
      return undefined;
    }
    this.lenders.push(found);
    return found;
  }

  /** `trail` holds the records that lent the items around this one. */
  private fillItem(typed: Host, trail: readonly Linked[]): Host {
    const own = this.fillInner(typed, trail);
    const id = typed.source ?? typed.entry;
    const lender = id === undefined ? undefined : this.lender(id, trail);
    if (!lender) return own;
    const onward = [...trail, lender];
    if (!isEntry(lender))
      return borrowHost(own, { ...this.fillItem(lender, onward), id: lender.id, origin: lender.origin });
    return this.fillInner(typed.source === undefined ? borrowItem(own, lender) : borrowHost(own, lender), onward, own);
  }

  /** Fills the records inside an item, except in the fields that `done` has. */
  private fillInner(item: Item, trail: readonly Linked[], done: Host = {}): Item {
    const filled: Record<string, unknown> = {};
    for (const field of NESTING) {
      const held = (item as Host)[field];
      if (!held || done[field]) continue;
      filled[field] = isItemList(held) ? held.map((inner) => this.fillItem(inner, trail)) : this.fillItem(held, trail);
    }
    if (item.related) {
      filled['related'] = item.related.map((note) => {
        const target = note.entry === undefined ? undefined : this.lender(note.entry, []);
        return target && isEntry(target) ? withTitle(note, target) : note;
      });
    }
    return Object.assign({}, item, filled);
  }
}
