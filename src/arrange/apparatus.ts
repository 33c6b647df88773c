import type { Describer } from '../describe/index.js';
import type { Content } from '../model/content.js';
import type { Memo } from '../model/memo.js';
import type { Entry } from '../model/record/index.js';
import type { Settings } from '../model/settings/index.js';
import { listWords } from '../words/lists.js';
import { wordsOf, type Words } from '../words/table.js';
import { AccessPoints } from './access-points.js';
import { Authorities } from './authorities.js';
import { creditedIn } from './credited.js';
import { Filing } from './filing.js';
import { mentionsOf, type Mention } from './mentions.js';

/** What arranging, indexing and making cards all work with. */
export interface Apparatus {
  readonly settings: Settings;
  readonly describer: Describer;
  readonly words: Words<typeof listWords>;
  readonly filing: Filing;
  readonly authorities: Authorities;
  readonly points: AccessPoints;
  readonly mentions: (entry: Entry) => readonly Mention[];
  /** Those whom the entry credits in words alone. The form of a declined name depends on the whole list. */
  readonly credited: (entry: Entry) => readonly Mention[];
  readonly memo: Memo;
}

/** A memo lasts while the settings and the names do, so what is made from those alone is kept under the memo itself. */
const once = <Value>(memo: Memo, name: string, make: () => Value): Value => memo.cached(name, make)(memo);

export const authoritiesOf = ({ names }: Content, memo: Memo): Authorities =>
  once(memo, 'arrange.authorities', () => new Authorities(names));

export const cachedMentions = (memo: Memo): Apparatus['mentions'] => memo.cached('arrange.mentions', mentionsOf);

export function apparatusFor(content: Content, describer: Describer, memo: Memo): Apparatus {
  const { settings } = content;
  const authorities = authoritiesOf(content, memo);
  const filing = once(memo, 'arrange.filing', () => new Filing(settings));
  const points = once(memo, 'arrange.points', () => new AccessPoints(describer, filing, authorities));
  const words = wordsOf(listWords, settings);
  const mentions = cachedMentions(memo);
  const credited = creditedIn(content, mentions, memo);
  return { settings, describer, words, filing, authorities, points, mentions, credited, memo };
}
