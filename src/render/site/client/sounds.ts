// A name is spelt differently in each script and in each romanisation, but its sounds stay. These keys keep only the
// differences that all of them agree on.

const table = (letters: string, sounds: string): [string, string][] =>
  Array.from(letters, (letter, at) => [letter, sounds.split(' ')[at]?.replace('_', '') ?? '']);

const SOUNDS = new Map([
  ...table('აბგდევზთიკლმნოპჟრსტუფქღყშჩცძწჭხჯჰ', 'a b g d e v z t i k l m n o p z r s t u p k g k s c c z c c g z g'),
  ...table(
    'абвгдежзийклмнопрстуфхцчшщъыьэюяєґў',
    'a b v g d e z z i i k l m n o p r s t u p g c c s s _ i _ e iu ia e g v',
  ),
]);

/** Latin spellings, the longest first. One that languages read in different ways has each of its readings. */
const SPELLINGS: Readonly<Record<string, readonly string[]>> = {
  schtsch: ['s'],
  shch: ['s'],
  tsch: ['c'],
  dsch: ['z'],
  szcz: ['s'],
  dzh: ['z'],
  sch: ['s'],
  tch: ['c'],
  ch: ['c', 'g', 's', 'k'],
  cz: ['c'],
  ck: ['k', 'ck'],
  tz: ['c'],
  sh: ['s', 'sg'],
  sz: ['s'],
  zh: ['z'],
  dj: ['z'],
  kh: ['g', 'k'],
  gh: ['g'],
  ph: ['p'],
  th: ['t'],
  qu: ['k', 'ku', 'kv'],
  ae: ['e', 'ae'],
  ou: ['u'],
  ff: ['p', 'v'],
  c: ['c', 'k'],
  j: ['z', 'i'],
  h: ['g', ''],
  x: ['ks', 'g'],
  w: ['v', 'u'],
  z: ['z', 'c'],
  f: ['p'],
  q: ['k'],
  y: ['i'],
};
const SPELLING = new RegExp(`${Object.keys(SPELLINGS).join('|')}|.`, 'g');
const MOST_READINGS = 12;

function readings(word: string): string[] {
  if (!/^[a-z]+$/.test(word)) return [Array.from(word, (letter) => SOUNDS.get(letter) ?? letter).join('')];
  let found = [''];
  for (const spelling of word.match(SPELLING) ?? []) {
    const sounds = SPELLINGS[spelling] ?? [spelling];
    found = sounds.flatMap((sound) => found.map((start) => start + sound)).slice(0, MOST_READINGS);
  }
  return found;
}

/** Glides, doubled letters and a closing `-i`, which Georgian adds to every name, come and go. */
const reduced = (sounds: string): string =>
  sounds
    .replace(/t[sc]/g, 'c')
    .replaceAll('dz', 'z')
    .replace(/i+(?=[aeu])/g, '')
    .replaceAll('ai', 'ei')
    .replaceAll('oe', 'e')
    .replace(/(?<=.)io(?=[dmnrv])/g, 'e')
    .replace(/(.)\1+/g, '$1')
    .replace(/(?<=..)i$/, '');

/** The keys of a folded word. Two spellings of one name share a key. */
export const soundKeys = (word: string): string[] => [...new Set(readings(word).map(reduced))];

/** Russian and Georgian spell a Western name as it is spoken, and then little but the consonants is alike. */
export const consonantsOf = (key: string): string =>
  key
    .replace(/^[aeiou]+/, '_')
    .replace(/[aeiou]/g, '')
    .replace(/[zc]/g, 's')
    .replace(/(.)\1+/g, '$1');
