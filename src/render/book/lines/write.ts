import type { ParagraphPlan, TextStep } from '../tab/types.js';
import { withoutMarks } from './markup.js';
import type { Line } from './optimum.js';

/** What makes the browser keep to the lines that it is given. It still justifies them. */
export const LINE_RULES = '[data-set], [data-set] * { text-wrap: nowrap !important; }';

/** In pixels, against errors of rounding. */
const SAFETY = 0.15;
/** Once its spaces are this many times their natural width, a line's letters share the rest, up to a part of an em each. */
const SPACES_ALONE = 1.8;
const MOST_TRACKING = 0.02;
/** A line that would need still wider spaces than this stays short of the margin. */
const WIDEST_SPACES = 3.4;

/** The browser keeps a font for each amount of spacing, so there are few. */
const stepped = (px: number): number => Math.floor(px * 32) / 32;

interface Fit {
  readonly words: number;
  readonly letters: number;
  readonly shortfall: number;
}

function fitOf({ slack, glue, spaces, letters, end }: Line, { isJustified, size }: ParagraphPlan): Fit | undefined {
  if (!isJustified || spaces === 0) return undefined;
  if (slack < SAFETY) return { words: stepped((slack - SAFETY) / spaces / 2) * 2, letters: 0, shortfall: 0 };
  const excess = slack - (SPACES_ALONE - 1) * glue;
  if (end.kind === 'end' || excess <= 0) return undefined;
  const tracking = stepped(Math.min(excess / letters + 1 / 32, MOST_TRACKING * size, (slack - SAFETY) / letters));
  const left = slack - tracking * letters;
  return left + tracking * spaces > (WIDEST_SPACES - 1) * glue
    ? { words: 0, letters: 0, shortfall: slack - (SPACES_ALONE - 1) * glue }
    : { words: 0, letters: tracking, shortfall: 0 };
}

function fitted(text: string, fit: Fit | undefined, step: TextStep): string {
  if (!fit || text === '' || (fit.words === 0 && fit.letters === 0)) return text;
  const style = fit.words
    ? `word-spacing:${step.wordSpacing + fit.words}px`
    : `letter-spacing:${step.letterSpacing + fit.letters}px`;
  return `<x-fit style="${style}">${text}</x-fit>`;
}

const ending = ({ end }: Line, fit: Fit | undefined): string =>
  (end.kind === 'syllable' ? '<span class="hyphen"></span>' : '') +
  (fit?.shortfall ? `<x-fit style="padding-left:${fit.shortfall.toFixed(1)}px"></x-fit>` : '') +
  '<wbr>';

/** Rewrites a paragraph's tokens so that it can be broken only where its lines end. No letter changes. */
export function writeLines(tokens: string[], plan: ParagraphPlan, lines: readonly Line[]): void {
  let index = 0;
  let line = lines[0] as Line;
  let fit = fitOf(line, plan);
  const turn = (): void => {
    line = lines[++index] as Line;
    fit = fitOf(line, plan);
  };
  for (const step of plan.steps) {
    if (step.kind === 'break') turn();
    if (step.kind !== 'text') continue;
    const text = tokens[step.token] ?? '';
    let html = '';
    let start = 0;
    for (; line.end.token === step.token; turn()) {
      html += fitted(withoutMarks(text.slice(start, line.end.offset)), fit, step) + ending(line, fit);
      start = line.end.offset;
    }
    tokens[step.token] = html + fitted(withoutMarks(text.slice(start)), fit, step);
  }
  tokens[plan.token] = (tokens[plan.token] ?? '').replace(/>$/, ' data-set>');
}
