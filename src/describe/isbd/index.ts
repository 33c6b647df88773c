import type { Description, Paragraph } from '../../model/description.js';
import type { Entry, Item } from '../../model/record/index.js';
import { guessLanguage } from '../../text/script.js';
import type { Describer, Setup } from '../style.js';
import { describeItem, headed, untagged } from './description.js';
import { bodyHeading, headingOf, personHeading } from './heading.js';
import { linesUnder, responseLine, untitled, type Line } from './lines.js';
import type { FamilyOptions } from './options.js';
import { closed, paragraphs } from './paragraphs.js';
import type { Profile } from './profile.js';
import { Rules, Scope } from './scope.js';
import { asSet, underOwnTitle } from './sets.js';

const lineParagraphs = (lines: readonly Line[], scope: Scope): Paragraph[] =>
  lines.flatMap(({ kind, areas }) =>
    paragraphs(
      kind,
      areas.map((area) => ({ ...area, part: untagged(area.part) })),
      scope,
    ),
  );

/** A transcription that is more than a title is a second description, after the first. */
function transcribed(typed: Item, scope: Scope): [item: Item, second?: Item] {
  if (!typed.transcription) return [typed];
  const { transcription, ...rest } = typed;
  const { transcription: use } = scope.options;
  if (use === 'none') return [rest];
  if (use === 'instead') return [{ ...rest, ...transcription }];
  return Object.keys(transcription).every((key) => key === 'title') ? [typed] : [rest, transcription];
}

function describeWhole(typed: Item, outer: Scope): Paragraph[] {
  const [original, second] = transcribed(typed, outer);
  const scope =
    original.lang === undefined || original.lang === outer.lang
      ? outer
      : new Scope(outer.rules, original.lang, 'entry', outer.surroundings);
  const title = original.title ?? untitled(original.abstractOf && !original.reviewOf ? 'abstract' : 'review', scope);
  const item = asSet(underOwnTitle(original.title ? original : { ...original, title }, scope), scope);
  const heading = headingOf(item, scope);
  const areas = describeItem(item, scope, { heading });
  const lines = linesUnder(item, scope);
  if (second) lines.unshift({ kind: 'notes', areas: describeItem(second, scope.within(second, 'quoted')) });
  const { layout, headingStop } = scope.options;
  const main: Paragraph[] =
    layout === 'card' && heading.span
      ? [{ kind: 'heading', children: closed(heading.span, headingStop, scope) }, ...paragraphs('main', areas, scope)]
      : paragraphs('main', headed(heading, areas, scope), scope);
  return lines.length > 0 ? [...main, ...lineParagraphs(lines, scope)] : main;
}

/** Under `reviews: attached` the work comes first, and its review on a line below it. */
function describeUnderWork(review: Item, work: Item, scope: Scope): Paragraph[] {
  const kind = work === review.reviewOf ? 'review' : 'abstract';
  const own = { ...review, [`${kind}Of`]: undefined };
  const lang = work.lang ?? guessLanguage(work.title ?? '', scope.lang);
  const lines = [responseLine(own, kind, scope), ...linesUnder(own, scope)];
  // A review of several works follows them all.
  const further = (work.reviewedWith ?? []).flatMap((one) =>
    describeWhole(one, new Scope(scope.rules, one.lang ?? lang)),
  );
  return [
    ...describeWhole(work, new Scope(scope.rules, lang)),
    ...further.map(({ children }): Paragraph => ({ kind: 'attached', children: children.map(untagged) })),
    ...lineParagraphs(lines, scope),
  ];
}

function describeEntry(entry: Entry, scope: Scope): Description {
  const work = scope.options.reviews === 'attached' ? (entry.reviewOf ?? entry.abstractOf) : undefined;
  return work?.title ? describeUnderWork(entry, work, scope) : describeWhole(entry, scope);
}

/** A style of the ISBD family: areas parted by prescribed punctuation, as its profile has them. */
export function isbdDescriber(profile: Profile, options: FamilyOptions, setup: Setup): Describer {
  const rules = new Rules(profile, options, setup);
  return {
    rangeDash: profile.marks.range,
    personHeading: (person, lang) => personHeading(person, new Scope(rules, lang)),
    bodyHeading: (body, lang) => bodyHeading(body, new Scope(rules, lang)),
    describe: (entry, surroundings) => describeEntry(entry, new Scope(rules, entry.lang, 'entry', surroundings)),
  };
}
