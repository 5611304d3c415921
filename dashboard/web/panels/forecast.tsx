import type { VNode } from 'preact';
import { useCallback, useState } from 'preact/hooks';
import type { SummaryAnswer } from '../../../src/local/web/answers.js';
import { Chart, TIME_AXIS } from '../charts/chart.js';
import { Segments } from '../controls/segments.js';
import { count, longDay, percent, shortDay } from '../format.js';
import type { Loaded } from '../state/requests.js';
import { Empty, Panel } from './panel.js';

const MEASURES = ['negative', 'volume'] as const;

interface Point {
  date: string;
  actual: number | null;
  expected: number | null;
  low: number | null;
  high: number | null;
}

export function Forecast({ summary, size }: { summary: Loaded<SummaryAnswer>; size: 'half' | 'full' }): VNode {
  const [measure, setMeasure] = useState<(typeof MEASURES)[number]>('negative');
  const ok = summary.data?.forecast.ok;
  return (
    <Panel
      title="Forecast"
      about={`${measure === 'volume' ? 'Reviews a day' : 'Negative share'} for 14 days, with its 80% interval`}
      tools={ok && <Segments name="Forecast of" values={MEASURES} chosen={measure} onChoose={setMeasure} />}
      size={size}
      of={summary}
    >
      {({ forecast }) =>
        forecast.ok ? (
          <Lines forecast={forecast} volume={measure === 'volume'} />
        ) : (
          <Empty>No forecast, as there is {forecast.reason}.</Empty>
        )
      }
    </Panel>
  );
}

function Lines({ forecast, volume }: { forecast: SummaryAnswer['forecast'] & { ok: true }; volume: boolean }): VNode {
  const field = volume ? 'volume' : 'negativeShare';
  const show = volume ? count : percent;
  const points: Point[] = [
    ...forecast.history.map((day) => ({
      date: day.date,
      actual: volume ? day.total : day.negativeShare,
      expected: null,
      low: null,
      high: null,
    })),
    ...forecast.days.map((day) => ({
      date: day.date,
      actual: null,
      expected: day[field],
      low: day[`${field}Low`],
      high: day[`${field}High`],
    })),
  ];
  const say = ({ actual, expected, low, high }: Point): string => {
    if (expected !== null) return `Expected ${show(expected)} (${show(low!)} to ${show(high!)})`;
    return actual === null ? 'No reviews' : `${show(actual)} ${volume ? 'reviews' : 'negative'}`;
  };

  const configure = useCallback<Parameters<typeof Chart>[0]['configure']>(
    (colour) => {
      const tone = volume ? 'positive' : 'negative';
      const line = {
        borderColor: colour(tone),
        backgroundColor: colour(tone),
        borderWidth: 2,
        pointRadius: 0,
        spanGaps: true,
      };
      const edge = { borderWidth: 0, pointRadius: 0, pointHoverRadius: 0 };
      const series = (name: Exclude<keyof Point, 'date'>): (number | null)[] => points.map((point) => point[name]);
      return {
        type: 'line',
        data: {
          labels: points.map(({ date }) => shortDay(date)),
          datasets: [
            { ...line, data: series('actual'), cubicInterpolationMode: 'monotone' },
            { ...line, data: series('expected'), borderDash: [5, 4] },
            { ...edge, data: series('low') },
            { ...edge, data: series('high'), fill: '-1', backgroundColor: colour(`${tone}-tint`) },
          ],
        },
        options: {
          scales: {
            x: TIME_AXIS,
            y: {
              beginAtZero: true,
              border: { display: false },
              ticks: {
                maxTicksLimit: 6,
                precision: volume ? 0 : 2,
                callback: (value) => (volume ? count(Number(value)) : `${count(100 * Number(value))}%`),
              },
            },
          },
          plugins: {
            tooltip: {
              displayColors: false,
              filter: ({ datasetIndex }) => datasetIndex < 2,
              callbacks: {
                title: ([item]) => (item ? longDay(points[item.dataIndex]!.date) : ''),
                label: ({ dataIndex }) => say(points[dataIndex]!),
              },
            },
          },
        },
      };
    },
    [forecast, volume],
  );
  return (
    <Chart
      name="Forecast"
      configure={configure}
      describe={(index) => `${longDay(points[index]!.date)}. ${say(points[index]!)}`}
    />
  );
}
