import type { Describer } from '../describe/index.js';
import type { NumberedEntry } from '../model/bibliography.js';
import type { Content } from '../model/content.js';
import type { Memo } from '../model/memo.js';
import type { Entry } from '../model/record/index.js';
import type { Settings } from '../model/settings/index.js';
import { listWords } from '../words/lists.js';
import { wordsOf, type Words } from '../words/table.js';
import { AccessPoints } from './access-points.js';
import { Authorities } from './authorities.js';
import { creditedIn, type Credited } from './credited.js';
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
  readonly credited: Credited;
  readonly memo: Memo;
}

export const authoritiesOf = ({ names }: Content, memo: Memo): Authorities =>
  memo.kept('arrange.authorities', [], () => new Authorities(names));

export const cachedMentions = (memo: Memo): Apparatus['mentions'] => memo.cached('arrange.mentions', mentionsOf);

/** The records in the order of their numbers. They stay the same objects when an entry is numbered anew. */
export const recordsOf = (entries: readonly NumberedEntry[], memo: Memo): readonly Entry[] =>
  memo.each('arrange.records', entries, ({ record }) => record);

export function apparatusFor(content: Content, describer: Describer, memo: Memo): Apparatus {
  const { settings } = content;
  const authorities = authoritiesOf(content, memo);
  const filing = memo.kept('arrange.filing', [], () => new Filing(settings));
  const points = memo.kept('arrange.points', [], () => new AccessPoints(describer, filing, authorities));
  const words = wordsOf(listWords, settings);
  const mentions = cachedMentions(memo);
  const credited = creditedIn(content, mentions, memo);
  return { settings, describer, words, filing, authorities, points, mentions, credited, memo };
}
