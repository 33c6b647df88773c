import type { Dictionary } from '../../model/settings/index.js';
import { remembered } from '../../text/collect.js';
import type { Setup } from '../style.js';
import { additions } from './lexicon.js';

/** Places that some standard shortens, in groups from which a style makes its own list. */
export const PLACES = {
  russian: {
    Москва: 'М.',
    Ленинград: 'Л.',
    Петроград: 'Пг.',
    Петербург: 'Пб.',
    'Санкт-Петербург': 'Спб.',
    'С.-Петербург': 'Спб.',
    'Нижний Новгород': 'Н. Новгород',
    'Ростов-на-Дону': 'Ростов н/Д',
  },
  georgian: { თბილისი: 'თბ.', ტფილისი: 'ტფ.' },
  capitals: {
    Тбилиси: 'Тб.',
    Минск: 'Мн.',
    Киев: 'К.',
    Київ: 'К.',
    Ереван: 'Ер.',
    Ташкент: 'Таш.',
    'Алма-Ата': 'А.-А.',
  },
  foreign: { Paris: 'P.', London: 'L.', 'New York': 'N. Y.', Berlin: 'B.', Leipzig: 'Lpz.' },
} as const satisfies Record<string, Dictionary>;

const spelling = (name: string): string => name.toLowerCase().replace(/[\s\p{Pd}]+/gu, ' ');

/**
 * Gives the short form of a place in `places` or in the user's `place.` terms, inside square brackets too, and nothing
 * for any other. A place that is typed short already comes back as it is.
 */
export function placeShortener(places: Dictionary, setup: Setup): (name: string) => string | undefined {
  const all = Object.entries({ ...places, ...additions(setup, 'place', Object.keys(setup.terms ?? {})) });
  const shortened = all.filter(([full, short]) => full !== short);
  const forms = new Map(shortened.map(([full, short]) => [spelling(full), short]));
  const shortForms = new Set(shortened.map(([, short]) => spelling(short)));
  const shorten = (name: string): string | undefined => {
    const [, before = '', bare = name, after = ''] = /^(\[?)(.*?)((?: ?\?)?\]?)[ ,;:]*$/.exec(name) ?? [];
    const key = spelling(bare);
    const short = forms.get(key);
    return short ? before + short + after : shortForms.has(key) ? name : undefined;
  };
  return remembered(shorten);
}
