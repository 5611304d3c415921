import { type Config, loadConfig } from '../config/config.js';
import { UserError } from '../errors.js';
import { packagePath } from '../package-root.js';
import { type AwsHome, openAwsHome } from './home.js';
import { BUNDLED_CONFIG, ENVIRONMENT } from './names.js';
import { checkFormat } from './revisions.js';
import { describeError, log } from './telemetry.js';

/** The part of Lambda's context that the functions use. */
export interface LambdaContext {
  getRemainingTimeInMillis(): number;
}

export interface Invocation {
  config: Config;
  home: AwsHome;
  /** When Lambda will end it, in milliseconds since 1970. */
  deadline: number;
  /** Turns true when it is time to finish what is under way and save. */
  shouldStop(): boolean;
}

/** The share of an invocation's time that is kept for finishing. */
const RESERVE = 1 / 3;

export function requiredVariable(name: keyof typeof ENVIRONMENT): string {
  const value = process.env[ENVIRONMENT[name]];
  if (value) return value;
  throw new UserError(`${ENVIRONMENT[name]} is not set.`, { remedy: 'Deploy again with `npx cdk deploy`.' });
}

/** An idle connection may die unnoticed while Lambda has the process frozen. After a pause this short none has. */
const LONGEST_PAUSE_MS = 3000;

/** What the last invocation left. A busy shard's batches follow closely, and are spared dozens of TLS handshakes. */
let spare: { home: AwsHome; place: string; leftAt: number } | undefined;

async function withHome<Result>(work: (home: AwsHome) => Promise<Result>): Promise<Result> {
  const resources = {
    table: requiredVariable('table'),
    stream: requiredVariable('stream'),
    lakeBucket: requiredVariable('lakeBucket'),
    setAsideBucket: requiredVariable('setAsideBucket'),
  };
  const place = JSON.stringify([resources, process.env.AWS_ENDPOINT_URL]);
  const last = spare;
  spare = undefined;
  const isFresh = last?.place === place && Date.now() - last.leftAt < LONGEST_PAUSE_MS;
  if (!isFresh) await last?.home.close();
  const home = isFresh ? last.home : openAwsHome(resources);
  try {
    return await work(home);
  } finally {
    spare = { home, place, leftAt: Date.now() };
  }
}

export function lambdaHandler<Event, Result>(
  work: (invocation: Invocation, event: Event) => Promise<Result>,
): (event: Event, context: LambdaContext) => Promise<Result> {
  return async (event, context) => {
    const allowed = context.getRemainingTimeInMillis();
    const deadline = Date.now() + allowed;
    const shouldStop = (): boolean => context.getRemainingTimeInMillis() < allowed * RESERVE;
    try {
      const config = loadConfig(process.env[ENVIRONMENT.config] ?? packagePath(BUNDLED_CONFIG));
      return await withHome(async (home) => {
        await checkFormat(home.table);
        return work({ config, home, deadline, shouldStop }, event);
      });
    } catch (error) {
      const failure = describeError(error);
      log('error', 'failed', failure);
      // Lambda logs whatever is thrown, with its causes.
      throw Object.assign(new Error(failure.message), { name: failure.error });
    }
  };
}
