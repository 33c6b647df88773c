import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Problem } from '../../desk/problems.js';
import { attempt, useAnswer } from '../api.js';
import { open } from '../entries/editor.js';
import { Labelled, Select } from '../inputs.js';
import { Button, Dialog, Empty, NoticeText, RowText } from '../parts.js';
import { figure, t } from '../say.js';
import { act, closeDialog, dialog, fieldIn, forms, screen } from '../state.js';

/** For a file with an error that keeps it from being read into a form. */
function TextEditor({ problem: { notice }, opened }: { problem: Problem; opened: string }): VNode {
  const { file = '', line = 1 } = notice;
  const [text, setText] = useState(opened);
  const [base, setBase] = useState(opened);
  const box = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => {
    const lines = opened.split(/(?<=\n)/);
    const start = lines.slice(0, line - 1).join('').length;
    // The dialog takes the cursor first.
    requestAnimationFrame(() => {
      box.current?.focus();
      box.current?.setSelectionRange(start, start + (lines[line - 1]?.trimEnd().length ?? 0));
      box.current?.scrollTo(0, (box.current.scrollHeight * (line - 5)) / lines.length);
    });
  }, []);
  async function save(): Promise<void> {
    const result = await act('saveText', { file, base, text });
    if (result?.value === null) closeDialog();
    else if (result) setBase(result.value);
  }
  return (
    <Dialog title={file} isWide onSubmit={save} buttons={<Button look="main">{t('save')}</Button>}>
      <NoticeText notice={notice} hasPlace />
      {base !== opened && <p role="alert">{t('textChanged')}</p>}
      <div class="texts">
        <textarea
          ref={box}
          aria-label={t('mine')}
          wrap="off"
          spellcheck={false}
          value={text}
          onInput={({ currentTarget }) => setText(currentTarget.value)}
        />
        {base !== opened && <textarea aria-label={t('theirs')} wrap="off" readOnly value={base} />}
      </div>
    </Dialog>
  );
}

async function mend(problem: Problem): Promise<void> {
  if (problem.row) return open(problem.row).then(() => void (screen.value = 'entries'));
  const opened = (await attempt('openText', { file: problem.notice.file ?? '' }))?.value;
  if (opened !== undefined) dialog.value = <TextEditor problem={problem} opened={opened} />;
}

export function Problems(): VNode | null {
  const [wanted, setWanted] = useState('');
  const answer = useAnswer('listProblems', { code: wanted });
  if (!answer) return null;
  const { kinds, problems } = answer;
  if (kinds.length === 0) return <Empty>{t('noProblems')}</Empty>;
  const checks = fieldIn(forms.value?.settings, 'checks')?.group;
  const options = kinds.map(
    ([code, count]) => [code, `${fieldIn(checks, code)?.label ?? code} · ${figure(count)}`] as const,
  );
  return (
    <section class="page">
      <h2>{t('problems')}</h2>
      <Labelled label={t('show')}>
        <Select
          value={kinds.some(([code]) => code === wanted) ? wanted : ''}
          options={[['', t('all')], ...options]}
          onChange={setWanted}
        />
      </Labelled>
      {problems.map((problem) => (
        <div class="problem">
          <div>
            {problem.row && (
              <p class="row">
                <RowText row={problem.row} />
              </p>
            )}
            <NoticeText notice={problem.notice} hasPlace={!problem.row} />
          </div>
          {(problem.row ?? problem.isEditable) && (
            <Button onClick={() => mend(problem)}>{t(problem.row ? 'openEntry' : 'openFile')}</Button>
          )}
        </div>
      ))}
    </section>
  );
}
