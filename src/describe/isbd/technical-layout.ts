/** The facts of a thesis, standard or patent, each in words. A style decides where they go. */
export interface TechnicalWording {
  readonly thesis: string | undefined;
  readonly speciality: string | undefined;
  /** A standard's designation, then what it replaces and when it came into force. */
  readonly standard: string | undefined;
  readonly validity: readonly string[];
  /** A patent's kind and number, its country, its classes, and the history of its application. */
  readonly patent: string | undefined;
  readonly country: string | undefined;
  readonly classes: readonly string[];
  readonly application: readonly string[];
}

export interface TechnicalLayout {
  /** They follow the typed subtitles. */
  readonly subtitles: readonly (string | undefined)[];
  /** They follow the last statement of responsibility. */
  readonly statements?: readonly string[];
  /** Areas of specific data, each a list of elements. */
  readonly specific?: readonly (readonly string[])[];
}

export const present = (texts: readonly (string | undefined)[]): string[] =>
  texts.filter((text): text is string => !!text);

/** `пат. 2187888 Российская Федерация`, and its classes. */
export const patentInFull = ({ patent, country, classes }: TechnicalWording): string[] =>
  present([present([patent, country]).join(' '), ...classes]);
