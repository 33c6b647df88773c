import type { VNode } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';

export interface Offer {
  readonly value: string;
  readonly label?: string;
  readonly detail?: string;
}

interface SuggestProps {
  readonly label: string;
  readonly value: string;
  readonly offers: readonly Offer[];
  readonly onInput: (typed: string) => void;
  readonly onPick: (value: string) => void;
  /** Whether it is only for choosing: all is offered at once, and Enter takes the first. */
  readonly isMenu?: boolean;
  readonly id?: string;
  readonly describedBy?: string;
  readonly isInvalid?: boolean;
}

/** A box with a list of offers under it (WAI-ARIA Authoring Practices, "Combobox"). */
export function Suggest({
  label,
  value,
  offers,
  onInput,
  onPick,
  isMenu,
  id,
  describedBy,
  isInvalid,
}: SuggestProps): VNode {
  const [isOpen, setOpen] = useState(false);
  const [active, setActive] = useState(-1);
  const [listId, list] = [useId(), useRef<HTMLUListElement>(null)];
  const shown = isOpen ? offers.filter((offer) => isMenu || offer.value !== value) : [];
  useLayoutEffect(() => {
    (list.current?.children[active] ?? list.current)?.scrollIntoView({ block: 'nearest' });
  }, [active, shown.length > 0]);

  function reset(opens: boolean): void {
    setOpen(opens);
    setActive(-1);
  }

  function type(typed: string): void {
    reset(true);
    onInput(typed);
  }

  function pick(offer: Offer): void {
    reset(false);
    onPick(offer.value);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const chosen = shown[active] ?? (isMenu && value ? shown[0] : undefined);
    if (event.isComposing || event.altKey) return;
    if (step) {
      event.preventDefault();
      setOpen(true);
      setActive(Math.max(-1, Math.min(shown.length - 1, active + step)));
    } else if (event.key === 'Escape' && shown.length > 0) {
      event.preventDefault();
      setOpen(false);
    } else if (chosen && (event.key === 'Enter' || (event.key === 'Tab' && active >= 0))) {
      if (isMenu) event.preventDefault();
      pick(chosen);
    }
  }

  return (
    <div class="suggest">
      <input
        id={id}
        class={isMenu ? 'menu' : 'box'}
        role="combobox"
        aria-label={label}
        aria-autocomplete="list"
        aria-expanded={shown.length > 0}
        aria-controls={shown.length > 0 ? listId : undefined}
        aria-activedescendant={shown[active] && `${listId}-${active}`}
        aria-describedby={describedBy}
        aria-invalid={isInvalid}
        autocomplete="off"
        spellcheck={false}
        dir="auto"
        placeholder={isMenu ? `+ ${label}` : undefined}
        value={value}
        onInput={({ currentTarget }) => type(currentTarget.value)}
        onClick={() => isMenu && setOpen(true)}
        onBlur={() => reset(false)}
        onKeyDown={onKeyDown}
      />
      {shown.length > 0 && (
        <ul ref={list} id={listId} role="listbox" aria-label={label} onMouseDown={(event) => event.preventDefault()}>
          {shown.map((offer, index) => (
            <li id={`${listId}-${index}`} role="option" aria-selected={index === active} onClick={() => pick(offer)}>
              <span>{offer.label ?? offer.value}</span>
              {offer.detail && <small>{offer.detail}</small>}
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
