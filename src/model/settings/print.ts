/** In millimetres. */
export interface PageSize {
  readonly width: number;
  readonly height: number;
}

/** In millimetres. `inner` is at the binding, so left and right pages mirror each other. */
export interface Margins {
  readonly top: number;
  readonly bottom: number;
  readonly inner: number;
  readonly outer: number;
}

export const PRINT_TARGETS = ['screen', 'archive', 'press'] as const;
export type PrintTarget = (typeof PRINT_TARGETS)[number];

export interface PrintSettings {
  readonly target?: PrintTarget;
  /** The name of a family of fonts. */
  readonly font?: string;
  readonly size?: PageSize;
  readonly margins?: Partial<Margins>;
  /** In points. */
  readonly fontSize?: number;
  /** As a multiple of the type size. */
  readonly lineHeight?: number;
  readonly columns?: number;
  readonly indexColumns?: number;
  readonly justify?: boolean;
  readonly hyphenate?: boolean;
  readonly sectionStart?: 'run-on' | 'new-page' | 'right-page';
  readonly contents?: 'front' | 'back' | 'none';
  readonly contentsDepth?: number;
  readonly cropMarks?: boolean;
}
