// The fault schedules, for either home. `npm test` runs a few, and `npm run test:faults` all of them.
import { afterAll, describe, expect, it, onTestFailed } from 'vitest';
import { seededRandom } from '../../src/random.js';
import { type Contents, contentsOf, summaryOf } from './contents.js';
import type { OpenRig, Rig } from './rig.js';
import { inChaos, inOrder } from './schedules.js';
import { EVERY_HISTORY, expectedOf, type Workload, workloadOf, type Zone } from './workload.js';

const LONG = process.env.npm_lifecycle_event === 'test:faults';
const SEEDS = Number(process.env.FAULT_SEEDS ?? 60);
/** Seeds share workloads, and so clean runs. */
const WORKLOADS = 8;

interface Case {
  workload: Workload;
  zone: Zone;
  clean?: Contents;
}

/** How much of it `npm test` runs. */
interface Quick {
  seeds: number[];
  /** The writes to crash after, counted from 1, in the sweep that ends in each zone. */
  writes: Record<Zone, number[]>;
}

export function describeFaults(name: string, open: OpenRig, quick: Quick): void {
  const fired = new Map<string, number>();
  const schedules = { swept: 0, random: 0 };

  async function cleanRun({ workload, zone }: Case): Promise<Contents> {
    const rig = await open(seededRandom(0));
    await inOrder(rig, workload, zone);
    return contentsOf(rig.home());
  }

  async function check(rig: Rig, given: Case, kind: keyof typeof schedules): Promise<void> {
    const contents = await contentsOf(rig.home());
    const { reviews, totals } = expectedOf(given.workload, given.zone);
    expect(summaryOf(contents)).toEqual({ store: reviews, lake: reviews, totals });
    expect(contents.setAside.map(({ payload }) => payload)).toEqual([rig.poison]);
    expect(contents.stale).toEqual([]);
    expect(contents).toEqual(given.clean);
    schedules[kind]++;
    for (const [fault, times] of rig.referee.fired) fired.set(fault, (fired.get(fault) ?? 0) + times);
  }

  describe(name, () => {
    const small = workloadOf(['moved', 'editedInPlace', 'undated', 'datedLater'], seededRandom(1));

    // A crash just before a write leaves what a crash just after the write before it does.
    it.for([
      ['storing and aggregating', 'UTC'],
      ['moving to another time zone', 'Asia/Kuala_Lumpur'],
    ] as const)('survives a crash after any write while %s', { timeout: 1_800_000 }, async ([, zone]) => {
      async function crashingAt(fatal: number) {
        const rig = await open(seededRandom(0));
        let writes = 0;
        const arm = () => {
          rig.referee.choose = (step) => (step.writes && ++writes === fatal ? 'crash-after' : undefined);
        };
        if (zone === 'UTC') arm();
        await inOrder(rig, small, zone, arm);
        return { rig, writes };
      }

      const unharmed = await crashingAt(0);
      const given = { workload: small, zone, clean: await contentsOf(unharmed.rig.home()) };
      const every = Array.from({ length: unharmed.writes }, (_, at) => at + 1);
      for (const fatal of LONG ? every : quick.writes[zone]) {
        const { rig } = await crashingAt(fatal);
        const crashes = rig.referee.trace.filter((line) => line.includes('!'));
        expect(crashes).toHaveLength(1);
        await check(rig, given, 'swept').catch((failure) => {
          failure.message = `Write ${fatal}, ${crashes}: ${failure.message}`;
          throw failure;
        });
      }
    });

    const cases = Array.from({ length: WORKLOADS }, (_, at): Case => {
      return {
        workload: workloadOf(EVERY_HISTORY, seededRandom(at)),
        zone: at % 4 === 3 ? 'Asia/Kuala_Lumpur' : 'UTC',
      };
    });
    const seeds = LONG ? Array.from({ length: SEEDS }, (_, at) => at + 1) : quick.seeds;

    it.for(seeds)('ends as a clean run does, seed %i', async (seed) => {
      const given = cases[seed % WORKLOADS]!;
      const random = seededRandom(seed * 7919);
      // First, since a process can be only one deployment at a time.
      given.clean ??= await cleanRun(given);
      const rig = await open(random);
      onTestFailed(() => {
        const again = `FAULT_SEEDS=${seed} npm run test:faults -- -t "${name} .* seed ${seed}$"`;
        console.error(`${rig.referee.trace.join('\n')}\nTo run it alone: ${again}`);
      });
      await inChaos(rig, given.workload, given.zone, random);
      await check(rig, given, 'random');
    });

    afterAll(() => {
      const counts = [...fired].map(([fault, times]) => `  ${fault}: ${times}`).sort();
      const title = `${name}: ${schedules.swept} swept and ${schedules.random} random schedules passed, with`;
      if (LONG && counts.length > 0) console.log([title, ...counts].join('\n'));
    });
  });
}
