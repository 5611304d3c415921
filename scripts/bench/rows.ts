// The table: what each row needs measured, and the targets that it is held to.
import { count } from '../../src/cli/terminal.js';
import type { Job, Sample } from './job.js';
import { classify } from './jobs/classify.js';
import { coldHandler, warmHandler } from './jobs/handler.js';
import { importLarge, importLr, importLstm, importMedium, importSmall, spark } from './jobs/imports.js';
import { page } from './jobs/page.js';
import { keras, lstm, nb, scikitLearn } from './jobs/rates.js';
import { LINES_A_SECOND, stream } from './jobs/stream.js';

/** A line without a target is there for comparison. */
export interface Line {
  work: string;
  ours: string;
  peer?: string;
  target?: Target;
}

export interface Target {
  text: string;
  met: boolean;
  /** How far the figure is from the limit, as a share of the limit. */
  gap: number;
}

export interface Results {
  medians<Measured extends Sample>(job: Job<Measured>): Measured;
  /** How many reviews it was given, written out. */
  reviews(job: Job): string;
}

export interface Row {
  /** In the order in which they must run. */
  jobs: Job[];
  lines(results: Results): Line[];
}

type Unit = (value: number) => string;

const whole: Unit = (value) => count(Math.round(value));
const brief: Unit = (value) => (value >= 100 ? whole(value) : String(Number(value.toPrecision(3))));
const perSecond: Unit = (value) => `${whole(Number(value.toPrecision(3)))}/s`;
const seconds: Unit = (value) => `${brief(value)} s`;
const ms: Unit = (value) => `${value < 10 ? value.toFixed(1) : whole(value)} ms`;
const megabytes: Unit = (value) => `${whole(value)} MB`;
const times: Unit = (value) => `${brief(value)}×`;

function atMost(work: string, value: number, limit: number, unit: Unit, detail = ''): Line {
  const target = { text: `at most ${unit(limit)}`, met: value <= limit, gap: Math.abs(value / limit - 1) };
  return { work, ours: unit(value) + detail, target };
}

function atLeast(value: number, limit: number, unit: Unit): Target {
  return { text: `at least ${unit(limit)}`, met: value >= limit, gap: Math.abs(value / limit - 1) };
}

function againstRate(work: string, ours: number, peer: string, theirs: number, factor?: number): Line {
  return {
    work,
    ours: `${perSecond(ours)}, ${times(ours / theirs)} the peer`,
    peer: `${peer}: ${perSecond(theirs)}`,
    ...(factor && { target: atLeast(ours / theirs, factor, times) }),
  };
}

function againstSpark(model: string, job: typeof spark, factor: number): Row {
  return {
    jobs: [spark, job],
    lines({ medians, reviews }) {
      const [ours, theirs] = [medians(job), medians(spark)];
      const speed = theirs.seconds / ours.seconds;
      const cost = (usage: typeof ours): string => `(CPU ${seconds(usage.cpuSeconds)}, ${megabytes(usage.megabytes)})`;
      return [
        {
          work: `${reviews(job)} reviews to labels, Parquet and daily totals, \`${model}\``,
          ours: `${seconds(ours.seconds)} ${cost(ours)}, ${times(speed)} as fast`,
          peer: `PySpark LR: ${seconds(theirs.seconds)} ${cost(theirs)}`,
          target: atLeast(speed, factor, times),
        },
      ];
    },
  };
}

export const ROWS: Record<string, Row> = {
  lstm: {
    jobs: [lstm, keras],
    lines({ medians }) {
      const [{ rate, bareRate }, { rowRate, batchRate }] = [medians(lstm), medians(keras)];
      const work = '`lstm`, text to label, one thread';
      return [
        againstRate(work, rate, 'Bare ONNX Runtime', bareRate, 0.5),
        againstRate(work, rate, 'Keras, row by row', rowRate, 100),
        againstRate(work, rate, 'Keras, in batches', batchRate),
      ];
    },
  },
  nb: {
    jobs: [nb, scikitLearn],
    lines: ({ medians }) => [
      againstRate('`nb`, text to label, one thread', medians(nb).rate, 'scikit-learn', medians(scikitLearn).rate, 2),
    ],
  },
  'import-lr': againstSpark('lr', importLr, 2),
  'import-lstm': againstSpark('lstm', importLstm, 1),
  insights: {
    jobs: [importMedium],
    lines({ medians, reviews }) {
      const usage = medians(importMedium);
      const work = `${reviews(importMedium)} reviews with every insight`;
      return [
        atMost(`${work}: time`, usage.seconds, 60, seconds),
        atMost(`${work}: memory`, usage.megabytes, 1000, megabytes),
      ];
    },
  },
  growth: {
    jobs: [importSmall, importLarge],
    lines({ medians, reviews }) {
      const [small, large] = [medians(importSmall), medians(importLarge)];
      const growth = (what: string, key: keyof typeof small, limit: number, unit: Unit): Line =>
        atMost(
          `${reviews(importSmall)} → ${reviews(importLarge)} reviews: ${what}`,
          large[key] / small[key],
          limit,
          times,
          ` (${unit(small[key])} → ${unit(large[key])})`,
        );
      return [growth('time', 'seconds', 12, seconds), growth('memory', 'megabytes', 2, megabytes)];
    },
  },
  cold: {
    jobs: [coldHandler],
    lines: ({ medians }) => [
      atMost('Classifier bundle, cold, to its first result: time', medians(coldHandler).seconds * 1000, 1000, ms),
      atMost('Classifier bundle, cold, to its first result: memory', medians(coldHandler).megabytes, 300, megabytes),
    ],
  },
  warm: {
    jobs: [warmHandler],
    lines({ medians }) {
      const usage = medians(warmHandler);
      return [
        {
          work: 'Classifier handler, warm, own CPU time',
          ours: `${perSecond(usage.rate)} (${megabytes(usage.megabytes)})`,
          peer: 'A full shard: 1,000/s',
          target: atLeast(usage.rate, 3000, perSecond),
        },
      ];
    },
  },
  classify: {
    jobs: [classify],
    lines: ({ medians }) => [
      atMost('`reviewpulse classify "text"`, whole process', medians(classify).seconds * 1000, 400, ms),
    ],
  },
  stream: {
    jobs: [stream],
    lines({ medians }) {
      const { medianMs, p99Ms, slowestMs } = medians(stream);
      const work = `\`reviewpulse stream\` at ${LINES_A_SECOND} lines a second: slowest answer`;
      return [atMost(work, slowestMs, 100, ms, ` (median ${ms(medianMs)}, 99th percentile ${ms(p99Ms)})`)];
    },
  },
  dashboard: {
    jobs: [importMedium, page],
    lines({ medians, reviews }) {
      const { firstViewMs, filterMs, medianFilterMs, searchMs } = medians(page);
      const work = `The page on ${reviews(page)} reviews`;
      return [
        atMost(`${work}: first view`, firstViewMs, 1000, ms),
        atMost(`${work}: slowest filter`, filterMs, 300, ms, ` (median ${ms(medianFilterMs)})`),
        { work: `${work}: text search`, ours: ms(searchMs) },
      ];
    },
  },
};
