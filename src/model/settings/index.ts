import type { Origin } from '../diagnostic.js';
import type { RawMap } from '../record/index.js';
import type { ArrangementSettings } from './arrangement.js';
import type { CardSettings } from './cards.js';
import type { PrintSettings } from './print.js';
import type { SiteSettings } from './site.js';

export * from './arrangement.js';
export * from './cards.js';
export * from './print.js';
export * from './site.js';

export type Dictionary = Readonly<Record<string, string>>;

/** The front matter of the content folder's `_index.md`. */
export interface SettingsFields extends ArrangementSettings, SiteSettings {
  readonly title?: string;
  readonly subtitle?: string;
  readonly compiler?: readonly string[];
  readonly editor?: readonly string[];
  readonly sponsor?: readonly string[];
  readonly place?: readonly string[];
  readonly publisher?: readonly string[];
  readonly year?: string;
  readonly isbn?: string;
  readonly language?: string;
  readonly style?: string;
  /** Checked by the style, which knows its own alternatives. */
  readonly options?: RawMap;
  /** The cataloguer's words by language, over the built-in ones. */
  readonly terms?: Readonly<Record<string, Dictionary>>;
  /** The product's own words, over the built-in ones. */
  readonly words?: Dictionary;
  /** Kinds of warning, switched on or off by their code. */
  readonly checks?: Readonly<Record<string, boolean>>;
  readonly encoding?: string;
  readonly ignore?: readonly string[];
  readonly theme?: string;
  readonly print?: PrintSettings;
  readonly cards?: CardSettings;
  readonly browser?: string;
  readonly catalogue?: string;
  readonly extra?: RawMap;
}

export interface Settings extends SettingsFields {
  readonly title: string;
  readonly language: string;
  readonly style: string;
  readonly theme: string;
  readonly origin: Origin;
}
