import { named, type Item, type Person, type Role } from '../model/record/index.js';
import { declined, type Case } from '../names/decline.js';
import { isNamedIn } from '../names/likeness.js';
import { familyOf } from '../names/order.js';
import { mainScriptOf } from '../text/script.js';

/** All the typed words of the title and edition areas that may name a person. */
export const typedCredits = ({ byline, subtitle = [], responsibility = [], edition }: Item): string =>
  [byline || '', ...subtitle, ...responsibility, ...(edition?.responsibility ?? [])].join(' ');

/**
 * Whether a typed statement already speaks for the role. One in another script than the names may well do so, and
 * cannot be told from one that does not.
 */
export function isStated(item: Item, role: Role): boolean {
  const { responsibility, wording, order } = item;
  if (item.printRoles === false) return true;
  if (!responsibility || wording?.[role] !== undefined || order?.includes(role)) return false;
  const typed = typedCredits(item);
  const script = mainScriptOf(named(responsibility).join(' '));
  return named(item[role]).some((person) => isNamedIn(typed, person) || mainScriptOf(familyOf(person)) !== script);
}

const NAMES_FIRST = /^(?:\.\.\.|…) ?/;

// These words name a thing that is somebody's, where `ред.` and `сост.` name the person.
const GOVERNS_GENITIVE = [
  /^(?:с |пер\.|перевод(?!чи)|общ\. ред|ил+\.|рис|грав|фото(?!граф$)|оформл)/i,
  /(?:^| )(?:под |при участии)|предисл|послесл|примеч|коммент|стать|публикаци|обработк|запись|заметк|текста$/i,
  /^(?:თარგმ(?:\.|ანი(?!ს))|ნახ|მუსიკა|ტექსტი|ილ\.|ილუსტრაცი)|წინასიტყვ|ბოლოსიტყვ|გაფორმება|კომენტარ/,
];

const RUSSIAN_AGENT = /(?:совместно|вместе|соавторстве) с$|(?:влен|[рдст]ан)(?:[аоы]|н(?:ы[ей]|ая|ое))?$/i;

const GEORGIAN_VERB = /(?:თარგმნ|შეადგინ|დაურთ|მოამზად|გამოსც|შეკრიბ|დაამუშავ|ჩაიწერ|დაწერ|გააფორმ)(?:[აო]|ეს)$/;

const isVerb = (label: string): boolean => GEORGIAN_VERB.test(label);

/** Whether the words make a Georgian phrase with the names, which `და` then joins as in a sentence. */
export const isGeorgianPhrase = (label: string): boolean =>
  isVerb(label) || (NAMES_FIRST.test(label) && mainScriptOf(label) === 'georgian');

function caseAfter(label: string): Case | undefined {
  if (NAMES_FIRST.test(label)) return 'attributive';
  if (/:$|авт(?!орстве)|ავტ/i.test(label)) return undefined;
  if (isVerb(label)) return 'ergative';
  if (RUSSIAN_AGENT.test(label)) return 'instrumental';
  return GOVERNS_GENITIVE.some((form) => form.test(label)) ? 'genitive' : undefined;
}

/** A person's name in the case that the words of its statement demand. `form` words an undeclined name. */
export function governed(label: string, person: Person, form: (person: Person) => string): string {
  const wanted = caseAfter(label);
  return person.inflected ?? form(wanted && person.printed === undefined ? declined(person, wanted) : person);
}

/** A label and its names in their order. An ellipsis that opens the label stands for the names: `… რედ.` */
export const aroundNames = <T>(label: string, names: T): (string | T)[] =>
  NAMES_FIRST.test(label) ? [names, label.replace(NAMES_FIRST, '')] : [label, names];

const STANDINGS = [
  /^(?:отв|პ\/მგ|პასუხისმგ|resp)/i,
  /^(?:гл|пред|მთ|თავმჯდ|chie|chair)|in.chief/i,
  /^(?:науч|სამეცნ|sci)\S* (?:ред|რედ|ed)/i,
  /(?:^|[ -])(?:ред|რედ|ed)/i,
];

const standingOf = ({ rank = '' }: Person): number => STANDINGS.findIndex((form) => form.test(rank));

/** A rank that is an editor's office, where `проф.` or `акад.` only goes before the name. */
export const officeOf = (person: Person): string | undefined => (standingOf(person) < 0 ? undefined : person.rank);

/** The name after its bearer's degree or honour. */
export const withDegree = (person: Person, name: string): string =>
  person.rank && !officeOf(person) ? `${person.rank} ${name}` : name;

/** The editors of the highest standing, who displace the rest (1970 rules, § 28; 1954 rules, § 19). */
export function foremost(editors: readonly Person[]): Person[] {
  const best = Math.min(...editors.map(standingOf).filter((standing) => standing >= 0));
  return editors.filter((person) => standingOf(person) === best);
}
