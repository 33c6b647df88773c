import { isSerial, type ItemType } from '../../../model/record/index.js';
import { capitalise } from '../../../text/case.js';
import { withDefaults, type OptionValues } from '../../options.js';
import { defineStyle, type Describer, type Setup } from '../../style.js';
import { isOnline, isPrintedText, materialOfType } from '../content.js';
import { isbdDescriber } from '../index.js';
import { FAMILY_OPTIONS, type FamilyOptions } from '../options.js';
import { baseProfile, type Profile } from '../profile.js';

// A review always names its work in a note (7.7), so these styles have no `reviews` option.
const { reviews, ...GOST_OPTIONS } = withDefaults(FAMILY_OPTIONS, { dash: 'em', forenames: 'initials' });

export { GOST_OPTIONS };

export type GostOptions = OptionValues<typeof GOST_OPTIONS>;

/** The `create` of a GOST style with this profile. */
export const gostDescriber =
  (profile: (options: FamilyOptions) => Profile) =>
  (chosen: GostOptions, setup: Setup): Describer => {
    const options: FamilyOptions = { ...chosen, reviews: 'annotation' };
    return isbdDescriber(profile(options), options, setup);
  };

export const GOST_ENGLISH = {
  issue: 'N',
  part: 'pt.',
  placeUnknown: 'S. l.',
  publisherUnknown: 's. n.',
  moreImprints: 'et al.',
  reviewOfBook: 'Rev. op.',
  reviewOfArticle: 'Rev. op.',
  reviewLine: 'Rev.',
  bibliographyNote: 'Bibliogr.',
  numericDate: '{day}.{month}.{year}',
};

const UNPUBLISHED: readonly (ItemType | undefined)[] = ['thesis', 'report', 'manuscript', 'patent'];

const NOTE_ORDER: Profile['notes'] = [
  ...(['requirements', 'frequency', 'address', 'titles', 'authors', 'languages', 'changes', 'reproduction'] as const),
  ...(['related', 'issues', 'accompanying', 'typed', 'classes', 'bibliography', 'indexes', 'originalTitle'] as const),
  ...(['contents', 'basedOn', 'reviewed', 'printRun'] as const),
];

/** What GOST 7.1-2003 lays down, most of which its successor keeps. */
export function gostProfile(options: FamilyOptions): Profile {
  const base = baseProfile(options);
  return {
    ...base,
    vocabulary: { en: GOST_ENGLISH, ru: { addressNote: 'Режим доступа' }, uk: { addressNote: 'Режим доступу' } },
    places: { Москва: 'М.', 'Санкт-Петербург': 'СПб.', Ленинград: 'Л.', 'Нижний Новгород': 'Н. Новгород' },
    marks: { ...base.marks, range: '—', qualifier: ' ; ' },
    joinsSponsors: true,
    thesisAuthor: 'familyFirst',
    singleVolume: 'sentence',
    worksApart: true,
    material(item, { standing, added }) {
      const isDue = standing === 'entry' || (standing === 'version' && (item.material ?? !isPrintedText(item)));
      return isDue ? capitalise(item.material ?? materialOfType(item, added)) : undefined;
    },
    scale: (typed) => typed.replace(/(?<=\b1) ?: ?(?=\d)/g, ' : '),
    projection: true,
    // 5.5.3.8: what was never published has no publisher to be missed.
    unknown(item) {
      if (UNPUBLISHED.includes(item.type) || (item.thesis ?? item.patent) || isOnline(item)) return [];
      return isSerial(item) ? ['place'] : ['place', 'publisher'];
    },
    notes: NOTE_ORDER,
  };
}

/** GOST 7.1-2003. */
export const gost2003 = defineStyle<GostOptions>({
  id: 'gost-2003',
  options: GOST_OPTIONS,
  create: gostDescriber(gostProfile),
});
