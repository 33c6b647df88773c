import { placeName, type Diagnostic } from '../model/diagnostic.js';
import { getOrAdd } from '../text/collect.js';
import { spoken, spokenDiagnostic } from './say.js';

/** Up to so many warnings of one cause are each printed in full. */
const FEW = 3;

/** In these, what is quoted is the cause: a field's name, which one remedy mends everywhere. */
const NAMES_ITS_CAUSE = new Set(['unknown-field', 'unprinted-field', 'unknown-section']);

/** A warning without what differs from place to place: the words that it quotes, other places, and numbers. */
const causeOf = ({ code, message }: Diagnostic): string =>
  `${code} ${NAMES_ITS_CAUSE.has(code) ? message : message.replace(/(?<=\s|^)(?:".*?"|\[.*?\])(?=[\s,.;:)]|$)|\S+:\d+|\d+/g, '')}`;

function summary([first, ...rest]: readonly [Diagnostic, ...Diagnostic[]]): string {
  const places = rest
    .slice(0, FEW)
    .map((other) => `\n    ${placeName(other)}${other.message === first.message ? '' : `: ${spoken(other.message)}`}`);
  const count = (rest.length + 1).toLocaleString('en');
  const lead = spoken(`${count} warnings of this kind (${first.code}). The next are at:`);
  return `${spokenDiagnostic(first)}\n  ${lead}${places.join('')}`;
}

/** Diagnostics for a person at a terminal: warnings of one cause together, then every error, where the eye falls. */
export function gathered(diagnostics: readonly Diagnostic[]): string {
  const causes = new Map<string, Diagnostic[]>();
  const errors: Diagnostic[] = [];
  for (const diagnostic of diagnostics) {
    (diagnostic.severity === 'error' ? errors : getOrAdd(causes, causeOf(diagnostic), () => [])).push(diagnostic);
  }
  const groups = [...causes.values()];
  return [
    ...groups.flatMap(([first, ...rest]) =>
      !first ? [] : rest.length < FEW ? [first, ...rest].map(spokenDiagnostic) : summary([first, ...rest]),
    ),
    ...(groups.some((group) => group.length > FEW + 1)
      ? [spoken('To see every warning, run: pinakes check --all')]
      : []),
    ...errors.map(spokenDiagnostic),
  ].join('\n');
}
