import type { Output } from './output.js';

export interface TemplateSource {
  readonly file: string;
  readonly source: string;
  /** Whether it is the user's own. */
  readonly isOverride?: boolean;
}

/** The built-in look with the user's overrides laid over it, file by file. */
export interface Theme {
  /** Stylesheets and fonts, by their path inside the theme. */
  readonly files: Output;
  /** By file name without `.hbs`. */
  readonly templates: ReadonlyMap<string, TemplateSource>;
}
