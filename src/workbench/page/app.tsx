import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { LANGUAGES, type Language } from '../protocol.js';
import { EntriesScreen } from './entries/screen.js';
import { Button, FailureNote, IconButton } from './parts.js';
import { PublishScreen } from './publish.js';
import { countOf, ReviewScreen, TOOL_NAMES } from './review/screen.js';
import { figure, language, LANGUAGE_NAMES, said, t } from './say.js';
import { SettingsScreen } from './settings.js';
import { StartScreen } from './start.js';
import { dialog, forms, goTo, overview, screen, toast, travel } from './state.js';

export const CHOSEN_LANGUAGE = 'pinakes-language';

function Menu(): VNode {
  const pending = TOOL_NAMES.reduce((sum, tool) => sum + countOf(tool), 0);
  const isReviewing = TOOL_NAMES.some((tool) => tool === screen.value);
  const hasErrors = Boolean(overview.value?.bibliography?.counts.errors);
  const firstTool = hasErrors ? 'problems' : (TOOL_NAMES.find(countOf) ?? 'doubts');
  return (
    <nav aria-label={t('menu')}>
      {(['entries', 'review', 'settings', 'publish'] as const).map((name) => (
        <button
          type="button"
          aria-current={(name === 'review' ? isReviewing : screen.value === name) && 'page'}
          onClick={() => void goTo(name === 'review' ? firstTool : name)}
        >
          {t(name)} {name === 'review' && pending > 0 && <span class="badge">{figure(pending)}</span>}
        </button>
      ))}
    </nav>
  );
}

function Masthead(): VNode {
  const { bibliography, undo, redo } = overview.value ?? {};
  function choose(code: string): void {
    language.value = code as Language;
    localStorage.setItem(CHOSEN_LANGUAGE, code);
  }
  return (
    <header class="masthead">
      <h1>{bibliography?.title ?? 'Pinakes'}</h1>
      {bibliography && <Menu />}
      <div class="ends">
        {language.value !== 'en' && <small>{t('machineWritten')}</small>}
        <IconButton
          icon="undo"
          label={undo ? `${t('undo')}: ${said(undo)}` : t('undo')}
          disabled={!undo}
          onClick={() => travel('undo')}
        />
        <IconButton
          icon="redo"
          label={redo ? `${t('redo')}: ${said(redo)}` : t('redo')}
          disabled={!redo}
          onClick={() => travel('redo')}
        />
        <select
          name="interface"
          aria-label={t('language')}
          value={language.value}
          onChange={({ currentTarget }) => choose(currentTarget.value)}
        >
          {LANGUAGES.map((code) => (
            <option value={code} lang={code}>
              {LANGUAGE_NAMES[code]}
            </option>
          ))}
        </select>
      </div>
    </header>
  );
}

const TOAST_MS = 15_000;

function Messages(): VNode {
  const shown = toast.value;
  const dismiss = (): void => void (toast.value = undefined);
  function accept(): unknown {
    dismiss();
    return shown?.action?.run();
  }
  useEffect(() => {
    const timer = setTimeout(dismiss, TOAST_MS);
    return () => clearTimeout(timer);
  }, [shown]);
  return (
    <div class="messages">
      {!dialog.value && <FailureNote />}
      <div role="status">
        {shown && (
          <div class="toast">
            <p>{shown.text()}</p>
            {shown.action && <Button onClick={accept}>{t(shown.action.label)}</Button>}
            <IconButton icon="close" label={t('close')} onClick={dismiss} />
          </div>
        )}
      </div>
    </div>
  );
}

function Shown(): VNode | null {
  const name = screen.value;
  if (!overview.value || !forms.value) return null;
  if (!overview.value.bibliography) return <StartScreen />;
  if (name === 'entries') return <EntriesScreen />;
  if (name === 'settings') return <SettingsScreen />;
  return name === 'publish' ? <PublishScreen /> : <ReviewScreen tool={name} />;
}

export const App = (): VNode => (
  <>
    <Masthead />
    <main>
      <Shown />
      <Messages />
    </main>
    {dialog.value}
  </>
);
