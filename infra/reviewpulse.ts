import { CfnOutput, Stack, Token } from 'aws-cdk-lib';
import { Construct } from 'constructs';
import { OUTPUTS } from '../src/aws/names.js';
import { type ConfigInput, parseConfig } from '../src/config/config.js';
import { UserError } from '../src/errors.js';
import { CatalogStack } from './stacks/catalog.js';
import { type Origins, PipelineStack } from './stacks/pipeline.js';
import { addSearch, type Search } from './stacks/search.js';
import { Storage } from './storage.js';

export interface ReviewpulseProps {
  /** What reviewpulse.config.json holds. `loadConfig` reads such a file. Without it, the defaults. */
  config?: ConfigInput | undefined;
  /** Other addresses for the scraper's sources, such as a proxy's, by the name of their environment variable. */
  origins?: Origins | undefined;
}

/**
 * A whole deployment. The storage and the outputs go in the stack that it is placed in, one to a stack; everything
 * else goes in stacks nested in that one, so a bare `cdk deploy` deploys it all.
 */
export class Reviewpulse extends Construct {
  readonly storage: Storage;
  readonly pipeline: PipelineStack;
  readonly search: Search | undefined;
  readonly catalog: CatalogStack | undefined;

  constructor(scope: Construct, id: string, props: ReviewpulseProps = {}) {
    super(scope, id);
    const config = parseConfig(props.config ?? {});
    const { stackName } = Stack.of(this);
    if (Token.isUnresolved(stackName)) {
      throw new UserError('Reviewpulse cannot be placed in a nested stack.', { remedy: 'Give it a top-level stack.' });
    }
    for (const [name, origin] of Object.entries(props.origins ?? {})) checkOrigin(name, origin);

    const storage = new Storage(this, 'Storage', { config });
    this.storage = storage;
    this.search = addSearch(this, config);
    const dashboardUrl = this.search?.dashboardUrl;
    this.pipeline = new PipelineStack(this, 'Pipeline', {
      config,
      stackName,
      storage,
      origins: props.origins,
      dashboardUrl,
    });
    this.search?.connect(this.pipeline.aggregator);
    this.catalog = config.aws.athena ? new CatalogStack(this, 'Catalog', { stackName, storage }) : undefined;

    const outputs: Partial<Record<keyof typeof OUTPUTS, string | undefined>> = {
      ...storage.names,
      dashboardUrl,
      searchEndpoint: this.search?.endpoint,
      scraper: this.pipeline.scraper.functionName,
      classifier: this.pipeline.classifier.functionName,
      aggregator: this.pipeline.aggregator.functionName,
      alerter: this.pipeline.alerter.functionName,
      athenaDatabase: this.catalog?.databaseName,
      athenaWorkgroup: this.catalog?.workgroupName,
    };
    for (const [name, key] of Object.entries(OUTPUTS)) {
      const value = outputs[name as keyof typeof OUTPUTS];
      if (value !== undefined) new CfnOutput(this, key, { key, value });
    }
  }
}

function checkOrigin(name: string, origin: string): void {
  if (Token.isUnresolved(origin) || /^https?:\/\/[^@?]+$/.test(origin)) return;
  throw new UserError(`${name} must be an http or https address with no password or query in it.`, {
    remedy: 'It is written into the template, which must hold no secret. Correct it, or unset it.',
  });
}
