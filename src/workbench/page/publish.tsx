import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import type { Made } from '../desk/publish.js';
import { attempt, version } from './api.js';
import { Button, Notices } from './parts.js';
import { language, t } from './say.js';
import { goTo, overview, progress, siteUrl } from './state.js';

const DOCUMENTS = [
  ['bibliography.pdf', 'theBook', 'bookHelp'],
  ['bibliography.docx', 'wordFile', 'wordHelp'],
  ['cards.pdf', 'theCards', 'cardsHelp'],
] as const;

/** These outlast a visit to another screen. */
const made = signal<Readonly<Record<string, Made | undefined>>>({});

async function make(file: string): Promise<void> {
  progress.value = { ...progress.value, [file]: 0 };
  made.value = { ...made.value, [file]: undefined };
  const result = await attempt('makeDocument', { file });
  progress.value = Object.fromEntries(Object.entries(progress.value).filter(([name]) => name !== file));
  made.value = { ...made.value, [file]: result?.value };
  if (result) Object.assign(document.createElement('a'), { href: `download/${file}`, download: file }).click();
}

const sizeOf = (bytes: number): string =>
  (bytes / 1000).toLocaleString(language.value, { style: 'unit', unit: 'kilobyte', maximumFractionDigits: 0 });

export function PublishScreen(): VNode {
  const errors = overview.value?.bibliography?.counts.errors ?? 0;
  return (
    <div class="panes publish">
      <section class="documents">
        <h2>{t('documents')}</h2>
        {errors > 0 && (
          <div class="notice error">
            <p>{t('errorsFirst')}</p>
            <Button onClick={() => goTo('problems')}>{t('problems')}</Button>
          </div>
        )}
        {DOCUMENTS.map(([file, name, help]) => {
          const [share, result] = [progress.value[file], made.value[file]];
          return (
            <div class="document" role="group" aria-label={t(name)}>
              <h3>{t(name)}</h3>
              <p class="help">{t(help)}</p>
              <div class="buttons">
                <Button
                  look={file === 'bibliography.pdf' ? 'main' : undefined}
                  disabled={errors > 0 || share !== undefined}
                  onClick={() => make(file)}
                >
                  {t(share === undefined ? 'makeAndDownload' : 'making')}
                </Button>
                {share !== undefined && <progress aria-label={t(name)} value={share || undefined} />}
              </div>
              <p role="status">{result && <a href={`download/${file}`}>{`${file}, ${sizeOf(result.bytes)}`}</a>}</p>
              <Notices notices={result?.notices ?? []} hasPlace />
            </div>
          );
        })}
        <div class="document">
          <h3>{t('theSite')}</h3>
          <p class="help">{t('siteHelp')}</p>
          <a href={siteUrl.value} target="_blank" rel="noreferrer">
            {t('openSite')}
          </a>
        </div>
      </section>
      <iframe key={version.value} title={t('sitePreview')} src={siteUrl.value} />
    </div>
  );
}
