// What the functions tell CloudWatch. Review text and secrets never go here.
import { codeOf, UserError } from '../errors.js';
import { ENVIRONMENT, METRICS } from './names.js';

type Fields = Record<string, string | number | boolean | null | undefined>;
type Metric = Exclude<keyof typeof METRICS, 'namespace' | 'dimension'>;

// Not console.log, whose lines Lambda prefixes, so that CloudWatch no longer reads them as metrics.
function write(line: object): void {
  process.stdout.write(`${JSON.stringify(line)}\n`);
}

export function log(level: 'info' | 'warn' | 'error', event: string, fields: Fields = {}): void {
  write({ level, event, ...fields });
}

/** In CloudWatch's embedded format. A metric is billed for the hours in which it is sent, so zeros are best left unsent. */
export function sendMetric(metric: Metric, value: number): void {
  const { namespace, dimension, [metric]: name } = METRICS;
  const definition = { Namespace: namespace, Dimensions: [[dimension]], Metrics: [{ Name: name }] };
  write({
    _aws: { Timestamp: Date.now(), CloudWatchMetrics: [definition] },
    [dimension]: process.env[ENVIRONMENT.stack],
    [name]: value,
  });
}

export interface Failure extends Fields {
  error: string;
  message: string;
}

/** An unforeseen error's message can quote the data it choked on, so only its name and place are kept. */
export function describeError(error: unknown): Failure {
  if (!(error instanceof Error)) return { error: 'Error', message: 'Something that is not an Error was thrown.' };
  if (error instanceof UserError) return { error: error.name, message: error.message, remedy: error.remedy };
  if ('$metadata' in error || codeOf(error)) return { error: error.name, message: error.message };
  const frames = error.stack?.slice(`${error.name}: ${error.message}`.length).match(/(?<=^ {4}at ).*/gm) ?? [];
  return { error: error.name, message: `${error.name} at ${frames.slice(0, 5).join(' < ')}` };
}
