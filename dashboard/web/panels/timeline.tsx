import type { Plugin } from 'chart.js';
import type { VNode } from 'preact';
import { useCallback, useRef, useState } from 'preact/hooks';
import { PERIODS } from '../../../src/insights/periods.js';
import type { AlertMark, AlertsAnswer, SummaryAnswer } from '../../../src/local/web/answers.js';
import { SENTIMENTS } from '../../../src/review/record.js';
import { Legend } from '../charts/bars.js';
import { Chart, type Palette, TIME_AXIS } from '../charts/chart.js';
import { Icon } from '../controls/icon.js';
import { Segments } from '../controls/segments.js';
import { capitalised, count, counted, dayRange, longDay, monthName, percent, shortDay, signed } from '../format.js';
import { go, showReviews } from '../state/address.js';
import type { Loaded } from '../state/requests.js';
import { Empty, Few, Panel } from './panel.js';

const MEASURES = ['count', 'share'] as const;
const NO_ALERTS: AlertMark[] = [];

export function Timeline({ summary, alerts }: { summary: Loaded<SummaryAnswer>; alerts: Loaded<AlertsAnswer> }): VNode {
  const [measure, setMeasure] = useState<(typeof MEASURES)[number]>('count');
  // Alerts come first. Until the totals follow, the chart on show keeps the marks it has, and is not painted twice.
  const shown = useRef(NO_ALERTS);
  if (!summary.busy) shown.current = alerts.data?.alerts.length ? alerts.data.alerts : NO_ALERTS;
  const marks = shown.current;
  const by = summary.data?.timeline.length ? summary.data.by : undefined;
  const undated = summary.data?.undated;
  const tools = by && (
    <>
      <Segments name="Measure" values={MEASURES} chosen={measure} onChoose={setMeasure} />
      <Segments name="Period" values={PERIODS} chosen={by} onChoose={(period) => go({ by: period })} />
    </>
  );
  return (
    <Panel
      title="Sentiment over time"
      about={by && `Click a ${by} to read its reviews${undated ? `. Leaves out ${count(undated)} without a date` : ''}`}
      tools={tools}
      size="full"
      of={summary}
    >
      {(answer) =>
        by ? (
          <>
            <Columns answer={answer} alerts={marks} asShare={measure === 'share'} />
            <Legend alerts={marks.length > 0} />
            {alerts.error && <p class="note">Alerts could not be read: {alerts.error}</p>}
            {marks.length > 0 && <AlertList alerts={marks} />}
          </>
        ) : (
          <Empty>These reviews have no dates. They count in the totals, but have no place in time.</Empty>
        )
      }
    </Panel>
  );
}

function Columns({ answer, alerts, asShare }: { answer: SummaryAnswer; alerts: AlertMark[]; asShare: boolean }): VNode {
  const { timeline, by } = answer;
  const alertsAt = (index: number): AlertMark[] =>
    alerts.filter(({ to }) => to >= timeline[index]!.from && to <= timeline[index]!.to);
  const notesAt = (index: number): string[] => [
    `${counted(timeline[index]!.total, 'review')}, brand score ${signed(timeline[index]!.brandScore)}`,
    ...alertsAt(index).map(({ subject }) => `Alert: ${subject.slice(0, 40)}`),
  ];
  const oneYear = timeline[0]!.from.slice(0, 4) === timeline.at(-1)!.to.slice(0, 4);
  const label = by === 'month' ? monthName : oneYear ? shortDay : longDay;

  const configure = useCallback<Parameters<typeof Chart>[0]['configure']>(
    (colour) => ({
      type: 'bar',
      data: {
        labels: timeline.map(({ from }) => label(from)),
        datasets: SENTIMENTS.map((sentiment) => ({
          data: timeline.map((point) => (asShare ? (point[`${sentiment}Share`] ?? 0) : point[sentiment])),
          backgroundColor: colour(sentiment),
          hoverBackgroundColor: colour(`${sentiment}-text`),
          categoryPercentage: 1,
          barPercentage: timeline.length > 250 ? 1 : 0.78,
          maxBarThickness: 56,
        })),
      },
      options: {
        layout: { padding: { top: 14 } },
        scales: {
          x: { ...TIME_AXIS, stacked: true },
          y: {
            stacked: true,
            border: { display: false },
            ...(asShare
              ? { max: 1, ticks: { stepSize: 0.25, callback: (value) => percent(Number(value)) } }
              : { ticks: { precision: 0, maxTicksLimit: 8 } }),
          },
        },
        plugins: {
          tooltip: {
            itemSort: (a, b) => b.datasetIndex - a.datasetIndex,
            footerFont: { weight: 'normal' },
            callbacks: {
              title: ([item]) => dayRange(timeline[item!.dataIndex]!),
              label: ({ dataIndex, datasetIndex }) => {
                const [point, sentiment] = [timeline[dataIndex]!, SENTIMENTS[datasetIndex]!];
                return `${capitalised(sentiment)}: ${count(point[sentiment])} (${percent(point[`${sentiment}Share`])})`;
              },
              footer: ([item]) => notesAt(item!.dataIndex),
            },
          },
        },
      },
      plugins: [
        alertMarks(
          timeline.flatMap((_, index) => (alertsAt(index).length > 0 ? index : [])),
          colour,
        ),
      ],
    }),
    [answer, alerts, asShare],
  );

  return (
    <Chart
      name="Sentiment over time"
      configure={configure}
      describe={(index) => {
        const point = timeline[index];
        return point ? [dayRange(point), `${percent(point.negativeShare)} negative`, ...notesAt(index)].join('. ') : '';
      }}
      onPick={(index) => showReviews({ from: timeline[index]!.from, to: timeline[index]!.to })}
    />
  );
}

/** Paints a triangle above each of these columns, with a dotted line down to it. */
function alertMarks(indexes: readonly number[], colour: Palette): Plugin<'bar' | 'line'> {
  return {
    id: 'alerts',
    beforeDatasetsDraw({ ctx, scales, chartArea }) {
      ctx.save();
      ctx.fillStyle = ctx.strokeStyle = colour('text');
      ctx.setLineDash([2, 3]);
      for (const index of indexes) {
        const x = scales.x!.getPixelForValue(index);
        ctx.stroke(new Path2D(`M${x} ${chartArea.top - 4}V${chartArea.bottom}`));
        ctx.fill(new Path2D(`M${x - 5} ${chartArea.top - 13}h10l-5 9z`));
      }
      ctx.restore();
    },
  };
}

function AlertList({ alerts }: { alerts: AlertMark[] }): VNode {
  return (
    <Few rows={alerts} few={3}>
      {(rows) => (
        <ul class="alerts" aria-label="Alerts">
          {rows.map(({ subject, at, from, to, negativeShare, usualShare, topics }) => (
            <li key={`${at} ${subject}`}>
              <button
                type="button"
                class="alert"
                onClick={() => showReviews({ subject, from, to, sentiment: 'negative' })}
              >
                <Icon name="alert" />
                <span class="grow">
                  <strong>{subject}</strong> rose to {percent(negativeShare)} negative, from a usual{' '}
                  {percent(usualShare)}
                  {topics.length > 0 && <span class="muted"> · {topics.join(', ')}</span>}
                </span>
                <span class="muted figure">{longDay(to)}</span>
              </button>
            </li>
          ))}
        </ul>
      )}
    </Few>
  );
}
