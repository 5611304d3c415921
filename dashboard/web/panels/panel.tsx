import type { ComponentChildren, VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Loaded } from '../state/requests.js';

interface Props<T> {
  title: string;
  about?: ComponentChildren;
  tools?: ComponentChildren;
  /** Its place in the grid. */
  size?: 'half' | 'full';
  of: Loaded<T>;
  children(data: T): ComponentChildren;
}

/** A card that is loading, has failed, or shows its answer. */
export function Panel<T>({ title, about, tools, size = 'half', of, children }: Props<T>): VNode {
  return (
    <section class={`card ${size}`} aria-label={title} aria-busy={of.busy}>
      <header>
        <div class="grow">
          <h3>{title}</h3>
          {about && <p class="muted">{about}</p>}
        </div>
        {tools && <div class="tools">{tools}</div>}
      </header>
      <Outcome of={of}>{children}</Outcome>
    </section>
  );
}

export function Outcome<T>({ of, children }: Pick<Props<T>, 'of' | 'children'>): VNode {
  const body = useRef<VNode>(null);
  if (of.error) {
    return (
      <div class="empty" role="alert">
        <p>{of.error}</p>
        <button type="button" class="button" onClick={of.retry}>
          Try again
        </button>
      </div>
    );
  }
  if (of.data === undefined) return <div class="skeleton" />;
  // While the next answer is on its way, the last one stays as it was drawn.
  if (!of.busy || !body.current) body.current = <div class="body">{children(of.data)}</div>;
  return body.current;
}

export function Empty({ children }: { children: ComponentChildren }): VNode {
  return <p class="empty">{children}</p>;
}

/** The first few rows, and a button for the rest. */
export function Few<Row>({
  rows,
  few,
  children,
}: {
  rows: readonly Row[];
  few: number;
  children(rows: readonly Row[]): VNode;
}): VNode {
  const [all, setAll] = useState(false);
  return (
    <>
      {children(all ? rows : rows.slice(0, few))}
      {rows.length > few && (
        <button type="button" class="link more" onClick={() => setAll(!all)}>
          {all ? 'Show fewer' : `Show ${rows.length - few} more`}
        </button>
      )}
    </>
  );
}
