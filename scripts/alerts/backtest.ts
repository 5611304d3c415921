// Imports each file into a data folder of its own, back-tests it, and checks the alerts against known incidents.
// npx tsx scripts/alerts/backtest.ts WORK_FOLDER FILE...   (after `npm run build`; the folders are reused)
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { type Alert, alertSchema } from '../../src/alerts/alert.js';
import { causes, headline } from '../../src/alerts/wording.js';
import { SENSITIVITIES } from '../../src/config/alerts.js';
import { packagePath } from '../../src/package-root.js';
import { daysBetween } from '../../src/review/days.js';

/** Found from star ratings in the public Google Play feeds that docs/alerts.md names. */
const INCIDENTS = [
  ['com.grabtaxi.passenger', '2025-01-23'],
  ['com.gojek.app', '2025-02-28'],
  ['com.gojek.app', '2025-03-31'],
  ['com.shopee.my', '2026-03-21'],
  ['com.grabtaxi.passenger', '2026-04-29'],
  ['my.com.tngdigital.ewallet', '2026-06-06'],
] as const;

const [work, ...files] = process.argv.slice(2);
if (!work || files.length === 0) throw new Error('Give a work folder, then the files.');

const cli = (...args: string[]): string =>
  execFileSync(process.execPath, [packagePath('dist/src/cli/main.js'), ...args], { encoding: 'utf8', stdio: 'pipe' });

const folders = files.map((file) => {
  const folder = join(work, basename(file).split('.')[0]!);
  if (!existsSync(folder)) cli('import', file, '--data', folder);
  return folder;
});

for (const sensitivity of SENSITIVITIES) {
  const alerts = folders.flatMap((folder): Alert[] => {
    const lines = cli('alerts', '--backtest', '--sensitivity', sensitivity, '--json', '--data', folder).split('\n');
    return lines.filter(Boolean).map((line) => alertSchema.parse(JSON.parse(line)));
  });
  const caught = INCIDENTS.map(([subject, day]) =>
    alerts.find((alert) => alert.subject === subject && [0, 1].includes(daysBetween(day, alert.at.slice(0, 10)))),
  );
  console.log(
    `\n${sensitivity}: ${alerts.length} alerts; ${caught.filter(Boolean).length} of ${INCIDENTS.length} caught`,
  );
  if (sensitivity !== 'normal') continue;
  for (const [index, alert] of caught.entries()) {
    console.log(`  ${INCIDENTS[index]!.join(' ')}: ${alert ? `${alert.at}, ${headline(alert)}` : 'missed'}`);
    for (const line of alert ? causes(alert) : []) console.log(`    ${line}`);
    if (alert) console.log(`    At its worst: ${alert.peakAspects.map(({ name }) => name).join(', ')}`);
  }
}
