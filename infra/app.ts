// The app that cdk.json runs. `-c config=FILE` chooses a config other than reviewpulse.config.json.
import { App, Stack } from 'aws-cdk-lib';
import { ORIGIN_VARIABLES } from '../src/aws/names.js';
import { loadConfig } from '../src/config/config.js';
import { UserError } from '../src/errors.js';
import { Reviewpulse } from './reviewpulse.js';

try {
  const app = new App();
  const config = loadConfig(app.node.tryGetContext('config'));
  const origins = Object.fromEntries(
    ORIGIN_VARIABLES.flatMap((name) => (process.env[name] ? [[name, process.env[name]]] : [])),
  );
  for (const name of Object.keys(origins)) console.error(`${name} is set, so the deployed scraper will use it.`);
  const stack = new Stack(app, config.aws.stackName, { description: 'reviewpulse: review intelligence' });
  // CDK leaves the id "Default" out of logical ids.
  new Reviewpulse(stack, 'Default', { config, origins });
  app.synth();
} catch (error) {
  if (!(error instanceof UserError)) throw error;
  console.error(`error: ${error.message}\n${error.remedy ?? ''}`);
  process.exitCode = 1;
}
