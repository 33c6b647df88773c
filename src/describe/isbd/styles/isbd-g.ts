import { capitalise } from '../../../text/case.js';
import { toggle, withDefaults, type OptionValues } from '../../options.js';
import { defineStyle } from '../../style.js';
import { contentType } from '../content.js';
import { isbdDescriber } from '../index.js';
import { FAMILY_OPTIONS } from '../options.js';
import { baseProfile, type Profile } from '../profile.js';

export const ISBD_OPTIONS = {
  ...withDefaults(FAMILY_OPTIONS, { abbreviatePlaces: false, terms: 'bibliography', reviews: 'annotation' }),
  contentForm: toggle(false, 'Opens with area 0 of the 2011 edition, in place of the material designation.'),
  separateBrackets: toggle(false, 'Brackets each supplied element by itself, as the 2011 edition does.'),
  doubleStops: toggle(false, "Keeps a prescribed full stop after an abbreviation's own, as the 2011 edition does."),
};

type Options = OptionValues<typeof ISBD_OPTIONS>;

/** These go by script, not by language (ISBD(S) 4.1.15, ISBD(G) 4.2). */
const CYRILLIC = { placeUnknown: 'Б.м.', publisherUnknown: 'б.н.' };

const VOCABULARY: Profile['vocabulary'] = {
  en: {
    contentText: 'Text (visual)',
    contentGraphic: 'Image (still ; 2-dimensional ; visual)',
    contentMap: 'Image (cartographic ; still ; 2-dimensional ; visual)',
    contentScore: 'Music (notated ; visual)',
  },
  ru: CYRILLIC,
  uk: CYRILLIC,
  // The Georgian translations give no short forms, so the Latin ones serve.
  ka: { placeUnknown: 'S.l.', publisherUnknown: 's.n.', moreImprints: 'და ა.შ.' },
};

/** Each measure is rounded up to a whole centimetre (ISBD(S) 5.3.2). */
const dimensions = (typed: string): string =>
  typed
    .replace(/\d+[.,]\d+/g, (measure) => String(Math.ceil(Number(measure.replace(',', '.')))))
    .replace(/ ?[xX×хХ*] ?/g, ' x ');

export function isbdProfile(options: Options): Profile {
  const base = baseProfile(options);
  const { maxNames = Infinity, contentForm } = options;
  return {
    ...base,
    vocabulary: VOCABULARY,
    marks: { ...base.marks, level: ': ', others: ' ... ' },
    sharesBrackets: !options.separateBrackets,
    doublesStops: options.doubleStops,
    closesOpenDates: false,
    capitalisesEveryArea: false,
    nameLimit: () => ({ whole: maxNames, kept: maxNames }),
    sectionsLast: true,
    singleVolume: 'section',
    material: ({ material }) => (material && !contentForm ? capitalise(material) : undefined),
    ...(contentForm && { content: { stands: 'first', text: (item, scope) => contentType(item, scope.added) } }),
    placeQualifier: 'parentheses',
    // A record that says nothing of its publication has no area 4 at all.
    unknown: ({ place, publisher, imprint, year, date, printer }) =>
      (place ?? publisher ?? imprint ?? year ?? date ?? printer) ? ['place', 'publisher'] : [],
    computesYears: false,
    dimensions,
  };
}

/** ISBD(G), the general framework of 1992. */
export const isbdG = defineStyle<Options>({
  id: 'isbd-g',
  options: withDefaults(ISBD_OPTIONS, { finalStop: false }),
  create: (options, setup) => isbdDescriber(isbdProfile(options), options, setup),
});
