export interface SiteSettings {
  readonly url?: string;
}
