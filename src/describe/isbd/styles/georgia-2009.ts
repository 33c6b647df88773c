import { choice, toggle, withDefaults, type OptionValues } from '../../options.js';
import { defineStyle } from '../../style.js';
import { isPrintedText, materialOfType } from '../content.js';
import { isbdDescriber } from '../index.js';
import { FAMILY_OPTIONS } from '../options.js';
import { areaSeparator, baseProfile, type Marks, type Profile } from '../profile.js';

const OPTIONS = {
  ...withDefaults(FAMILY_OPTIONS, { reviews: 'annotation' }),
  punctuation: choice(
    ['standard', 'spaced', 'catalogue'],
    "The manual's three habits of spacing: `თბ., 2001. – 226 გვ.`, `თბ. , 2001 . – 226 გვ.` and `თბ., 2001. - 226გვ.`",
  ),
  materialFor: choice(
    ['typed', 'nonText', 'all'],
    'Which items get a material designation: those with `material`, also those whose `type` is not text, or all.',
  ),
  plates: choice(
    ['extent', 'details'],
    'Plates follow the pages (ch. 16), or stand after the colon as in the specimens: `685 გვ. : 32 ფ. ილ.`',
  ),
  roleColon: toggle(true, 'A colon follows the label of a role, as in `რედ.: ს. ცაიშვილი`.'),
  authorsNote: toggle(false, 'Authors for whom `[და სხვ.]` stands are named in the note `ავტ.:` (ch. 12).'),
  mapHeading: toggle(true, "A map's heading closes with `რუკა` (ch. 44)."),
  noDate: toggle(false, 'A missing date is `[წ.ა.]`, as in the appendix, though ch. 15 forbids it.'),
  noPrice: toggle(false, 'A missing price is `[ფ.ა.]`, as in the catalogue.'),
  orphanSigns: toggle(false, 'A size or a price that opens its area keeps its own sign, as in the catalogue.'),
};

type Options = OptionValues<typeof OPTIONS>;

const VOCABULARY: Profile['vocabulary'] = {
  en: {
    compiler: 'comp.',
    editor: 'ed.',
    translator: 'transl.',
    illustrator: 'ill.',
    composer: 'music',
    performer: 'perf.',
    supervisor: 'supervisor',
  },
};

const SHORT_PLATES = { plateLeaves: 'ფ. {kinds}', loosePlateLeaves: 'ცალკ. ფ. {kinds}' };

const HABITS: Readonly<Record<Options['punctuation'], (area: string) => Partial<Marks>>> = {
  standard: () => ({}),
  spaced: (area) => ({ area: ` ${area}`, beforeYear: ' , ' }),
  catalogue: () => ({ area: areaSeparator('hyphen'), unit: '' }),
};

/** Ch. 43 and the appendix. */
const technical: Profile['technical'] = ({ thesis, speciality, standard, validity, patent, application }) => ({
  subtitles: [[thesis, speciality].filter(Boolean).join(' '), standard, patent],
  statements: application,
  specific: [validity],
});

function profile(options: Options): Profile {
  const base = baseProfile(options);
  const { punctuation, materialFor, roleColon, noDate, noPrice, orphanSigns, plates } = options;
  return {
    ...base,
    vocabulary: plates === 'details' ? { ...VOCABULARY, ka: SHORT_PLATES } : VOCABULARY,
    places: { თბილისი: 'თბ.', Тбилиси: 'Тб.', Москва: 'М.' },
    marks: { ...base.marks, quotedArea: '. ', contents: '; ', ...HABITS[punctuation](base.marks.area) },
    roleColon,
    thesisAuthor: 'headingOnly',
    repeatsComposer: false,
    namesMaps: options.mapHeading,
    notesAuthors: options.authorsNote,
    shortWords: { ka: { ბიბლიოთეკა: 'ბიბ-კა', ცხრილები: 'ცხ.', წიგნი: 'წ.' } },
    hostHeadings: true,
    material(item, { standing, added }) {
      const isDue =
        standing === 'entry' && (materialFor === 'all' || (materialFor === 'nonText' && !isPrintedText(item)));
      return item.material ?? (isDue ? materialOfType(item, added) : undefined);
    },
    technical,
    patentHeading: ({ patent, country, classes }) => [patent, country, ...classes],
    // The manual has no formula for a missing publisher, and a patent has no imprint.
    unknown: ({ type, patent }) => [
      ...(type === 'patent' || patent ? [] : noDate ? (['place', 'date'] as const) : (['place'] as const)),
      ...(noPrice ? (['price'] as const) : []),
    ],
    orphanSigns,
    platesInDetails: plates === 'details',
    bracketsMoreContents: false,
  };
}

/** The Georgian manual of 2009. */
export const georgia2009 = defineStyle<Options>({
  id: 'georgia-2009',
  options: OPTIONS,
  create: (options, setup) => isbdDescriber(profile(options), options, setup),
});
