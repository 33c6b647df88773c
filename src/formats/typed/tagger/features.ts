// What the tagger sees of each token, as hashed numbers. Any change here calls for training again.

import { isForename } from '../../../names/forenames.js';
import { anyCase, anyOf, exact } from '../../../text/pattern.js';
import type { Token } from './tokens.js';

const mix = (a: number, b: number): number => {
  const mixed = Math.imul(a ^ b, 0x9e3779b1);
  return ((mixed ^ (mixed >>> 15)) + 0x7f4a7c15) >> 1;
};

function hash(text: string): number {
  let value = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) value = Math.imul(value ^ text.charCodeAt(at), 0x01000193);
  return value;
}

const words = (list: string): RegExp => anyCase`^${anyOf(list)}$`;

/** Kinds of word, so that what is learnt of one spelling or language holds for the others. */
const KINDS: Readonly<Record<string, RegExp>> = {
  year: /^(?:1[5-9]|20)\d\d[a-z]?$/,
  years: /^(?:1[5-9]|20)\d\d[-–—/](?:(?:1[5-9]|20)\d\d)$/,
  range: /^[A-Za-z]?\d+[-–—‐]+[A-Za-z]?\d+$/,
  number: /^\d+$/,
  address: /^(?:https?:|www\.|doi|10\.\d{4})/i,
  initial: /^(?:\p{Lu}(?:\.?-\p{Lu})?|[ა-ჰ])$/u,
  month: words(String.raw`
    jan(?:uary?|vier)? f[eé][bv](?:r|ruary?|rier)? mar(?:ch|s)? märz a[pv]r(?:il)? ma[yi] jun[ei]? juin jul[yi]? juillet
    aug(?:ust)? août sept?(?:embe?re?)? o[ck]t(?:obe?re?)? nov(?:embe?re?)? d[eé][cz](?:embe?re?)? spring summer autumn
    fall winter янв\p{L}* февр\p{L}* марта? апр\p{L}* ма[йя] ию[нл][ья] авг\p{L}* сент\p{L}* окт\p{L}* нояб\p{L}* дек(?:абр.)?`),
  pages: words('pp? pages? pgs? págs? ss? str с стр გვ'),
  volume: words('vols? volume v bd band t tome jg no nr n n° nº issue heft num № т том вып ტ'),
  editor: words('[eé]ds? editors? edited hrsg hg hgg dirs? coords? red cura szerk ред რედ'),
  translator: words('trans transl translated translation translator tr trad traduit übers пер перевод თარგმ'),
  edition: words('edn edition édition aufl auflage изд издание გამოც'),
  joins: words('and et und y e и და'),
  within: words('in dans en'),
  small: words('of the for on a an to with from at de des du la le les der die das von zur im di del в на о'),
  publisher: words(String.raw`
    press publish\p{L}* books verlag [eé]ditions editorial editore edizioni wiley springer routledge elsevier sage
    blackwell macmillan penguin gallimard seuil puf harper\p{L}* mcgraw-hill prentice\p{L}* pearson norton brill gruyter
    suhrkamp kluwer erlbaum addison-wesley palgrave ashgate inc ltd co company sons house up изд-во издательство
    \p{L}+издат \p{L}+гиз тип გამომცემლობა გამ-ბა`),
  body: words(
    String.raw`univ\p{L}* institut\p{L}* department dept college school ministry association society office ун-т ин-т`,
  ),
  journal: words(String.raw`
    j journal review rev revue revista rivista zeitschrift bulletin bull annals annales ann quarterly transactions
    letters lett magazine studies acta archives? arch cahiers jahrbuch mitteilungen times вестник журнал известия вопросы
    მაცნე მოამბე`),
  meeting: words(
    String.raw`proc proceedings conf conference symposium symp workshop congress meeting actes colloque handbook`,
  ),
  genre: words(
    String.raw`thesis dissertation diss phd thèse mémoire master's report tech technical unpublished дис автореф`,
  ),
  access: words('retrieved accessed available online web print consulté disponible url isbn issn pmid'),
};
const KIND_LIST = Object.entries(KINDS);

const PLACE = exact`^${anyOf(`
  London York Paris Berlin Oxford Cambridge Chicago Boston Washington Leiden Amsterdam München Munich Stuttgart Leipzig
  Frankfurt Hamburg Köln Bonn Mainz Tübingen Göttingen Heidelberg Wiesbaden Darmstadt Wien Vienna Zürich Basel Bern
  Gen[eè]v[ae] Bruxelles Brussels Lyon Rom[ae] Milano? Torino Bologna Firenze Napoli Madrid Barcelona Lisboa Athens
  Istanbul Ankara Warszawa Praha Prague Budapest Moscow Tbilisi Stockholm Oslo Copenhagen Helsinki Dordrecht Dublin
  Edinburgh Manchester Toronto Montr[eé]al Ottawa Sydney Melbourne Tokyo Beijing Delhi Singapore Philadelphia Princeton
  Berkeley Stanford Baltimore Ithaca Haven Francisco Angeles Diego Oaks Hoboken Minneapolis Bloomington Durham USA UK
  England Germany France Italy Canada NY NJ MA CA IL DC PA CT MD TX Mass Calif Москва Ленинград СПб Киев Минск Тбилиси
  თბ თბილისი ქუთაისი ბათუმი`)}$`;

interface Facts {
  readonly word: number;
  readonly shape: number;
  readonly kind: number;
  readonly lead: number;
  readonly trail: number;
  readonly own: readonly number[];
  readonly kindName: string;
  readonly marks: readonly [lead: string, trail: string];
}

const plainMarks = (marks: string): string =>
  marks
    .replace(/[“”„«»‘’'`]/g, '"')
    .replace(/[–—‐]/g, '-')
    .replace(/(.)\1{2,}/g, '$1$1');

function factsOf(text: string): Facts {
  const [, before = '', core = '', after = ''] =
    /^([^\p{L}\d№&]*)(.*?)([^\p{L}\p{M}\d№&°]*)$/su.exec(text.slice(0, 80)) ?? [];
  const [lead, trail] = core ? [plainMarks(before), plainMarks(after)] : ['', plainMarks(before)];
  const lower = core.toLowerCase().replace(/\d/g, '0');
  const pattern = core
    .replace(/[ა-ჰ]/g, 'ა')
    .replace(/(?!ა)\p{Ll}/gu, 'a')
    .replace(/\p{Lu}/gu, 'A')
    .replace(/\d/g, '0');
  const shape = pattern.replace(/(.)\1{2,}/g, '$1$1');
  const kindName =
    KIND_LIST.find(([, form]) => form.test(core))?.[0] ??
    (PLACE.test(core) ? 'place' : isForename(core) ? 'forename' : shape.slice(0, 2));
  const script = /[а-я]/.test(lower) ? 'c' : 'l';
  return {
    word: hash(lower),
    shape: hash(shape),
    kind: hash(kindName),
    lead: hash(lead),
    trail: hash(trail),
    own: [
      lower.slice(0, 3),
      lower.slice(0, 5),
      lower.slice(-2),
      lower.slice(-3),
      lower.slice(-4),
      pattern.slice(0, 9) + trail,
      script + shape + trail,
    ].map(hash),
    kindName,
    marks: [lead, trail],
  };
}

const EDGE = factsOf('\0');
const MOST_KNOWN = 100_000;
const LANDMARKS = ['year', 'within', 'editor', 'pages', 'range', 'volume', 'publisher', 'place', 'meeting'];

const closes = ({ marks, kindName }: Facts): boolean => /[.?!]/.test(marks[1]) && kindName !== 'initial';
const pauses = (facts: Facts): boolean => closes(facts) || /[,;:/]/.test(facts.marks[1]);

/** For each token, what the stretch between two marks that it stands in is like, and how its neighbours are. */
function stretchesOf(all: readonly Facts[], ends: (facts: Facts) => boolean): number[][] {
  const stretches: Facts[][] = [[]];
  for (const facts of all) {
    stretches.at(-1)?.push(facts);
    if (ends(facts)) stretches.push([]);
  }
  const looks = stretches.map((stretch) => {
    const kinds = [...new Set(stretch.map(({ kindName }) => kindName))];
    const share = (kind: string): number =>
      Math.ceil((3 * stretch.filter(({ kindName }) => kindName === kind).length) / (stretch.length || 1));
    const size = Math.min(5, Math.round(Math.log2(stretch.length + 1) * 1.3));
    const [first = EDGE, last = EDGE] = [stretch[0], stretch.at(-1)];
    return {
      look: mix(hash(`${size} ${share('aa')} ${share('initial')}`), last.trail),
      first,
      last,
      kinds: kinds.filter((kind) => kind.length > 2).map(hash),
    };
  });
  return looks.flatMap(({ look, first, last, kinds }, index) => {
    const [before, after] = [looks[index - 1], looks[index + 1]];
    const shared = [
      look,
      first.word,
      mix(last.kind, last.trail),
      mix(first.kind, before?.last.trail ?? 0),
      mix(after?.first.kind ?? 0, last.trail),
      after?.look ?? 0,
      before?.look ?? 0,
      mix(Math.min(index, 6), 1),
      mix(Math.min(looks.length - index, 7), 2),
    ].map((value, slot) => mix(value, slot));
    const features = [...shared, ...kinds, ...(after?.kinds ?? []).map((kind) => mix(kind, 77))];
    return (stretches[index] ?? []).map(() => features);
  });
}

/** Returns a function that gives the features of each token of a description. It remembers the words that it has seen. */
export function featurer(): (tokens: readonly Token[]) => number[][] {
  const known = new Map<string, Facts>();
  const recall = ({ text }: Token): Facts => {
    if (known.size > MOST_KNOWN) known.clear();
    const facts = known.get(text) ?? factsOf(text);
    known.set(text, facts);
    return facts;
  };
  return (tokens) => {
    const all = tokens.map(recall);
    const stretches = [stretchesOf(all, closes), stretchesOf(all, pauses)];
    const spans = LANDMARKS.map((kind) => {
      const is = ({ kindName }: Facts): boolean => kindName === kind;
      return [all.findIndex(is), all.findLastIndex(is)] as const;
    });
    let [quotes, brackets, slashes, dashes] = [0, 0, 0, 0];
    return all.map((own, at) => {
      const [far = EDGE, before = EDGE, after = EDGE, beyond = EDGE] = [
        all[at - 2],
        all[at - 1],
        all[at + 1],
        all[at + 2],
      ];
      const [lead, trail] = own.marks;
      if (lead.includes('"')) quotes = 1;
      if (/[([]/.test(lead)) brackets = 1;
      const gap = mix(before.trail, own.lead);
      const isGlued = (tokens[at - 1]?.start ?? -9) + (tokens[at - 1]?.text.length ?? 0) === tokens[at]?.start;
      const values = [
        0,
        own.word,
        own.shape,
        own.kind,
        own.trail,
        ...own.own,
        gap,
        mix(gap, Number(isGlued)),
        mix(own.word, own.trail),
        mix(gap, own.word),
        mix(gap, own.kind),
        mix(gap, before.kind),
        mix(mix(gap, before.kind), own.kind),
        mix(mix(gap, before.shape), mix(own.shape, own.trail)),
        mix(mix(gap, own.kind), mix(own.trail, after.kind)),
        mix(mix(own.shape, own.trail), mix(after.shape, after.trail)),
        mix(mix(far.kind, far.trail), mix(before.kind, gap)),
        mix(own.kind, own.trail),
        before.word,
        mix(before.word, gap),
        after.word,
        mix(after.kind, after.trail),
        mix(own.trail, after.lead),
        far.word,
        beyond.word,
        mix(far.kind, far.trail),
        mix(beyond.kind, beyond.trail),
        mix(before.word, own.word),
        mix(own.word, after.word),
        Math.floor((10 * at) / all.length),
        Math.min(at, 4),
        Math.min(all.length - at, 6),
        quotes * 2 + brackets,
        mix(gap, quotes * 2 + brackets + 1),
        slashes * 4 + Math.min(dashes, 3),
        ...spans.map(([first, last]) => (first < 0 ? 0 : at < first ? 1 : at > last ? 2 : 3)),
      ];
      if (trail.includes('"') && quotes === 1) quotes = 2;
      if (/[)\]]/.test(trail)) brackets = 0;
      if (trail.includes('/')) [slashes, dashes] = [trail.includes('//') ? 2 : slashes | 1, 0];
      if (trail === '-' && before.marks[1].includes('.')) dashes++;
      const features = values.map((value, slot) => mix(mix(slot, 0x51ed), value));
      stretches.forEach((ofToken, kind) => ofToken[at]?.forEach((value) => features.push(mix(value, kind + 0x3c6e))));
      return features;
    });
  };
}
