import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Name, Verdict } from '../../desk/names.js';
import { useAnswer } from '../api.js';
import { SearchBox } from '../inputs.js';
import { Button, Empty, IconButton } from '../parts.js';
import { figure, t } from '../say.js';
import { act } from '../state.js';

/** The key of the preferred name if they are one person, or `APART`. */
type Decision = string;

const APART = '';

const NameText = ({ name }: { name: Name }): VNode => (
  <span class="name">
    <b>{name.text}</b> <span class="count">{figure(name.count)}</span>
    <small>{name.example}</small>
  </span>
);

interface ClusterProps {
  readonly names: readonly Name[];
  readonly decision: Decision | undefined;
  readonly others: ReadonlySet<string>;
  readonly onDecide: (decision: Decision | undefined) => void;
  readonly onOther: (key: string) => void;
}

function Cluster({ names, decision, others, onDecide, onOther }: ClusterProps): VNode {
  const id = names[0]?.key ?? '';
  const isJoined = decision !== undefined && decision !== APART;
  return (
    <div class="cluster" role="group" aria-label={names[0]?.text}>
      <ul>
        {names.map((name) => (
          <li>
            <NameText name={name} />
            {isJoined && !others.has(name.key) && (
              <label>
                <input type="radio" name={id} checked={decision === name.key} onChange={() => onDecide(name.key)} />{' '}
                {t('preferred')}
              </label>
            )}
            {isJoined && names.length > 2 && decision !== name.key && (
              <label>
                <input type="checkbox" checked={others.has(name.key)} onChange={() => onOther(name.key)} />{' '}
                {t('someoneElse')}
              </label>
            )}
          </li>
        ))}
      </ul>
      <div class="verdicts">
        <button
          type="button"
          aria-pressed={isJoined}
          onClick={() => onDecide(isJoined ? undefined : (names.find(({ key }) => !others.has(key))?.key ?? id))}
        >
          {t('onePerson')}
        </button>
        <button
          type="button"
          aria-pressed={decision === APART}
          onClick={() => onDecide(decision === APART ? undefined : APART)}
        >
          {t('differentPeople')}
        </button>
      </div>
    </div>
  );
}

function toggled(keys: ReadonlySet<string>, key: string): Set<string> {
  return new Set(keys.has(key) ? [...keys].filter((other) => other !== key) : [...keys, key]);
}

function Proposals(): VNode | null {
  const clusters = useAnswer('nameClusters', {});
  const [decisions, setDecisions] = useState<Readonly<Record<string, Decision | undefined>>>({});
  const [others, setOthers] = useState<ReadonlySet<string>>(new Set());
  if (!clusters) return null;
  if (clusters.length === 0) return <Empty>{t('noNames')}</Empty>;
  const idOf = (names: readonly Name[]): string => names.map(({ key }) => key).join('\n');
  const verdicts = clusters.flatMap((names): Verdict | [] => {
    const [decision, keys] = [decisions[idOf(names)], names.map(({ key }) => key)];
    if (decision === undefined) return [];
    const same = decision === APART ? [] : [decision, ...keys.filter((key) => key !== decision && !others.has(key))];
    return { same, apart: keys.filter((key) => !same.includes(key)) };
  });
  const joinAll = (): void =>
    setDecisions(Object.fromEntries(clusters.map((names) => [idOf(names), decisions[idOf(names)] ?? names[0]?.key])));
  async function apply(): Promise<void> {
    if (!(await act('judgeNames', { verdicts }))) return;
    setDecisions({});
    setOthers(new Set());
  }
  return (
    <>
      {clusters.map((names) => (
        <Cluster
          key={idOf(names)}
          {...{ names, others }}
          decision={decisions[idOf(names)]}
          onDecide={(decision) => setDecisions({ ...decisions, [idOf(names)]: decision })}
          onOther={(key) => setOthers(toggled(others, key))}
        />
      ))}
      <div class="buttons pinned">
        <Button look="main" disabled={verdicts.length === 0} onClick={apply}>
          {t('applyVerdicts', { count: verdicts.length })}
        </Button>
        <Button onClick={joinAll}>{t('markAllOne')}</Button>
      </div>
    </>
  );
}

/** For names that no likeness of spelling can find, such as a pseudonym, and for parting what was joined. */
function AnyNames(): VNode {
  const [query, setQuery] = useState('');
  const [chosen, setChosen] = useState<readonly Name[]>([]);
  const found = useAnswer('findNames', { query }) ?? [];
  const isChosen = ({ key }: Name): boolean => chosen.some((name) => name.key === key);
  async function join(): Promise<void> {
    if (await act('judgeNames', { verdicts: [{ same: chosen.map(({ key }) => key), apart: [] }] })) setChosen([]);
  }
  return (
    <>
      <div class="buttons">
        <SearchBox label={t('findName')} value={query} onChange={setQuery} />
        {chosen.length > 1 && (
          <Button look="main" onClick={join}>
            {t('joinUnder', { name: chosen[0]?.text ?? '' })}
          </Button>
        )}
      </div>
      <ul class="any-names">
        {[...chosen.filter(({ key }) => !found.some((name) => name.key === key)), ...found].map((name) => (
          <li key={name.key}>
            <label>
              <input
                type="checkbox"
                checked={isChosen(name)}
                onChange={() =>
                  setChosen(isChosen(name) ? chosen.filter(({ key }) => key !== name.key) : [...chosen, name])
                }
              />
              <NameText name={name} />
            </label>
            {name.variants.map((variant) => (
              <span class="variant">
                {variant}
                <IconButton
                  icon="close"
                  label={t('partName', { name: variant })}
                  onClick={() => act('partName', { key: name.key, variant })}
                />
              </span>
            ))}
          </li>
        ))}
      </ul>
    </>
  );
}

export const Names = (): VNode => (
  <div class="page">
    <section>
      <h2>{t('namesTitle')}</h2>
      <p class="lead">{t('namesHelp')}</p>
      <Proposals />
    </section>
    <section>
      <h2>{t('anyNamesTitle')}</h2>
      <p class="lead">{t('anyNamesHelp')}</p>
      <AnyNames />
    </section>
  </div>
);
