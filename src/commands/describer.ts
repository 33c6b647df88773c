import { createDescriber, type Describer, type StyleChoice } from '../describe/index.js';
import { startOf, UsageError, type Diagnostic } from '../model/diagnostic.js';
import { Reading } from '../schema/index.js';

/** The describer for a style and options given as arguments, where a wrong one is a `UsageError`. */
export function describerFor(choice: StyleChoice): Describer {
  const diagnostics: Diagnostic[] = [];
  const describer = createDescriber(choice, new Reading(startOf(''), diagnostics));
  if (describer && diagnostics.length === 0) return describer;
  throw new UsageError(
    diagnostics.map(({ message }) => message).join('; '),
    diagnostics.map(({ remedy }) => remedy).join('\n'),
  );
}
