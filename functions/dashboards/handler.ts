import type { CloudFormationCustomResourceEvent } from 'aws-lambda';
import { provide } from '../../src/aws/custom-resource.js';
import { setUpDomain } from '../../src/aws/domain-setup.js';
import type { LambdaContext } from '../../src/aws/invocation.js';
import { setupSchema } from '../../src/config/search-setup.js';
import { awsSigning } from '../../src/search/signing.js';

/** From CloudFormation: gives roles their rights in the domain, and installs the dashboard. */
export function handler(event: CloudFormationCustomResourceEvent, context: LambdaContext): Promise<void> {
  return provide(event, context, () =>
    setUpDomain(setupSchema.parse(event.ResourceProperties), awsSigning(process.env.AWS_REGION!)),
  );
}
