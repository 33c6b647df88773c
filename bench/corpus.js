// A synthetic bibliography in three scripts: one Markdown file per entry, the same bytes every time.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const split = (text) => text.split(' ');

const LANGUAGES = [
  {
    lang: 'ka',
    places: split('თბილისი ქუთაისი ბათუმი'),
    publishers: split('მეცნიერება მერანი განათლება'),
    syllables: split('ბა გე დო ვა ზუ თა კი ლო მე ნა რუ სა ფი ქა ღო შა ჩი ცე ხუ ჯა'),
    endings: split('შვილი ძე ია'),
    words: split(
      'ისტორია ლიტერატურა ქართული ხელნაწერები მასალები გამოკვლევა ძეგლები პოეზია საუკუნის თარგმანი კულტურა ენა წერილები საკითხები არქეოლოგიური ძველი ახალი განვითარება',
    ),
  },
  {
    lang: 'ru',
    places: split('Москва Ленинград Казань'),
    publishers: split('«Наука» «Книга» Политиздат'),
    syllables: split('ба ве го да же зи ка ло ми но пе ру со та фе ха це чу ши я'),
    endings: split('нов рин ский'),
    words: split(
      'история литературы древние рукописи материалы исследование памятники поэзия века перевод культура языка письма вопросы археологические новые развитие Кавказа',
    ),
  },
  {
    lang: 'en',
    places: split('London Oxford Leiden'),
    publishers: split('Routledge Brill Macmillan'),
    syllables: split('ba ce do fa gi ha je ko la mo ne pa qui ro su ta vo we yo zu'),
    endings: split('son ler mann'),
    words: split(
      'history literature ancient manuscripts materials investigation monuments poetry century translation culture language letters questions archaeological new development Caucasus',
    ),
  },
];

/** `count` records, each `{ id, fields, annotation }`. A third of them are articles. */
export function records(count) {
  let state = 1;
  const below = (limit) => Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * limit);
  const pick = (items) => items[below(items.length)];
  return Array.from({ length: count }, (_, index) => {
    const { lang, places, publishers, syllables, endings, words } = LANGUAGES[index % LANGUAGES.length];
    const capital = (text) => (lang === 'ka' ? text : text[0].toUpperCase() + text.slice(1));
    const phrase = (length) => capital(Array.from({ length }, () => pick(words)).join(' '));
    const person = () =>
      `${capital(pick(syllables) + pick(syllables) + pick(endings))}, ${capital(pick(syllables))[0]}.`;
    const first = 1 + below(200);
    const source = below(3)
      ? { place: pick(places), publisher: pick(publishers), pages: 40 + below(600) }
      : { journal: phrase(2), issue: 1 + below(12), pages: `${first}-${first + 1 + below(30)}` };
    const author = Array.from({ length: pick([1, 1, 1, 2, 3]) }, person);
    const fields = {
      lang,
      author,
      title: phrase(3 + below(4)),
      year: 1880 + below(140),
      ...source,
      subjects: pick(words),
    };
    return { id: `e${index}`, fields, annotation: `${phrase(6)}. ${phrase(3)} *${pick(words)}*.` };
  });
}

export function markdown({ fields, annotation }) {
  const lines = Object.entries(fields).map(([key, value]) =>
    Array.isArray(value) ? `${key}:\n${value.map((item) => `  - ${item}`).join('\n')}` : `${key}: ${value}`,
  );
  return `---\n${lines.join('\n')}\n---\n${annotation}\n`;
}

export function write(file, text) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

export const fileOf = (root, index, sections) =>
  join(root, sections > 0 ? `${String((index % sections) + 1).padStart(2, '0')}-part` : '', `e${index}.md`);

/** Writes a content folder. With no sections it is one long alphabet. */
export function writeCorpus(root, list, sections) {
  write(join(root, '_index.md'), '---\ntitle: Synthetic bibliography\nlanguage: en\nstyle: isbd\n---\n');
  for (let index = 0; index < sections; index++) {
    write(join(dirname(fileOf(root, index, sections)), '_index.md'), `---\ntitle: Part ${index + 1}\n---\n`);
  }
  list.forEach((record, index) => write(fileOf(root, index, sections), markdown(record)));
}
