import type { Person } from './names.js';
import type { PartialDate } from './values.js';

export interface DependentTitle {
  readonly label?: string;
  readonly title?: string;
  readonly subtitle?: readonly string[];
  readonly responsibility?: readonly string[];
}

export interface ParallelTitle {
  readonly lang?: string;
  readonly title?: string;
  readonly dependent?: readonly DependentTitle[];
  readonly subtitle?: readonly string[];
  readonly responsibility?: readonly string[];
}

export interface Edition {
  readonly number?: string;
  readonly note?: string;
  readonly text?: string;
  readonly parallel?: readonly string[];
  readonly responsibility?: readonly string[];
  readonly additional?: readonly Edition[];
}

export interface Work {
  readonly title: string;
  readonly subtitle?: readonly string[];
  readonly author?: readonly Person[];
  readonly byline?: string | false;
  readonly responsibility?: readonly string[];
  readonly edition?: Edition;
}

/** One issue of a serial, by number, date or both. */
export interface IssueMark {
  readonly number?: string;
  readonly date?: string;
}

export interface Numbering {
  readonly text?: string;
  readonly label?: string;
  readonly from?: IssueMark;
  readonly to?: IssueMark;
  readonly open?: boolean;
  readonly parallel?: readonly Numbering[];
}

export interface Place {
  readonly name: string;
  readonly qualifier?: string;
  readonly parallel?: readonly string[];
}

export interface Publisher {
  readonly name: string;
  readonly function?: string;
  readonly parallel?: readonly string[];
}

export interface Imprint {
  readonly place?: readonly Place[];
  readonly publisher?: readonly Publisher[];
  readonly year?: string;
}

export interface Printer {
  readonly place?: readonly Place[];
  readonly name?: readonly string[];
  readonly year?: string;
}

export interface Plates {
  readonly count?: string;
  readonly of?: readonly string[];
  readonly loose?: boolean;
}

/** Accompanying material: `text` is its name and extent, or the whole statement. */
export interface Accompanying {
  readonly text: string;
  readonly extent?: string;
  readonly illustrations?: readonly string[];
  readonly size?: string;
}

export interface Series {
  readonly title?: string;
  readonly dependent?: readonly DependentTitle[];
  readonly parallel?: readonly ParallelTitle[];
  readonly subtitle?: readonly string[];
  readonly responsibility?: readonly string[];
  readonly issn?: string;
  readonly number?: string;
}

export interface StandardNumber {
  readonly number?: string;
  readonly qualifier?: string;
  readonly keyTitle?: string;
  readonly price?: string;
}

/** A publisher's own number: a plate, order or label number. */
export interface TradeNumber {
  readonly number: string;
  readonly label?: string;
  readonly qualifier?: string;
  readonly price?: string;
}

export interface AreaFields {
  readonly title?: string;
  readonly subtitle?: readonly string[];
  readonly dependent?: readonly DependentTitle[];
  readonly parallel?: readonly ParallelTitle[];
  readonly works?: readonly Work[];
  readonly material?: string;
  readonly contentType?: readonly string[];
  readonly edition?: Edition;
  readonly scale?: string;
  readonly specific?: readonly string[];
  readonly numbering?: readonly Numbering[];
  readonly place?: readonly Place[];
  readonly publisher?: readonly Publisher[];
  readonly imprint?: readonly Imprint[];
  readonly year?: string;
  readonly coverYear?: string;
  readonly date?: PartialDate;
  readonly printer?: Printer;
  readonly pages?: string;
  readonly leaves?: string;
  readonly columns?: string;
  readonly extent?: string;
  /** `true` is read as `['ill']`. */
  readonly illustrations?: readonly string[];
  readonly plates?: readonly Plates[];
  readonly size?: string;
  readonly accompanying?: readonly Accompanying[];
  readonly series?: readonly Series[];
  readonly isbn?: readonly StandardNumber[];
  readonly issn?: readonly StandardNumber[];
  readonly ismn?: readonly StandardNumber[];
  readonly tradeNumber?: readonly TradeNumber[];
  readonly doi?: string;
  readonly url?: string;
  readonly accessed?: PartialDate;
  readonly price?: readonly string[];
  readonly printRun?: string;
}
