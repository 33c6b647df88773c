import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Selection } from '../../desk/list.js';
import { chooseFile } from '../import.js';
import { SearchBox, Select } from '../inputs.js';
import { Button } from '../parts.js';
import { Paste } from '../paste.js';
import { t } from '../say.js';
import { dialog, section } from '../state.js';
import { draft, newEntry } from './editor.js';
import { EntryList, hasSeveral } from './entry-list.js';
import { EntryPane } from './entry-pane.js';
import { SectionPane } from './section-pane.js';
import { Several } from './several.js';

const showPaste = (): void => void (dialog.value = <Paste />);

const WAYS = [
  ['newEntry', 'newEntryHelp', newEntry],
  ['paste', 'pasteHelp', showPaste],
  ['importFile', 'importHelp', chooseFile],
] as const;

const KEYS = [
  ['Alt+N', 'newEntry'],
  ['Enter', 'nextField'],
  ['Shift+Enter', 'another'],
  ['Ctrl+S', 'save'],
  ['Ctrl+Enter', 'saveAndAdd'],
  ['/', 'search'],
] as const;

const Welcome = (): VNode => (
  <section class="page welcome">
    <h2>{t('welcome')}</h2>
    <div class="ways">
      {WAYS.map(([name, help, run]) => (
        <button type="button" onClick={() => void run()}>
          <b>{t(name)}</b> <span>{t(help)}</span>
        </button>
      ))}
    </div>
    <dl class="keys">
      {KEYS.map(([keys, word]) => (
        <>
          <dt>
            <kbd>{keys}</kbd>
          </dt>
          <dd>{t(word)}</dd>
        </>
      ))}
    </dl>
  </section>
);

const FILTERS = ['all', 'doubts', 'warnings', 'drafts'] as const;

export function EntriesScreen(): VNode {
  const [query, setQuery] = useState('');
  const [only, setOnly] = useState<Selection['only']>();
  const selection = { section: section.value, query, only };
  function onSearchKey({ key }: KeyboardEvent): void {
    if (key === 'ArrowDown' || key === 'Enter') document.querySelector<HTMLElement>('.rows')?.focus();
  }
  return (
    <div class="panes">
      <SectionPane />
      <section class="list" aria-label={t('entries')}>
        <div class="buttons adding">
          <Button look="main" keys="Alt+N" onClick={newEntry}>
            {t('newEntry')}
          </Button>
          <Button onClick={showPaste}>{t('pasteShort')}</Button>
          <Button onClick={chooseFile}>{t('importShort')}</Button>
        </div>
        <div class="finding">
          <SearchBox value={query} onChange={setQuery} onKeyDown={onSearchKey} />
          <Select
            aria-label={t('show')}
            value={only ?? 'all'}
            options={FILTERS.map((kind) => [kind, t(kind)])}
            onChange={(kind) => setOnly(kind === 'all' ? undefined : kind)}
          />
        </div>
        <EntryList selection={selection} empty={t(query || only ? 'nothingFound' : 'noEntries')} />
      </section>
      {hasSeveral() ? <Several selection={selection} /> : draft.value ? <EntryPane draft={draft.value} /> : <Welcome />}
    </div>
  );
}
