import { CloudFormationClient, DescribeStacksCommand } from '@aws-sdk/client-cloudformation';
import type { Config } from '../config/config.js';
import { messageOf, UserError } from '../errors.js';
import { type Connection, clientOptions, isAwsError } from './clients.js';
import { deployedConfig } from './deployed-config.js';
import { type AwsHome, openAwsHome } from './home.js';
import { OUTPUTS } from './names.js';
import { checkFormat } from './revisions.js';

export type Outputs = Partial<Record<keyof typeof OUTPUTS, string>>;

/** What `--stack` works on. */
export interface Deployment extends AwsHome {
  /** The settings it runs with, which may not be those on this machine. */
  config: Config;
  outputs: Outputs;
  /** Does nothing: the deployment's aggregator runs by itself. */
  settle(): Promise<void>;
}

/** Finds a deployment by its stack's outputs, with the caller's own AWS credentials and region. */
export async function openDeployment(stackName: string, config: Config, connection?: Connection): Promise<Deployment> {
  const outputs = await outputsOf(stackName, connection);
  const { table, stream, lakeBucket, setAsideBucket } = outputs;
  if (!table || !stream || !lakeBucket || !setAsideBucket) {
    throw new UserError(`The stack ${stackName} is not a finished reviewpulse deployment: it lacks the outputs.`, {
      remedy: 'Give the name that `cdk deploy` printed, not that of a nested stack, and let the deployment finish.',
    });
  }
  const home = openAwsHome({ table, stream, lakeBucket, setAsideBucket }, connection);
  try {
    await checkFormat(home.table);
    const deployed = await deployedConfig(home.state);
    // The deployment's model file is inside its bundle.
    return { ...home, outputs, config: { ...(deployed ?? config), model: config.model }, settle: async () => {} };
  } catch (error) {
    await home.close();
    throw error;
  }
}

async function outputsOf(stackName: string, connection?: Connection): Promise<Outputs> {
  const client = new CloudFormationClient({ ...clientOptions(connection), maxAttempts: 3 });
  let region: string | undefined;
  try {
    region = await client.config.region();
    const { Stacks } = await client.send(new DescribeStacksCommand({ StackName: stackName }));
    const values = new Map(Stacks?.[0]?.Outputs?.map(({ OutputKey, OutputValue }) => [OutputKey, OutputValue]));
    return Object.fromEntries(Object.entries(OUTPUTS).map(([name, key]) => [name, values.get(key)]));
  } catch (cause) {
    throw new UserError(
      `The stack ${stackName} could not be read${region ? ` in ${region}` : ''}: ${messageOf(cause)}`,
      {
        remedy: remedyFor(cause, region),
        cause,
      },
    );
  } finally {
    client.destroy();
  }
}

function remedyFor(error: unknown, region: string | undefined): string {
  if (region === undefined)
    return 'Set AWS_REGION to the region it is deployed in, or AWS_PROFILE to a profile with one.';
  if (isAwsError(error, 'ValidationError'))
    return 'Check the name, AWS_REGION and AWS_PROFILE, or run `npx cdk deploy`.';
  return 'Check the network and your AWS credentials. docs/deployment.md lists the permissions that --stack needs.';
}
