import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Dropped, ImportSummary } from '../desk/incoming.js';
import { attempt, report } from './api.js';
import { Labelled, SectionChoice, Select } from './inputs.js';
import { Button, Dialog, Notices } from './parts.js';
import { figure, t } from './say.js';
import { act, closeDialog, dialog, savedAll, section, sections } from './state.js';

const ENCODINGS = ['windows-1251', 'koi8-r', 'cp866', 'windows-1252', 'georgian-ps', 'georgian-academy'];

const COUNTS = ['read', 'written', 'volumes', 'present', 'updated', 'doubtful'] as const;

function Summary({ summary }: { summary: ImportSummary }): VNode {
  const { counts, outline, unprinted, notices, moreNotices } = summary;
  return (
    <>
      <dl class="counts">
        {COUNTS.filter((name) => counts[name] > 0 || name === 'read' || name === 'written').map((name) => (
          <div>
            <dt>{t(`${name}Count`)}</dt>
            <dd>{figure(counts[name])}</dd>
          </div>
        ))}
      </dl>
      {outline.some(({ path }) => path.length > 0) && (
        <>
          <h3>{t('sections')}</h3>
          <ul class="outline">
            {outline.map(({ path, entries }) => (
              <li style={{ marginInlineStart: `${Math.max(0, path.length - 1) * 1.25}rem` }}>
                <span>{path.at(-1) ?? t('noSection')}</span> <small>{entries > 0 && figure(entries)}</small>
              </li>
            ))}
          </ul>
        </>
      )}
      {unprinted.length > 0 && (
        <>
          <h3>{t('unprinted')}</h3>
          <p>{unprinted.map(({ field, records }) => `${field} (${figure(records)})`).join(', ')}</p>
        </>
      )}
      <Notices notices={notices} hasPlace />
      {moreNotices > 0 && <p class="help">{t('andMore', { count: moreNotices })}</p>}
    </>
  );
}

function ImportDialog({ files }: Pick<Dropped, 'files'>): VNode {
  const [options, setOptions] = useState<Omit<Dropped, 'files'>>({ section: section.value });
  const [summary, setSummary] = useState<ImportSummary | 'reading' | undefined>('reading');
  useEffect(() => {
    let isWanted = true;
    setSummary('reading');
    void attempt('planImport', { files, ...options }).then((plan) => isWanted && setSummary(plan?.value));
    return () => void (isWanted = false);
  }, [options]);
  const counts = typeof summary === 'object' ? summary.counts : undefined;
  async function write(): Promise<void> {
    setSummary('reading');
    if (await act('importDropped', { files, ...options })) closeDialog();
    else setSummary(summary);
  }
  const main = (
    <Button look="main" disabled={!counts || counts.written + counts.updated === 0}>
      {t('import')}
    </Button>
  );
  return (
    <Dialog title={files.map(({ name }) => name).join(', ')} isWide onSubmit={write} buttons={main}>
      <p class="lead">{t('nothingWrittenYet')}</p>
      <div class="buttons">
        {sections.value.length > 1 && (
          <SectionChoice
            label={t('importInto')}
            path={options.section}
            onChange={(path) => setOptions({ ...options, section: path })}
          />
        )}
        <Labelled label={t('encoding')}>
          <Select
            value={options.encoding ?? ''}
            options={[['', t('recognise')], ...ENCODINGS.map((name) => [name, name] as const)]}
            onChange={(name) => setOptions({ ...options, encoding: name || undefined })}
          />
        </Labelled>
      </div>
      {(options.update || Boolean(counts?.present)) && (
        <label>
          <input
            type="checkbox"
            checked={options.update}
            onChange={() => setOptions({ ...options, update: !options.update })}
          />{' '}
          {t('importUpdate')}
        </label>
      )}
      {summary === 'reading' ? <progress aria-label={t('reading')} /> : summary && <Summary summary={summary} />}
    </Dialog>
  );
}

const base64Of = (file: File): Promise<string> =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve((reader.result as string).replace(/^[^,]*,?/, ''));
    reader.onerror = () => reject(reader.error ?? new Error(file.name));
    reader.readAsDataURL(file);
  });

export async function showImport(chosen: readonly File[]): Promise<void> {
  if (chosen.length === 0 || !(await savedAll())) return;
  const encoded = chosen.map(async (file) => ({ name: file.name, bytes: await base64Of(file) }));
  const files = await Promise.all(encoded).catch(report);
  if (files) dialog.value = <ImportDialog key={Math.random()} files={files} />;
}

export function chooseFile(): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
  input.addEventListener('change', () => void showImport([...(input.files ?? [])]));
  input.click();
}
