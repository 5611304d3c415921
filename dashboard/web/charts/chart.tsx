import {
  BarController,
  BarElement,
  CategoryScale,
  type ChartConfiguration,
  Chart as ChartJs,
  Filler,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  Tooltip,
} from 'chart.js';
import type { VNode } from 'preact';
import { useContext, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { remembered } from '../../../src/remembered.js';
import { CurrentTheme } from '../state/theme.js';

ChartJs.register(
  BarController,
  BarElement,
  CategoryScale,
  Filler,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  Tooltip,
);
ChartJs.defaults.font = { ...ChartJs.defaults.font, family: 'Inter, system-ui, sans-serif', size: 11.5 };
ChartJs.defaults.animation = false;
ChartJs.defaults.maintainAspectRatio = false;
ChartJs.defaults.interaction = { ...ChartJs.defaults.interaction, mode: 'index', intersect: false };
Object.assign(ChartJs.defaults.plugins.tooltip, { padding: 10, boxPadding: 4, cornerRadius: 8, caretSize: 0 });

/** Looks up one of the style sheet's colours. */
export type Palette = (name: string) => string;

interface Props {
  name: string;
  /** The chart is painted again when this function or the theme changes. */
  configure(colour: Palette): ChartConfiguration<'bar' | 'line', (number | null)[]>;
  /** Says a point in words, for screen readers. */
  describe(index: number): string;
  onPick?(index: number): void;
}

/** A chart whose points can also be reached with the arrow keys. Its tooltips are painted, so text stays text. */
export function Chart({ name, configure, describe, onPick }: Props): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const chart = useRef<ChartJs<'bar' | 'line', (number | null)[]>>(null);
  const theme = useContext(CurrentTheme);
  const [focused, setFocused] = useState<number | null>(null);

  // Reading a style makes the browser work out every style that has changed.
  const colour: Palette = useMemo(
    () => remembered((name) => getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim()),
    [theme],
  );

  useLayoutEffect(() => {
    ChartJs.defaults.color = colour('muted');
    ChartJs.defaults.borderColor = colour('line');
    ChartJs.defaults.plugins.tooltip.backgroundColor = colour('tooltip');
    const { type, data, options = {}, plugins = [] } = configure(colour);
    // A new chart measures the page, so the one there is gets the new data instead.
    if (chart.current) {
      chart.current.data = data;
      chart.current.options = options;
      chart.current.config.plugins!.splice(0, Number.POSITIVE_INFINITY, ...plugins);
      focus(null);
      return;
    }
    const painted = new ChartJs(canvas.current!, { type, data, options, plugins });
    chart.current = painted;
    if (document.fonts.status === 'loading') void document.fonts.ready.then(() => painted.canvas && painted.update());
  }, [configure, colour]);
  useLayoutEffect(() => () => chart.current?.destroy(), []);

  const focus = (index: number | null): void => {
    const painted = chart.current!;
    const active = painted.data.datasets.flatMap(({ data }, datasetIndex) =>
      index === null || data[index] === null ? [] : [{ datasetIndex, index }],
    );
    painted.setActiveElements(active);
    painted.tooltip?.setActiveElements(active, { x: 0, y: 0 });
    painted.update();
    setFocused(index);
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    const last = chart.current!.data.labels!.length - 1;
    const moves = { ArrowLeft: (focused ?? last + 1) - 1, ArrowRight: (focused ?? -1) + 1, Home: 0, End: last };
    if (Object.hasOwn(moves, event.key)) focus(Math.max(0, Math.min(last, moves[event.key as keyof typeof moves])));
    else if (event.key === 'Enter' && focused !== null) onPick?.(focused);
    else return;
    event.preventDefault();
  };

  const onClick = (event: MouseEvent): void => {
    const { scales, chartArea, data } = chart.current!;
    if (event.offsetX < chartArea.left || event.offsetX > chartArea.right) return;
    onPick?.(Math.max(0, Math.min(data.labels!.length - 1, scales.x!.getValueForPixel(event.offsetX)!)));
  };

  return (
    <div class={`chart${onPick ? ' pickable' : ''}`}>
      <canvas
        ref={canvas}
        tabIndex={0}
        aria-label={`${name}. The arrow keys move along it${onPick ? ', and Enter shows the reviews' : ''}.`}
        onKeyDown={onKeyDown}
        onClick={onClick}
        onBlur={() => chart.current?.canvas && focus(null)}
      />
      <output class="unseen">
        {focused !== null && focused < (chart.current?.data.labels?.length ?? 0) && describe(focused)}
      </output>
    </div>
  );
}

export const TIME_AXIS = {
  grid: { display: false },
  ticks: { maxRotation: 0, autoSkipPadding: 28, sampleSize: 6 },
} as const;
