// Small pieces that several screens share.
import type { ComponentChildren, VNode } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import type { Row } from '../desk/list.js';
import type { Notice } from '../protocol.js';
import type { Composed } from '../server/compositor.js';
import type { Word } from '../words/page.js';
import { failure } from './api.js';
import { figure, t } from './say.js';
import { closeDialog } from './state.js';

const ICONS = {
  add: 'M8 3v10M3 8h10',
  close: 'M4 4l8 8M12 4l-8 8',
  up: 'M8 13V3M4 7l4-4 4 4',
  down: 'M8 3v10M4 9l4 4 4-4',
  undo: 'M6 3 3 6l3 3M3 6h6.5a3.5 3.5 0 0 1 0 7H6',
  redo: 'M10 3l3 3-3 3M13 6H6.5a3.5 3.5 0 0 0 0 7H10',
  more: 'M3 4.5h10M6 8h7M6 11.5h7',
  edit: 'M3 13l.7-3L11 2.7 13.3 5 6 12.3z',
  fold: 'M6 4l4 4-4 4',
};

interface IconButtonProps {
  readonly icon: keyof typeof ICONS;
  readonly label: string;
  readonly onClick: () => unknown;
  readonly disabled?: boolean;
  /** For one that a key reaches, and that Tab need not stop at. */
  readonly isSkipped?: boolean;
  readonly isExpanded?: boolean;
}

export const IconButton = ({ icon, label, onClick, disabled, isSkipped, isExpanded }: IconButtonProps): VNode => (
  <button
    type="button"
    class={`icon icon-${icon}`}
    aria-label={label}
    aria-expanded={isExpanded}
    title={label}
    disabled={disabled}
    tabIndex={isSkipped ? -1 : undefined}
    onClick={onClick}
  >
    <svg viewBox="0 0 16 16" aria-hidden="true">
      <path d={ICONS[icon]} />
    </svg>
  </button>
);

interface ButtonProps {
  readonly children: ComponentChildren;
  readonly onClick?: () => unknown;
  readonly look?: 'main' | 'quiet';
  readonly disabled?: boolean;
  /** The keys that do the same. */
  readonly keys?: string;
}

/** Without `onClick` it sends its form. It cannot be pressed again while what it started is under way. */
export function Button({ children, onClick, look, disabled, keys }: ButtonProps): VNode {
  const isBusy = useRef(false);
  async function press(): Promise<void> {
    if (isBusy.current) return;
    isBusy.current = true;
    await Promise.resolve(onClick?.()).finally(() => (isBusy.current = false));
  }
  return (
    <button
      type={onClick ? 'button' : 'submit'}
      class={look}
      disabled={disabled}
      title={keys}
      onClick={() => void press()}
    >
      {children}
    </button>
  );
}

export const submitting = (work: () => unknown) => (event: Event) => {
  event.preventDefault();
  work();
};

export const NoticeText = ({ notice, hasPlace }: { notice: Notice; hasPlace?: boolean }): VNode => (
  <div class={`notice ${notice.severity}`}>
    <p class="message">{notice.message}</p>
    <p class="remedy">{notice.remedy}</p>
    {hasPlace && notice.file && <p class="place">{t('place', { file: notice.file, line: String(notice.line) })}</p>}
  </div>
);

export const Notices = ({ notices, hasPlace }: { notices: readonly Notice[]; hasPlace?: boolean }): VNode => (
  <>
    {notices.map((notice) => (
      <NoticeText notice={notice} hasPlace={hasPlace} />
    ))}
  </>
);

export function FailureNote(): VNode | null {
  const { word, values, notices = [] } = failure.value ?? {};
  if (!failure.value) return null;
  return (
    <div class="failure" role="alert">
      <div>
        {word && <p>{t(word, values)}</p>}
        <Notices notices={notices.slice(0, 4)} hasPlace />
      </div>
      <IconButton icon="close" label={t('close')} onClick={() => (failure.value = undefined)} />
    </div>
  );
}

interface DialogProps {
  readonly title: string;
  readonly children: ComponentChildren;
  readonly buttons?: ComponentChildren;
  readonly onSubmit?: () => unknown;
  readonly isWide?: boolean;
}

export function Dialog({ title, children, buttons, onSubmit = () => undefined, isWide }: DialogProps): VNode {
  const [element, id] = [useRef<HTMLDialogElement>(null), useId()];
  useLayoutEffect(() => {
    const [own, before] = [element.current, document.activeElement as HTMLElement | null];
    own?.showModal();
    return () => {
      own?.close();
      before?.focus();
      failure.value = undefined;
    };
  }, []);
  return (
    <dialog ref={element} class={isWide ? 'wide' : undefined} aria-labelledby={id} onCancel={closeDialog}>
      <form onSubmit={submitting(onSubmit)}>
        <h2 id={id}>{title}</h2>
        <div class="dialog-body" tabIndex={isWide ? 0 : undefined}>
          {children}
        </div>
        <FailureNote />
        <div class="buttons">
          {buttons}
          <Button look="quiet" onClick={closeDialog}>
            {t('cancel')}
          </Button>
        </div>
      </form>
    </dialog>
  );
}

/** The server has escaped the user's text in it. */
export const Description = ({ composed }: { composed: Composed }): VNode => (
  <div class="description" lang={composed.lang} dangerouslySetInnerHTML={{ __html: composed.html }} />
);

export const RowText = ({ row }: { row: Row }): VNode => (
  <>
    <span class="number">{row.number === undefined ? '' : `${row.number}.`}</span>
    <span class="words" lang={row.lang}>
      <b>{row.heading}</b>
      {row.text.slice(row.heading.length)}
    </span>
  </>
);

interface SideMenuProps<Name> {
  readonly title: string;
  readonly names: readonly Name[];
  readonly current: Name;
  readonly onChoose: (name: Name) => unknown;
  readonly countOf?: (name: Name) => number;
}

export const SideMenu = <Name extends Word>({
  title,
  names,
  current,
  onChoose,
  countOf,
}: SideMenuProps<Name>): VNode => (
  <nav class="sections" aria-label={title}>
    <div class="heading">
      <h2>{title}</h2>
    </div>
    <ul>
      {names.map((name) => (
        <li class="branch">
          <button type="button" class="title" aria-current={name === current} onClick={() => onChoose(name)}>
            <span>{t(name)}</span> {countOf?.(name) ? <small>{figure(countOf(name))}</small> : null}
          </button>
        </li>
      ))}
    </ul>
  </nav>
);

export const Empty = ({ children }: { children: ComponentChildren }): VNode => <p class="empty">{children}</p>;
