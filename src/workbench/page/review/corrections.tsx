import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { VOCABULARIES, type Vocabulary } from '../../vocabulary.js';
import { useAnswer } from '../api.js';
import { groupOf } from '../form/fields.js';
import { Button, Empty, RowText, submitting } from '../parts.js';
import { figure, t } from '../say.js';
import { act, forms } from '../state.js';

function Correction({
  vocabulary,
  from,
  onDone,
}: {
  vocabulary: Vocabulary;
  from: string;
  onDone: (to: string) => void;
}): VNode {
  const [to, setTo] = useState(from);
  const { total = 0, rows = [] } = useAnswer('likeEntries', { vocabulary, from }) ?? {};
  const correct = async (): Promise<unknown> =>
    (await act('correctAll', { vocabulary, from, to })) && onDone(to.trim());
  return (
    <form class="page" onSubmit={submitting(correct)}>
      <h2>{from}</h2>
      <div class="buttons">
        <label class="choice wide">
          <span>{t('correctTo')}</span>
          <input name="to" value={to} onInput={({ currentTarget }) => setTo(currentTarget.value)} />
        </label>
        <Button look="main" disabled={to === from || total === 0}>
          {t(to.trim() ? 'correctIn' : 'removeFrom', { count: total })}
        </Button>
      </div>
      {rows.map((row) => (
        <p class="row plain">
          <RowText row={row} />
        </p>
      ))}
      {total > rows.length && <p class="help">{t('andMore', { count: total - rows.length })}</p>}
    </form>
  );
}

/** Lists the values of a field with their counts, where a slip shows beside the right form, and corrects one everywhere. */
export function Corrections(): VNode {
  const [vocabulary, setVocabulary] = useState<Vocabulary>('place');
  const [query, setQuery] = useState('');
  const [from, setFrom] = useState('');
  const terms = useAnswer('listTerms', { vocabulary, query });
  const nameOf = (name: Vocabulary): string =>
    name === 'person' ? t('names') : (groupOf(forms.value?.entry).find((field) => field.name === name)?.label ?? name);
  return (
    <>
      <section class="list" aria-label={t('corrections')}>
        <div class="finding">
          <select
            aria-label={t('field')}
            value={vocabulary}
            onChange={({ currentTarget }) => (setVocabulary(currentTarget.value as Vocabulary), setFrom(''))}
          >
            {VOCABULARIES.map((name) => (
              <option value={name}>{nameOf(name)}</option>
            ))}
          </select>
          <input
            type="search"
            aria-label={t('search')}
            placeholder={t('search')}
            value={query}
            onInput={({ currentTarget }) => setQuery(currentTarget.value)}
          />
        </div>
        <div class="rows">
          {terms?.length === 0 && <Empty>{t('nothingFound')}</Empty>}
          {terms?.map(({ value, count = 0 }) => (
            <button type="button" class="term" aria-current={value === from} onClick={() => setFrom(value)}>
              <span>{value}</span> <small>{figure(count)}</small>
            </button>
          ))}
        </div>
      </section>
      {from ? (
        <Correction key={vocabulary + from} {...{ vocabulary, from }} onDone={setFrom} />
      ) : (
        <Empty>{t('correctionsHelp')}</Empty>
      )}
    </>
  );
}
