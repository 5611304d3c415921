import { describeFailure } from '../../src/cli/failure.js';
import { count, warn } from '../../src/cli/terminal.js';
import type { Bench, Job, Reviews, Sample } from './job.js';
import { quantile } from './quantile.js';
import type { Results } from './rows.js';

export interface Plan {
  runs: number;
  scale: number;
}

export interface Measurements extends Results {
  failed: Set<Job>;
}

/** The jobs take turns, so that a slow minute on the machine falls on both sides. One that fails stops only itself. */
export async function measure(jobs: Job[], bench: Bench, { runs, scale }: Plan): Promise<Measurements> {
  const inputs = new Map<Job, Reviews>();
  // The largest comes first, so that a corpus that is too small is refused before anything else is done.
  for (const job of jobs.toSorted((a, b) => b.size - a.size)) {
    const { size, stretches } = job;
    const together = stretches ? Math.ceil((size * scale) / stretches) : 1;
    const reviews = stretches ? together * stretches : Math.max(1, Math.round(size * scale));
    inputs.set(job, { file: await bench.corpus.sample(reviews, together), count: reviews });
  }

  const failed = new Set<Job>();
  async function attempt(job: Job, work: () => Promise<unknown>): Promise<void> {
    try {
      if (!failed.has(job)) await work();
    } catch (error) {
      failed.add(job);
      warn(`${job.name}: ${describeFailure(error)}`);
      if (process.env.REVIEWPULSE_DEBUG) console.error(error);
    }
  }

  const runners = new Map<Job, () => Promise<Sample>>();
  for (const job of jobs) await attempt(job, async () => runners.set(job, await job.prepare(bench, inputs.get(job)!)));

  const samples = new Map<Job, Sample[]>(jobs.map((job) => [job, []]));
  for (let run = 1; run <= runs; run++) {
    for (const job of jobs) {
      await attempt(job, async () => {
        const sample = await runners.get(job)!();
        samples.get(job)!.push(sample);
        const figures = Object.entries(sample).map(([name, value]) => `${name} ${Number(value.toPrecision(4))}`);
        warn(`${run}/${runs} ${job.name}: ${figures.join(', ')}`);
      });
    }
  }

  return {
    failed,
    reviews: (job) => count(inputs.get(job)!.count),
    medians<Measured extends Sample>(job: Job<Measured>): Measured {
      const all = samples.get(job)!;
      const medianOf = (name: string): number =>
        quantile(
          all.map((sample) => sample[name]!),
          0.5,
        );
      return Object.fromEntries(Object.keys(all[0]!).map((name) => [name, medianOf(name)])) as Measured;
    },
  };
}
