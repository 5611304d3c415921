import type { VNode } from 'preact';
import { ratio, totalOf } from '../../../src/insights/counts.js';
import type { Summary } from '../../../src/insights/summary.js';
import type { Comparison, SummaryAnswer } from '../../../src/local/web/answers.js';
import { SENTIMENTS } from '../../../src/review/record.js';
import { Sparkline, SplitBar } from '../charts/bars.js';
import { capitalised, count, dayRange, lengthOf, percent, signed, stars } from '../format.js';
import { showReviews } from '../state/address.js';
import type { Loaded } from '../state/requests.js';
import { Panel } from './panel.js';

interface Figure {
  title: string;
  read(summary: Summary): number | null;
  show(value: number | null): string;
  change(now: number, before: number): string;
  /** Which way is good news: 1 for up, -1 for down, 0 for neither. */
  good: number;
  detail(answer: SummaryAnswer): string;
}

const FIGURES: Figure[] = [
  {
    title: 'Brand score',
    read: (summary) => summary.brandScore,
    show: signed,
    change: (now, before) => signed(now - before, 1),
    good: 1,
    detail: ({ totals }) => `95% interval ${signed(totals.brandScoreLow)} to ${signed(totals.brandScoreHigh)}`,
  },
  {
    title: 'Reviews',
    read: (summary) => summary.total,
    show: (value) => count(value ?? 0),
    change: (now, before) => `${signed(100 * (now / before - 1))}%`,
    good: 0,
    detail: ({ undated, totals, timeline, by }) =>
      undated > 0 || timeline.length === 0
        ? `${count(undated)} without a date`
        : `${perPeriod(totals.total / timeline.length)} a ${by} on average`,
  },
  {
    title: 'Mean stars',
    read: (summary) => summary.meanStars,
    show: stars,
    change: (now, before) => signed(now - before, 2),
    good: 1,
    detail: ({ totals }) => (totals.meanStars === null ? 'None has stars' : 'Out of 5'),
  },
  {
    title: 'Negative share',
    read: (summary) => summary.negativeShare,
    show: percent,
    change: (now, before) => `${signed(100 * (now - before), 1)} pts`,
    good: -1,
    detail: ({ totals }) => `${count(totals.negative)} negative`,
  },
];

const perPeriod = (mean: number): string => (mean < 10 ? mean.toFixed(1) : count(mean));

const TREND_POINTS = 24;

/** A sparkline has no room for every day, so neighbours are averaged: scores by their reviews, and counts plainly. */
function trendOf({ read, good }: Figure, timeline: readonly Summary[]): (number | null)[] {
  const size = Math.ceil(timeline.length / TREND_POINTS);
  // The remainder is dropped from the start: alone at the end, an unfinished day would look like a plunge.
  const points = timeline.slice(timeline.length % size);
  return Array.from({ length: points.length / size || 0 }, (_, at) => {
    let [sum, weights] = [0, 0];
    for (const point of points.slice(at * size, (at + 1) * size)) {
      const [value, weight] = [read(point), good === 0 ? 1 : point.total];
      if (value !== null) [sum, weights] = [sum + value * weight, weights + weight];
    }
    return ratio(sum, weights);
  });
}

interface Props {
  summary: Loaded<SummaryAnswer>;
}

export function Figures({ summary }: Props): VNode {
  return (
    <>
      {FIGURES.map((figure) => (
        <section key={figure.title} class="card quarter kpi" aria-label={figure.title} aria-busy={summary.busy}>
          <h3>{figure.title}</h3>
          {summary.data ? <FigureBody figure={figure} answer={summary.data} /> : <div class="skeleton" />}
        </section>
      ))}
    </>
  );
}

function FigureBody({ figure, answer }: { figure: Figure; answer: SummaryAnswer }): VNode {
  const { totals, comparison, timeline } = answer;
  return (
    <div class="body">
      <div class="line">
        <strong class="value">{figure.show(figure.read(totals))}</strong>
        <Sparkline values={trendOf(figure, timeline)} />
      </div>
      <p class="muted">{figure.detail(answer)}</p>
      <p class="change">
        {comparison && comparison.previous.total > 0 ? (
          <Change figure={figure} comparison={comparison} whole={comparison.current.total === totals.total} />
        ) : (
          'No earlier period'
        )}
      </p>
    </div>
  );
}

function Change({ figure, comparison, whole }: { figure: Figure; comparison: Comparison; whole: boolean }): VNode {
  const { current, previous } = comparison;
  const [now, before] = [figure.read(current), figure.read(previous)];
  if (now === null || before === null) return <span>Nothing to compare</span>;
  const change = figure.change(now, before);
  const news = /[1-9]/.test(change) ? Math.sign(now - before) * figure.good : 0;
  const both = `${figure.show(now)} in ${dayRange(current)}, against ${figure.show(before)} in ${dayRange(previous)}`;
  return (
    <>
      <span class={`tag ${SENTIMENTS[news + 1]}`}>{change}</span>
      <span title={both}>
        {whole ? `vs the ${lengthOf(previous)} before` : `last ${lengthOf(current)} vs previous`}
      </span>
    </>
  );
}

export function SentimentSplit({ summary, size }: Props & { size: 'half' | 'full' }): VNode {
  return (
    <Panel title="Sentiment split" about="Judged from the text alone" size={size} of={summary}>
      {({ totals }) => (
        <div class="split">
          <SplitBar counts={totals} />
          <div class="shares">
            {SENTIMENTS.map((sentiment) => (
              <button
                key={sentiment}
                type="button"
                disabled={totals[sentiment] === 0}
                onClick={() => showReviews({ sentiment })}
              >
                <span>
                  <span class={`dot ${sentiment}`} /> {capitalised(sentiment)}
                </span>
                <strong>{percent(totals[`${sentiment}Share`])}</strong>
                <span class="muted">{count(totals[sentiment])}</span>
              </button>
            ))}
          </div>
        </div>
      )}
    </Panel>
  );
}

export function StarSplit({ summary }: Props): VNode {
  return (
    <Panel title="Stars" about="Coloured by what the text says" of={summary}>
      {({ ratings }) => {
        const rows = [5, 4, 3, 2, 1].map((rating) => {
          const counts = ratings.find((row) => row.rating === rating) ?? { negative: 0, neutral: 0, positive: 0 };
          return { rating, counts, total: totalOf(counts) };
        });
        const most = Math.max(...rows.map(({ total }) => total));
        return rows.map(({ rating, counts, total }) => (
          <button
            key={rating}
            type="button"
            class="star-row"
            disabled={total === 0}
            onClick={() => showReviews({ rating: String(rating) })}
          >
            <span>{rating} ★</span>
            <SplitBar counts={counts} of={most} />
            <span class="muted">{count(total)}</span>
          </button>
        ));
      }}
    </Panel>
  );
}
