import type { Settings } from '../model/settings/index.js';
import { SCRIPT_NAMES, scriptOf, scriptOfLanguage } from '../text/script.js';

export interface FilingKey {
  readonly run: number;
  readonly words: string;
}

/** Word-by-word order, each alphabet in its own run. */
export class Filing {
  private readonly collator: Intl.Collator;
  private readonly scripts: readonly string[];

  constructor({ language, scripts }: Settings) {
    this.collator = new Intl.Collator([language, 'en'], { numeric: true, sensitivity: 'base' });
    this.scripts = [...(scripts ?? [scriptOfLanguage(language)]), ...SCRIPT_NAMES, 'other'];
  }

  key(text: string): FilingKey {
    return {
      run: this.scripts.indexOf(scriptOf(text) ?? ''),
      words: text.replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ').trim(),
    };
  }

  compare(a: FilingKey, b: FilingKey): number {
    return a.run - b.run || this.collator.compare(a.words, b.words);
  }
}
