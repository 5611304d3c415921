// Stands in for Lambda's runtime: loads a function's bundle and hands it the events in the given files, in turn.
// Prints when the first was answered, and the CPU time that each took.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';

const [bundle = '', ...files] = process.argv.slice(2);
const { handler } = await import(pathToFileURL(bundle).href);

let firstResultAt;
const cpuSeconds = [];
for (const file of files) {
  const event = readFileSync(file, 'utf8');
  const start = process.cpuUsage();
  const { batchItemFailures } = await handler(JSON.parse(event), { getRemainingTimeInMillis: () => 300_000 });
  const { user, system } = process.cpuUsage(start);
  if (batchItemFailures.length > 0) throw new Error(`The handler failed ${batchItemFailures.length} records.`);
  firstResultAt ??= Date.now();
  cpuSeconds.push((user + system) / 1e6);
}
console.log(JSON.stringify({ firstResultAt, cpuSeconds }));
