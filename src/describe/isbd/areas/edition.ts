import type { Edition } from '../../../model/record/index.js';
import { arabicEdition } from '../../fields.js';
import { ledBy, type Step } from '../../join.js';
import { ordinal } from '../../terms/index.js';
import { field } from '../../text.js';
import { bracketed, worded } from '../phrases.js';
import type { Scope } from '../scope.js';
import { typedStatements } from '../statements.js';

/** An ordinal with no noun, as BibTeX files give an edition. */
const BARE_ORDINAL =
  /^(?:\d+(?:st|nd|rd|th|e|re|\.|-е)|მე-\d+|first|second|third|(?:four|fif|six|seven|eigh|nin|ten)th)$/i;

function numbered(typed: string, note: string | undefined, { own, lang }: Scope): string {
  const [, digits] = /^\[?(\d+)\]?$/.exec(typed) ?? [];
  const number = ordinal(digits ?? typed, lang, 'neuter');
  const edition = worded(own.editionNumbered, { ordinal: number });
  const text = note ? worded(own.editionRevised, { edition, ordinal: number, note }) : edition;
  return digits && typed.startsWith('[') ? bracketed(text) : text;
}

/** Area 2: `4th ed. = 4e éd. / revised by A, reprinted with corrections` */
export function editionSteps(typed: Edition, scope: Scope): Step[] {
  const edition = arabicEdition(typed);
  const { note, parallel = [], responsibility, additional = [] } = edition;
  const isBare = edition.text !== undefined && BARE_ORDINAL.test(edition.text);
  const [number, text] = isBare ? [edition.text, undefined] : [edition.number, edition.text];
  const statements = text ? [text, note] : [number ? numbered(number, note, scope) : note];
  return [
    ...statements.map((statement): Step => [', ', statement && scope.phrase(statement)]),
    ...(scope.omits('parallelStatements') ? [] : parallel.map((other): Step => [' = ', field(other)])),
    ...ledBy(' / ', typedStatements(responsibility, scope)),
    ...additional.flatMap((further) => ledBy(', ', editionSteps(further, scope))),
  ];
}
