import { span, type Part, type Span } from '../../../model/part.js';
import type { DependentTitle, Item, ParallelTitle, Work } from '../../../model/record/index.js';
import { ledBy, type Step } from '../../join.js';
import { capitalised, field } from '../../text.js';
import type { Heading } from '../heading.js';
import { bracketed, designation } from '../phrases.js';
import type { Scope } from '../scope.js';
import { statementsOf, typedStatements } from '../statements.js';
import type { TechnicalLayout } from '../technical-layout.js';
import { editionSteps } from './edition.js';

/** One level of a title: the common title, or a section of it. */
interface Tier {
  readonly name: readonly Step[];
  readonly subtitles: readonly Step[];
  readonly statements: readonly Step[];
}

const subtitleSteps = (texts: readonly string[] | undefined, scope: Scope): Step[] =>
  !texts || scope.omits('subtitle') ? [] : texts.map((text) => [' : ', span('subtitle', scope.phrase(text))]);

const afterSlash = (statements: readonly Step[]): Step[] => ledBy(' / ', statements);

/** A section's designation and title: `. Part A, General papers` */
function sectionName(label: Part | undefined, title: string | undefined, sign = ', '): Step[] {
  return [
    ['. ', capitalised(label)],
    [label ? sign : '. ', field(title)],
  ];
}

const sectionTier = ({ label, title, subtitle, responsibility }: DependentTitle, scope: Scope): Tier => ({
  name: sectionName(field(label), title),
  subtitles: subtitleSteps(subtitle, scope),
  statements: typedStatements(responsibility, scope),
});

/**
 * Makes one tier of several. Its name runs to the end of the title proper; the subtitles and statements are those that
 * come after that.
 */
function flatten(common: Tier, sections: readonly Tier[], scope: Scope): Tier {
  const last = sections.at(-1);
  if (!last) return common;
  const whole = (tier: Tier): Step[] => [...tier.name, ...tier.subtitles, ...afterSlash(tier.statements)];
  const between = [...sections.slice(0, -1).flatMap(whole), ...last.name];
  if (scope.profile.sectionsLast && scope.standing !== 'host') return { ...last, name: [...whole(common), ...between] };
  return {
    name: [...common.name, ...between],
    subtitles: [...common.subtitles, ...last.subtitles],
    statements: [...common.statements, ...last.statements],
  };
}

function tierOf({ title, dependent = [], subtitle, responsibility }: ParallelTitle, scope: Scope): Tier {
  const sections = dependent.map((section) => sectionTier(section, scope));
  return flatten(sectionTier({ title, subtitle, responsibility }, scope), sections, scope);
}

type Runs = Readonly<Record<'afterTitle' | 'afterSubtitles' | 'afterStatements', Step[]>>;

/** Each language's run follows the last element that it has a parallel for (ISBD(S) 1.4.5.5, 1.5.4.12). */
function parallelRuns(parallels: readonly ParallelTitle[], scope: Scope): Runs {
  const runs: Runs = { afterTitle: [], afterSubtitles: [], afterStatements: [] };
  for (const typed of parallels) {
    const parallel = scope.omits('parallelStatements') ? { title: typed.title, dependent: typed.dependent } : typed;
    const { name, subtitles, statements } = tierOf(parallel, scope);
    const place = statements.length > 0 ? 'afterStatements' : subtitles.length > 0 ? 'afterSubtitles' : 'afterTitle';
    runs[place].push(...ledBy(' = ', [...name, ...subtitles, ...afterSlash(statements)]));
  }
  return runs;
}

/** A title with everything that belongs to it, as a series has it. */
export function titleSteps(titled: ParallelTitle & Pick<Item, 'parallel'>, scope: Scope): Step[] {
  const { name, subtitles, statements } = tierOf(titled, scope);
  const { afterTitle, afterSubtitles, afterStatements } = parallelRuns(titled.parallel ?? [], scope);
  return [...name, ...afterTitle, ...subtitles, ...afterSubtitles, ...afterSlash(statements), ...afterStatements];
}

/** The steps with the title proper, as far as it runs unbroken, in one `title` span. */
function tagTitle(name: readonly Step[], scope: Scope): Step[] {
  const steps = ledBy('. ', name);
  const end = steps.findIndex(([sign]) => sign !== '. ' && sign !== ', ');
  const proper = steps.splice(0, end < 0 ? steps.length : end);
  steps.unshift(['', scope.area('title', proper)]);
  return steps;
}

/** Whether each work of a collection has its edition after its title, in place of an edition area. */
export const editionsInTitle = ({ works }: Item): boolean => works?.some(({ edition }) => edition) ?? false;

const ownEdition = ({ edition }: Pick<Work, 'edition'>, scope: Scope): Step[] =>
  edition ? ledBy(', ', editionSteps(edition, scope)) : [];

/** Further works: those that share the entry's statements, and those that follow with their own (ISBD(G) 1.6). */
function worksSteps(item: Item, scope: Scope): Readonly<Record<'beforeStatements' | 'afterStatements', Step[]>> {
  const all = item.works ?? [];
  const works = all.slice(0, (scope.options.maxWorks ?? Infinity) - 1);
  const allApart = scope.profile.worksApart && works.some(({ author }) => author);
  const [sharing, apart]: [Step[], Step[]] = [[], []];
  for (const work of works) {
    const statements = afterSlash(statementsOf(work, {}, scope));
    const isApart = allApart || statements.length > 0;
    (isApart ? apart : sharing).push(
      [isApart ? '. ' : ' ; ', field(work.title)],
      ...subtitleSteps(work.subtitle, scope),
      ...statements,
      ...ownEdition(work, scope),
    );
  }
  if (works.length < all.length) (apart.length > 0 ? apart : sharing).push([' ', '...']);
  const first = editionsInTitle(item) ? ownEdition(item, scope) : [];
  return sharing.length > 0
    ? { beforeStatements: [...first, ...sharing], afterStatements: apart }
    : { beforeStatements: [], afterStatements: [...first, ...apart] };
}

/** What the rest of the description tells the title area. */
export interface TitleSetting {
  readonly heading: Heading;
  readonly technical: TechnicalLayout;
  /** A volume's designation, which opens its line. */
  readonly lead: Part | undefined;
  /** Other title information that the style supplies. */
  readonly supplied: Part | undefined;
}

/** A designation makes an item one volume under the set's title. On a host it tells where the part stands instead. */
function volumeTier(item: Item, scope: Scope): Tier | undefined {
  if (scope.standing === 'host') return undefined;
  const label = designation(item, scope);
  if (!label && !item.volumeTitle) return undefined;
  const sign = scope.profile.singleVolume === 'section' ? ', ' : '. ';
  return { name: sectionName(label, item.volumeTitle, sign), subtitles: [], statements: [] };
}

function commonTier(item: Item, subtitles: Step[], { heading, technical, supplied }: TitleSetting, scope: Scope): Tier {
  for (const text of technical.subtitles) if (text) subtitles.push([' : ', span('subtitle', field(text))]);
  if (supplied) subtitles.push([' : ', supplied]);
  const statements = statementsOf(item, heading, scope);
  if (technical.statements) statements.push(...typedStatements(technical.statements, scope));
  return { name: [['. ', field(item.title)]], subtitles, statements };
}

/** Area 1: title and statements of responsibility. */
export function titleArea(item: Item, scope: Scope, setting: TitleSetting): Span | undefined {
  const { profile, options } = scope;
  const volume = volumeTier(item, scope);
  // GOST 7.1-2003, 6.2.7.1: the set's subtitles become sentences before the volume's designation.
  const asSentences = volume !== undefined && profile.singleVolume === 'sentence';
  const typed = subtitleSteps(item.subtitle, scope);
  const sections = item.dependent?.map((section) => sectionTier(section, scope)) ?? [];
  if (volume && !asSentences) sections.push(volume);
  const { name, subtitles, statements } = flatten(
    commonTier(item, asSentences ? [] : typed, setting, scope),
    sections,
    scope,
  );
  const parallels = item.parallel && parallelRuns(item.parallel.slice(0, options.maxParallelTitles), scope);
  const works = item.works && worksSteps(item, scope);
  const material = options.material && profile.material(item, scope);

  const steps = tagTitle(name, scope);
  if (material) steps.push([' ', span('material', field(bracketed(material))), 'apart']);
  if (parallels) steps.push(...parallels.afterTitle);
  if (item.transcription?.title) steps.push([' = ', field(bracketed(item.transcription.title))]);
  if (item.translatedTitle) steps.push([' = ', field(bracketed(item.translatedTitle))]);
  if (asSentences) steps.push(...typed.map(([, part]): Step => ['. ', part && capitalised(part)]), ...volume.name);
  steps.push(...subtitles);
  if (parallels) steps.push(...parallels.afterSubtitles);
  if (works) steps.push(...works.beforeStatements);
  steps.push(...afterSlash(statements));
  if (parallels) steps.push(...parallels.afterStatements);
  if (works) steps.push(...works.afterStatements);
  if (!setting.lead) return scope.area('group', steps);
  return scope.area('group', [['', setting.lead], ...(steps[0]?.[1] ? ledBy(scope.marks.level, steps) : steps)]);
}
