import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Icon } from './icon.js';

const MARGIN = 12;

interface Props {
  label: ComponentChildren;
  /** Names the menu for screen readers. */
  name: string;
  active?: boolean;
  children: (close: () => void) => ComponentChildren;
}

/** A button that opens a small sheet. Escape, a click elsewhere or tabbing out of it closes it. */
export function Menu({ label, name, active = false, children }: Props): VNode {
  const [open, setOpen] = useState(false);
  const root = useRef<HTMLDivElement>(null);
  const button = useRef<HTMLButtonElement>(null);
  const sheet = useRef<HTMLDivElement>(null);
  const close = (): void => {
    setOpen(false);
    button.current?.focus({ preventScroll: true });
  };

  useEffect(() => {
    if (!open) return;
    const listening = new AbortController();
    const leave = (event: Event): void => {
      if (!root.current?.contains(event.target as Node)) setOpen(false);
    };
    addEventListener('pointerdown', leave, listening);
    addEventListener('focusin', leave, listening);
    addEventListener('keydown', (event) => event.key === 'Escape' && close(), listening);
    return () => listening.abort();
  }, [open]);

  useLayoutEffect(() => {
    if (!sheet.current) return;
    const overhang = sheet.current.getBoundingClientRect().right + MARGIN - document.documentElement.clientWidth;
    if (overhang > 0) sheet.current.style.left = `${-overhang}px`;
  }, [open]);

  return (
    <div class="menu" ref={root}>
      <button
        type="button"
        class={`button${active ? ' active' : ''}`}
        ref={button}
        aria-haspopup="dialog"
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      >
        {label}
        <Icon name="down" />
      </button>
      {open && (
        <div class="sheet" role="dialog" aria-label={name} ref={sheet}>
          {children(close)}
        </div>
      )}
    </div>
  );
}
