import type { VNode } from 'preact';
import { type SentimentCounts, totalOf } from '../../../src/insights/counts.js';
import { SENTIMENTS } from '../../../src/review/record.js';
import { capitalised, count } from '../format.js';

/** Negative, neutral and positive, always in that order, so that place tells them apart as well as colour. */
export function SplitBar({ counts, of = totalOf(counts) }: { counts: SentimentCounts; of?: number }): VNode {
  const label = SENTIMENTS.map((name) => `${count(counts[name])} ${name}`).join(', ');
  return (
    <span class="bar" role="img" aria-label={label} title={label}>
      {SENTIMENTS.filter((name) => counts[name] > 0).map((name) => (
        <span key={name} class={name} style={{ width: `${(100 * counts[name]) / of}%` }} />
      ))}
    </span>
  );
}

export function Bar({ share, tone }: { share: number; tone: string }): VNode {
  return (
    <span class="bar">
      <span class={tone} style={{ width: `${100 * share}%` }} />
    </span>
  );
}

export function Legend({ alerts = false }: { alerts?: boolean }): VNode {
  return (
    <div class="legend">
      {SENTIMENTS.map((name) => (
        <span key={name}>
          <span class={`dot ${name}`} /> {capitalised(name)}
        </span>
      ))}
      {alerts && <span>▼ Alert</span>}
    </div>
  );
}

export function Sparkline({ values }: { values: readonly (number | null)[] }): VNode | null {
  const known = values.flatMap((value, at) => (value === null ? [] : [{ at, value }]));
  if (known.length < 3) return null;
  const low = Math.min(...known.map(({ value }) => value));
  const spread = Math.max(...known.map(({ value }) => value)) - low;
  const points = known.map(({ at, value }) => `${at},${spread ? 1 - (value - low) / spread : 0.5}`);
  return (
    <svg class="sparkline" viewBox={`0 -0.1 ${values.length - 1} 1.2`} preserveAspectRatio="none" aria-hidden="true">
      <polyline points={points.join(' ')} />
    </svg>
  );
}
