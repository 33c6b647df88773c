export interface PrintSettings {
  readonly size?: string;
}
