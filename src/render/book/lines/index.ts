import type { FontUse, ParagraphPlan, Specimen, Survey } from '../tab/types.js';
import { Face } from './face.js';
import { joinTokens, shapeOf, specimenOf, tokensOf } from './markup.js';
import { breakLines } from './optimum.js';
import { placesIn } from './places.js';
import { writeLines } from './write.js';

/** What only a browser with the book's fonts and stylesheets can tell. */
export interface Gauge {
  /** `faces` are the styles met so far. */
  survey(specimens: readonly Specimen[], faces: readonly string[]): Promise<Survey>;
  /** The widths of each face's texts, in ems. */
  measure(questions: readonly { style: string; texts: readonly string[] }[]): Promise<number[][]>;
}

/** Where some blocks will stand. */
export type Setting = Pick<Specimen, 'page' | 'isFootnote'>;

/** A longer line of an index is a ragged run of numbers. It would gain nothing, and each length is a shape to survey. */
const MOST_TOKENS_IN_INDEX = 40;

/** Breaks the paragraphs of blocks into lines. Whatever cannot be measured is left as it is, for the browser to break. */
export class LineSetter {
  /** Every font that the blocks so far have asked for. */
  readonly uses = new Map<string, FontUse>();
  private readonly faces: Face[] = [];
  private readonly plans = new Map<string, readonly ParagraphPlan[]>();

  constructor(private readonly gauge: Gauge) {}

  /** `previous` is the block before the first of these. */
  async set(blocks: readonly string[], setting: Setting, previous = ''): Promise<string[]> {
    const tokens = blocks.map(tokensOf);
    const plans = await this.plansOf(tokens, setting, previous);
    const set = tokens.map((each, index) => this.setBlock(each, plans[index] ?? []));
    if (set.includes(undefined)) await this.learnWidths();
    return tokens.map((each, index) => set[index] ?? this.setBlock(each, plans[index] ?? []) ?? joinTokens(each));
  }

  /** Nothing, if some widths are not yet known. */
  private setBlock(tokens: string[], plans: readonly ParagraphPlan[]): string | undefined {
    const paragraphs = plans.map((plan) => ({ plan, places: placesIn(tokens, plan, this.faces) }));
    if (paragraphs.some(({ places }) => places?.some(({ width }) => Number.isNaN(width)))) return undefined;
    for (const { plan, places } of paragraphs) {
      const lines = places && breakLines(places, plan);
      if (lines) writeLines(tokens, plan, lines);
    }
    return joinTokens(tokens);
  }

  private async plansOf(
    blocks: readonly string[][],
    setting: Setting,
    previous: string,
  ): Promise<(readonly ParagraphPlan[])[]> {
    const where = JSON.stringify(setting);
    const unknown = new Map<string, Specimen>();
    const keys = blocks.map((tokens, index) => {
      if (tokens.length > MOST_TOKENS_IN_INDEX && tokens[1]?.includes(' index-line ')) return '';
      // A stylesheet may go by the block before, as when a first paragraph has no indent.
      const before = /^<dd class="[^"]*"/.exec(index > 0 ? (blocks[index - 1]?.[1] ?? '') : previous)?.[0];
      const key = `${where}${before}${shapeOf(tokens)}`;
      if (!this.plans.has(key) && !unknown.has(key)) {
        unknown.set(key, { ...setting, html: `${before ? `${before}></dd>` : ''}${specimenOf(tokens)}` });
      }
      return key;
    });
    if (unknown.size > 0) {
      const styles = this.faces.map(({ style }) => style);
      const { plans, faces, uses } = await this.gauge.survey([...unknown.values()], styles);
      for (const use of uses) this.uses.set(JSON.stringify(use), use);
      for (const style of faces.slice(styles.length)) this.faces.push(new Face(style));
      for (const [index, key] of [...unknown.keys()].entries()) this.plans.set(key, plans[index] ?? []);
    }
    return keys.map((key) => this.plans.get(key) ?? []);
  }

  private async learnWidths(): Promise<void> {
    const widths = await this.gauge.measure(this.faces.map((face) => ({ style: face.style, texts: face.questions() })));
    for (const [index, face] of this.faces.entries()) face.learn(widths[index] ?? []);
  }
}
