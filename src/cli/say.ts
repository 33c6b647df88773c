import { diagnosticText, type Diagnostic } from '../model/diagnostic.js';
import { translate, translated } from '../translate/index.js';

const language = (): string | undefined => process.env['PINAKES_LANGUAGE'];

/** In the language that `PINAKES_LANGUAGE` names. */
export const spoken = (english: string): string => translated(english, language());

export const spokenProblem = <Said extends { readonly message: string; readonly remedy: string }>(said: Said): Said =>
  translate(said, language());

export const spokenDiagnostic = (diagnostic: Diagnostic): string =>
  diagnosticText({ ...spokenProblem(diagnostic), severity: spoken(diagnostic.severity) as Diagnostic['severity'] });

/** Prints one of the command's own lines on standard output. */
export const say = (english: string): void => console.log(spoken(english));

/** As `say`, on standard error. */
export const tell = (english: string): void => console.error(spoken(english));
