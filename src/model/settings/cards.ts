export interface CardSettings {
  readonly sheet?: string;
}
