// False alerts on steady synthetic traffic, and how many injected spikes are caught.
// npx tsx scripts/alerts/simulate.ts [SENSITIVITY] [YEARS] [SEED]
import * as z from 'zod';
import { findIncidents } from '../../src/alerts/detect.js';
import { DAY_HOURS, Series } from '../../src/alerts/series.js';
import { SENSITIVITIES } from '../../src/config/alerts.js';
import { FIRST_HOUR, simulate, VARIATIONS } from './traffic.js';

const VOLUMES = [5, 50, 5000];
const SHARES = [0.08, 0.2, 0.4];
const TRIALS = 100;
const SPIKE_DAY = 30;
/** What the usual rates of negative and of other reviews are multiplied by, from a usual share of 20%; and for how many days. */
const SPIKES = {
  '2× the negative reviews (33%)': [2, 1, 1],
  '3× (43%)': [3, 1, 1],
  '5× (56%)': [5, 1, 1],
  '10× (71%)': [10, 1, 1],
  'The usual volume, 50% negative': [2.5, 0.625, 1],
  'Not a spike: 5× the volume, 20% negative': [5, 5, 1],
  'Three days of 3× (43%)': [3, 1, 3],
} as const;

const sensitivity = z.enum(SENSITIVITIES).parse(process.argv[2] ?? 'normal');
const years = Number(process.argv[3] ?? 15);
let seed = Number(process.argv[4] ?? 1000);

function printTable(title: string, rows: [name: string, cell: (perDay: number) => string][]): void {
  console.log(`\n| ${title} | ${VOLUMES.map((perDay) => `${perDay.toLocaleString('en')} a day`).join(' | ')} |`);
  console.log('|---|---|---|---|');
  for (const [name, cell] of rows) console.log(`| ${name} | ${VOLUMES.map(cell).join(' | ')} |`);
}

printTable(
  `False alerts a year, over ${years} years`,
  Object.entries(VARIATIONS).map(([name, variation]) => [
    name,
    (perDay) => {
      const days = Math.round((365 * years) / SHARES.length);
      const feeds = SHARES.map((share) => new Series(simulate({ perDay, share, days, variation, seed: seed++ })));
      return (feeds.flatMap((series) => findIncidents(series, sensitivity)).length / years).toFixed(2);
    },
  ]),
);

printTable(
  `Spikes caught, of ${TRIALS}`,
  Object.entries(SPIKES).map(([name, [negative, other, days]]) => [
    name,
    (perDay) => {
      const start = FIRST_HOUR + SPIKE_DAY * DAY_HOURS;
      const spike = (day: number): [number, number] | undefined =>
        day >= SPIKE_DAY && day < SPIKE_DAY + days ? [negative, other] : undefined;
      const caught = Array.from({ length: TRIALS }, () => {
        const traffic = {
          perDay,
          share: 0.2,
          days: SPIKE_DAY + days + 1,
          variation: VARIATIONS.mild,
          seed: seed++,
          spike,
        };
        return findIncidents(new Series(simulate(traffic)), sensitivity, start).length > 0;
      });
      return `${Math.round((100 * caught.filter(Boolean).length) / TRIALS)}%`;
    },
  ]),
);
