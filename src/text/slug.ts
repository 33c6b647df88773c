const pairs = (from: string, to: string): [string, string][] => {
  const latin = to.split(' ');
  return Array.from(from, (letter, index) => [letter, latin[index]?.replace('_', '') ?? '']);
};

// For addresses and ids only, so legibility counts for more than any romanisation standard.
const LATIN = new Map([
  ...pairs(
    'აბგდევზთიკლმნოპჟრსტუფქღყშჩცძწჭხჯჰ',
    'a b g d e v z t i k l m n o p zh r s t u p k gh q sh ch ts dz ts ch kh j h',
  ),
  ...pairs(
    'абвгдеёжзийклмнопрстуфхцчшщъыьэюяіїєґўѣѳѵ',
    'a b v g d e e zh z i i k l m n o p r s t u f kh ts ch sh shch _ y _ e iu ia i i ie g u e f i',
  ),
  ...pairs('αβγδεζηθικλμνξοπρσςτυφχψω', 'a v g d e z i th i k l m n x o p r s s t y f ch ps o'),
  ...pairs('ßæœøłđðþı', 'ss ae oe o l d d th i'),
]);

/** Lower-case Latin letters and digits with hyphens between words; empty when the text has none to give. */
export function slugify(text: string, maxLength = 60): string {
  return text
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\p{M}'’ʹʺ]/gu, '')
    .replace(/[^a-z0-9]/gu, (letter) => LATIN.get(letter) ?? '-')
    .replace(/-+/g, '-')
    .slice(0, maxLength)
    .replace(/^-|-$/g, '');
}

/** A short, stable digest (two rounds of FNV-1a). It tells names apart and is no defence against forgery. */
export function fingerprint(text: string): string {
  let [low, high] = [0x811c9dc5, 0x01000193];
  for (let index = 0; index < text.length; index++) {
    low = Math.imul(low ^ text.charCodeAt(index), 0x01000193);
    high = Math.imul(high ^ (low >>> 11), 0x01000193);
  }
  const digest = (low >>> 0) * 512 + (high >>> 23);
  // In halves, since only a small whole number is quick to spell.
  const spelt = (half: number): string => (half | 0).toString(36).padStart(4, '0');
  return spelt(digest / 36 ** 4) + spelt(digest % 36 ** 4);
}

const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)$/;

/** A file name for any id, the same every time, and distinct even where the file system ignores case. */
export function safeName(id: string): string {
  if (/^[a-z0-9][a-z0-9_-]{0,99}$/.test(id) && !WINDOWS_DEVICE.test(id)) return id;
  return `${slugify(id) || 'entry'}-${fingerprint(id)}`;
}

/** A user's file name as it is, unless Windows forbids it. */
export function portableName(name: string): string {
  const [, stem = '', extension = ''] = /^([^.]*)(.*)$/s.exec(name) ?? [];
  if (!/[<>:"|?*\\\p{Cc}]|[. ]$/u.test(name) && !WINDOWS_DEVICE.test(stem.trimEnd().toLowerCase())) return name;
  return `${slugify(stem) || 'file'}-${fingerprint(name)}${/\.\w+$/.exec(extension)?.[0] ?? ''}`;
}

/** The address of an entry's page, from the top of the site. */
export const entryPath = (id: string): string => `entries/${safeName(id)}.html`;

/** Returns a function that numbers the repeats among the names it is given: `a`, `a-2`, `a-3`. Windows has taken `aux`. */
export function uniqueNames(): (name: string) => string {
  const counts = new Map<string, number>();
  return (name) => {
    let unique = name;
    let count = counts.get(name) ?? 0;
    while (counts.has(unique) || WINDOWS_DEVICE.test(unique)) unique = `${name}-${++count}`;
    counts.set(unique, 1).set(name, Math.max(count, 1));
    return unique;
  };
}
