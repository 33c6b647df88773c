import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { VOCABULARIES, type Vocabulary } from '../../vocabulary.js';
import { useAnswer } from '../api.js';
import { Input, Labelled, SearchBox, Select } from '../inputs.js';
import { Button, Empty, RowText, submitting } from '../parts.js';
import { figure, t } from '../say.js';
import { act, fieldIn, forms } from '../state.js';

interface CorrectionProps {
  readonly vocabulary: Vocabulary;
  readonly from: string;
  readonly onDone: (to: string) => void;
}

function Correction({ vocabulary, from, onDone }: CorrectionProps): VNode {
  const [to, setTo] = useState(from);
  const { total = 0, rows = [] } = useAnswer('likeEntries', { vocabulary, from }) ?? {};
  const correct = async (): Promise<unknown> =>
    (await act('correctAll', { vocabulary, from, to })) && onDone(to.trim());
  return (
    <form class="page correction" onSubmit={submitting(correct)}>
      <h2>{from}</h2>
      <div class="buttons">
        <Labelled label={t('correctTo')}>
          <Input name="to" value={to} onChange={setTo} />
        </Labelled>
        <Button look="main" disabled={to === from || total === 0}>
          {t(to.trim() ? 'correctIn' : 'removeFrom', { count: total })}
        </Button>
      </div>
      {rows.map((row) => (
        <p class="row">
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
    name === 'person' ? t('names') : (fieldIn(forms.value?.entry, name)?.label ?? name);
  function choose(name: Vocabulary): void {
    setVocabulary(name);
    setFrom('');
  }
  return (
    <>
      <section class="list" aria-label={t('corrections')}>
        <div class="finding">
          <Select
            aria-label={t('field')}
            value={vocabulary}
            options={VOCABULARIES.map((name) => [name, nameOf(name)])}
            onChange={choose}
          />
          <SearchBox value={query} onChange={setQuery} />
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
