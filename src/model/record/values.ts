/** A date as typed, with its parts when they could be told. The parts are not checked against the calendar. */
export interface PartialDate {
  readonly text: string;
  readonly year?: number;
  readonly month?: number;
  readonly day?: number;
}

/** Parsed YAML or its equivalent from an importer, before the schema has checked it. */
export type Raw = string | boolean | number | null | undefined | readonly Raw[] | RawMap;

export interface RawMap {
  readonly [key: string]: Raw;
}

/** The last item of a list of names, statements, places or publishers when more are left out. */
export const OTHERS = 'others';
