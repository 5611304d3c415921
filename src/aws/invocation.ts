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

/** Makes a Lambda handler. Clients last one invocation, since sockets do not survive the freeze between two. */
export function lambdaHandler<Event, Result>(
  work: (invocation: Invocation, event: Event) => Promise<Result>,
): (event: Event, context: LambdaContext) => Promise<Result> {
  return async (event, context) => {
    const allowed = context.getRemainingTimeInMillis();
    const deadline = Date.now() + allowed;
    const shouldStop = (): boolean => context.getRemainingTimeInMillis() < allowed * RESERVE;
    let home: AwsHome | undefined;
    try {
      const config = loadConfig(process.env[ENVIRONMENT.config] ?? packagePath(BUNDLED_CONFIG));
      home = openAwsHome({
        table: requiredVariable('table'),
        stream: requiredVariable('stream'),
        lakeBucket: requiredVariable('lakeBucket'),
        setAsideBucket: requiredVariable('setAsideBucket'),
      });
      await checkFormat(home.table);
      return await work({ config, home, deadline, shouldStop }, event);
    } catch (error) {
      const failure = describeError(error);
      log('error', 'failed', failure);
      // Lambda logs whatever is thrown, with its causes.
      throw Object.assign(new Error(failure.message), { name: failure.error });
    } finally {
      await home?.close();
    }
  };
}
