import { effect, untracked } from '@preact/signals';
import { render } from 'preact';
import { LANGUAGES, type News } from '../protocol.js';
import { ask, failure, report, version } from './api.js';
import { App, CHOSEN_LANGUAGE } from './app.js';
import { newEntry, refresh, waiting } from './entries/editor.js';
import { showImport } from './import.js';
import { language } from './say.js';
import { dialog, forms, goTo, overview, progress, refreshOverview, siteUrl, travel, unsaved } from './state.js';

/** A browser allows six connections to one server, so a hidden tab gives its own up. */
function followNews(): void {
  let source: EventSource | undefined;
  const onMessage = ({ data }: MessageEvent<string>): void => {
    const news = JSON.parse(data) as News;
    if (news.kind === 'read') version.value++;
    else if (news.file in progress.value) progress.value = { ...progress.value, [news.file]: news.share };
  };
  const connect = (): void => {
    source?.close();
    if (document.hidden) return;
    source = Object.assign(new EventSource('news'), {
      onmessage: onMessage,
      onerror: () => void (failure.value = { word: 'disconnected' }),
      onopen() {
        if (failure.value?.word === 'disconnected') failure.value = undefined;
        version.value++;
      },
    });
  };
  document.addEventListener('visibilitychange', connect);
  addEventListener('focus', () => void ask('reread', {}).catch(report));
  connect();
}

/** Keys go by their place, so that they are the same on a Georgian or a Russian keyboard. */
function onKey(event: KeyboardEvent): void {
  const { code, altKey, shiftKey, ctrlKey, metaKey, target } = event;
  const isCommand = (ctrlKey || metaKey) && !altKey;
  const isTyping = (target as HTMLElement).matches('input, textarea, select');
  const submit = (form: string): unknown => document.querySelector<HTMLFormElement>(form)?.requestSubmit();
  if (isCommand && code === 'KeyS') submit(dialog.value ? 'dialog form' : 'form.entry, form.settings');
  else if (dialog.value || !overview.value?.bibliography) return;
  else if (altKey && !ctrlKey && code === 'KeyN') void goTo('entries').then(newEntry);
  else if (isTyping) return;
  else if (isCommand && (code === 'KeyZ' || code === 'KeyY'))
    void travel(shiftKey || code === 'KeyY' ? 'redo' : 'undo');
  else if (!isCommand && code === 'Slash') document.querySelector<HTMLElement>('input[type=search]')?.focus();
  else return;
  event.preventDefault();
}

function takeDroppedFiles(): void {
  const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') === true;
  addEventListener('dragover', (event) => hasFiles(event) && event.preventDefault());
  addEventListener('drop', (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    void showImport([...(event.dataTransfer?.files ?? [])]);
  });
}

async function start(): Promise<void> {
  render(<App />, document.body);
  const greeting = await ask('greeting', {});
  siteUrl.value = greeting.siteUrl;
  await refreshOverview();
  // A browser is often in English because there was no other, which says less than the bibliography's language does.
  const ofBrowser = navigator.language.slice(0, 2).replace('en', '');
  const wishes = [
    greeting.language,
    localStorage.getItem(CHOSEN_LANGUAGE),
    ofBrowser,
    overview.value?.bibliography?.language,
  ];
  language.value = wishes.flatMap((wish) => LANGUAGES.filter((code) => code === wish))[0] ?? 'en';
  effect(() => {
    const spoken = (document.documentElement.lang = language.value);
    ask('forms', {}).then((made) => spoken === language.value && (forms.value = made), report);
  });
  effect(() => {
    // Reading these is what makes it run again.
    void [version.value, language.value];
    untracked(() => void Promise.all([refreshOverview(), refresh()]));
  });
  effect(() => void (document.title = [overview.value?.bibliography?.title, 'Pinakes'].filter(Boolean).join(' — ')));
  followNews();
  takeDroppedFiles();
  addEventListener('keydown', onKey);
  addEventListener('beforeunload', (event) => {
    if (waiting.value.length > 0 || [...unsaved].some((form) => form.isDirty())) event.preventDefault();
  });
}

start().catch(report);
