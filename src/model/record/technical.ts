import type { Person } from './names.js';
import type { PartialDate } from './values.js';

export interface Thesis {
  readonly abstract?: boolean;
  readonly degree?: string;
  readonly field?: string;
  readonly speciality?: string;
}

export interface Standard {
  readonly designation?: string;
  readonly replaces?: string;
  readonly effective?: PartialDate;
  readonly approved?: PartialDate;
  readonly expires?: PartialDate;
  readonly udc?: string;
  readonly group?: string;
  readonly country?: string;
  readonly countryCode?: string;
}

export interface Patent {
  readonly kind?: string;
  readonly number?: string;
  readonly country?: string;
  readonly holder?: string;
  readonly inventor?: readonly Person[];
  readonly application?: string;
  readonly filed?: PartialDate;
  readonly published?: PartialDate;
  readonly bulletin?: string;
  readonly priority?: string;
  readonly dependsOn?: string;
  readonly additionTo?: string;
  readonly class?: string;
  readonly ipc?: string;
}

export interface TechnicalFields {
  readonly thesis?: Thesis;
  readonly standard?: Standard;
  readonly patent?: Patent;
}
