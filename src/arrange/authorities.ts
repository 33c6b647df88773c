import type { Authority } from '../model/authority.js';
import { error, placeName, positionOf, warning, type Diagnostic, type Position } from '../model/diagnostic.js';
import type { Person } from '../model/record/index.js';
import { getOrAdd, groupBy } from '../text/collect.js';
import { findLoops, type Edge } from '../text/loops.js';
import { didYouMean } from '../text/suggest.js';
import { datesKey, formKey, formText, parseForm, personKey, qualifiersKey, type Form } from './forms.js';

/** A heading that `_names.yaml` settles. */
export interface Established {
  readonly item: Authority;
  readonly form: Form;
  readonly variants: Form[];
  readonly related: Form[];
}

/** One form under which an item is found. */
interface Listing {
  readonly form: Form;
  readonly owner: Established;
}

interface Redirect extends Edge<Established> {
  readonly at: Position;
  /** Typed as `see`, rather than following from another item's variants. */
  readonly isStated?: boolean;
}

function formOf({ id, name, body, subject, locality, periodical = '', dates, sortAs }: Authority): Form {
  if (name) return { kind: 'name', person: { ...name, id, dates: dates ?? name.dates, sortAs: sortAs ?? name.sortAs } };
  if (body) return { kind: 'body', body };
  if (subject) return { kind: 'subject', steps: subject };
  return locality ? { kind: 'locality', steps: locality } : { kind: 'periodical', steps: [periodical] };
}

function establish(item: Authority): Established {
  const form = formOf(item);
  const variants = [...(item.variants ?? []), ...(item.name?.variants ?? [])].map((variant): Form =>
    typeof variant === 'string' ? parseForm(form.kind, variant) : { kind: 'name', person: variant },
  );
  return { item, form, variants, related: [] };
}

const personOf = (form: Form): Person => (form.kind === 'name' ? form.person : {});

/** Whether dates or qualifiers mark this as a person in their own right, whoever else has used the name. */
const isParticular = ({ form }: Established): boolean =>
  form.kind === 'name' && (form.person.dates ?? form.person.qualifiers) !== undefined;

/** Dates or qualifiers rule a person out only when both sides give them. */
const agree = (a: Person, b: Person): boolean =>
  [datesKey, qualifiersKey].every((key) => !key(a) || !key(b) || key(a) === key(b));

/** `_names.yaml` as a whole: which heading each form belongs to. */
export class Authorities {
  /** The faults of the file itself. */
  readonly diagnostics: Diagnostic[] = [];
  /** "See also" targets that the file does not list, which entries must then supply. */
  readonly unlisted: { readonly form: Form; readonly at: Position }[] = [];
  /** The items that are headings, and not variants of another. */
  readonly headings: readonly Established[];
  private readonly listings = new Map<string, Listing[]>();
  private readonly byId = new Map<string, Established>();
  private readonly redirects = new Map<Established, Established>();

  constructor(items: readonly Authority[]) {
    const all = items.map(establish);
    for (const owner of all) this.list(owner);
    const redirects = all.flatMap((owner) => this.redirectsOf(owner, all));
    const closing = new Set(findLoops(redirects).map((loop) => this.reportLoop(loop)));
    for (const [from, ways] of groupBy(redirects, (redirect) => redirect.from)) {
      const way = ways.find(({ isStated }) => isStated) ?? ways[0];
      // A name that several have among their variants belongs to none of them.
      const isClear = way?.isStated === true || ways.every(({ to }) => to === way?.to);
      if (way && isClear && !closing.has(way)) this.redirects.set(from, way.to);
    }
    for (const owner of all) {
      const final = this.final(owner);
      if (final !== owner) final.variants.push(owner.form, ...owner.variants);
    }
    for (const owner of all) this.relate(owner);
    this.headings = all.filter((owner) => !this.redirects.has(owner));
  }

  /** The headings that a form may belong to. More than one means namesakes, or a pseudonym that several share. */
  candidates(form: Form): Established[] {
    const person = personOf(form);
    if (person.id !== undefined) {
      const owner = this.byId.get(person.id);
      return owner?.form.kind === 'name' ? [this.final(owner)] : [];
    }
    if (this.listings.size === 0) return [];
    const found = (this.listings.get(formKey(form)) ?? []).filter((listing) =>
      agree(person, { dates: personOf(listing.owner.form).dates, ...personOf(listing.form) }),
    );
    const exact = found.filter((listing) => personKey(personOf(listing.form)) === personKey(person));
    const isSettled = exact.some((listing) => listing.form === listing.owner.form);
    return [...new Set((isSettled ? exact : found).map(({ owner }) => this.final(owner)))];
  }

  /** The one heading that a form belongs to. Between several, nothing is guessed. */
  find(form: Form): Established | undefined {
    const found = this.candidates(form);
    return found.length === 1 ? found[0] : undefined;
  }

  private final(owner: Established): Established {
    let final = owner;
    for (let next = this.redirects.get(final); next; next = this.redirects.get(final)) final = next;
    return final;
  }

  private list(owner: Established): void {
    const { item, form, variants } = owner;
    const twin = item.id === undefined ? undefined : this.byId.get(item.id);
    if (twin) {
      const message = `the id "${item.id}" is also used at ${placeName(twin.item.origin)}`;
      this.diagnostics.push(error(item.origin, { code: 'duplicate-id', message, remedy: 'Change one of them.' }));
    } else if (item.id !== undefined) this.byId.set(item.id, owner);

    const alike = this.preferring(form).find(({ form: other }) =>
      [datesKey, qualifiersKey].every((key) => key(personOf(other)) === key(personOf(form))),
    );
    if (alike) {
      const message = `"${formText(form)}" is also listed at ${placeName(alike.item.origin)}`;
      const remedy = 'Make one item of the two or, if they are namesakes, give each an "id" and its "dates".';
      const report = item.id !== undefined && alike.item.id !== undefined ? warning : error;
      this.diagnostics.push(report(item.origin, { code: 'namesakes', message, remedy }));
    }
    for (const listed of [form, ...variants]) {
      getOrAdd(this.listings, formKey(listed), () => []).push({ form: listed, owner });
    }
  }

  /** The items whose preferred form this is. */
  private preferring(form: Form): Established[] {
    const listings = this.listings.get(formKey(form)) ?? [];
    return listings.filter((listing) => listing.form === listing.owner.form).map(({ owner }) => owner);
  }

  /** An item gives way to the one that its `see` names, or that has it among its variants. */
  private redirectsOf(owner: Established, all: Established[]): Redirect[] {
    const { item, form } = owner;
    const absorbed = owner.variants.flatMap((variant, index) =>
      this.preferring(variant)
        .filter((other) => other !== owner && (!isParticular(other) || this.isMutual(owner, other)))
        .map((from) => ({ from, to: owner, at: positionOf(item.origin, ['variants', index]) })),
    );
    if (item.see === undefined) return absorbed;
    const wanted = parseForm(form.kind, item.see);
    const at = positionOf(item.origin, ['see']);
    const byId = this.byId.get(item.see);
    const listed = byId ? [byId] : (this.listings.get(formKey(wanted)) ?? []).map((listing) => listing.owner);
    const preferred = this.preferring(wanted).filter((other) => agree(personOf(other.form), personOf(wanted)));
    let [to] = byId || preferred.length === 0 ? listed : preferred;
    if (!byId && preferred.length > 1) {
      const message = `"${item.see}" may be any of ${preferred.map((one) => placeName(one.item.origin)).join(', ')}`;
      this.diagnostics.push(error(at, { code: 'namesakes', message, remedy: 'Write the id of the one meant.' }));
    }
    if (!to) {
      // A heading that entries use needs no item of its own to be referred to.
      all.push((to = { item: { origin: item.origin }, form: wanted, variants: [], related: [] }));
      this.list(to);
      this.unlisted.push({ form: wanted, at });
    }
    return [...absorbed, { from: owner, to, at, isStated: true }];
  }

  private isMutual(owner: Established, other: Established): boolean {
    return (
      formKey(owner.form) !== formKey(other.form) &&
      other.variants.some((variant) => formKey(variant) === formKey(owner.form))
    );
  }

  /** Returns the reference that closes the loop, which is then not followed. */
  private reportLoop(loop: readonly Redirect[]): Redirect | undefined {
    const steps = loop.map(
      ({ from, to, at }) => `"${formText(from.form)}" see "${formText(to.form)}" (${placeName(at)})`,
    );
    const message = `these references form a loop: ${steps.join(', and ')}`;
    const remedy = 'Choose one preferred form and make the others its variants. Use "seeAlso" to keep both headings.';
    if (loop[0]) this.diagnostics.push(error(loop[0].at, { code: 'loop', message, remedy }));
    return loop.at(-1);
  }

  /** Between names a reference goes both ways, as for a renamed body (1954 rules, § 74). */
  private relate(owner: Established): void {
    const from = this.final(owner);
    owner.item.seeAlso?.forEach((text, index) => {
      const form = parseForm(from.form.kind, text);
      const byId = this.byId.get(text);
      const targets = byId ? [this.final(byId)] : this.candidates(form);
      if (targets.length === 0) {
        from.related.push(form);
        this.unlisted.push({ form, at: positionOf(owner.item.origin, ['seeAlso', index]) });
      }
      for (const target of targets.filter((other) => other !== from)) {
        from.related.push(target.form);
        if (form.kind === 'name' || form.kind === 'body') target.related.push(from.form);
      }
    });
  }

  /** What is wrong with the way an entry names a person, if anything. */
  fault(person: Person, at: () => Position): Diagnostic | undefined {
    const form: Form = { kind: 'name', person };
    const found = this.candidates(form);
    if (person.id !== undefined && found.length === 0) {
      const remedy = `${didYouMean(person.id, this.byId.keys())}Add the person to _names.yaml with this id, or remove the id.`;
      return error(at(), { code: 'unknown-id', message: `no person has the id "${person.id}"`, remedy });
    }
    if (found.length < 2 || this.preferring(form).length === 0) return undefined;
    const choices = found.map(({ item }) => `${item.id ?? 'the one'} at ${placeName(item.origin)}`);
    return warning(at(), {
      code: 'namesakes',
      message: `"${formText(form)}" may be ${choices.join(' or ')}`,
      remedy: 'Give the person\'s "id" or "dates" here. Until then the entry is indexed under the bare name.',
    });
  }
}
