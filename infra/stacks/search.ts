import { hash } from 'node:crypto';
import { Annotations, CustomResource, Duration, NestedStack, RemovalPolicy, Stack } from 'aws-cdk-lib';
import { EbsDeviceVolumeType } from 'aws-cdk-lib/aws-ec2';
import * as iam from 'aws-cdk-lib/aws-iam';
import type * as lambda from 'aws-cdk-lib/aws-lambda';
import * as opensearch from 'aws-cdk-lib/aws-opensearchservice';
import type { Construct } from 'constructs';
import { savedObjects } from '../../dashboard/opensearch/saved-objects.js';
import { ENVIRONMENT } from '../../src/aws/names.js';
import type { Config } from '../../src/config/config.js';
import { CREDENTIALS, OPENSEARCH_VERSION, type SearchConfig } from '../../src/config/search.js';
import { dashboardAddress, managedDomainAt } from '../../src/config/search-addresses.js';
import type { Setup } from '../../src/config/search-setup.js';
import { PipelineFunction } from '../function.js';
import { acknowledge } from '../nag.js';
import { allowSecrets } from '../permissions.js';
import { SignIn } from '../sign-in.js';

/** The OpenSearch of a deployment. */
export interface Search {
  readonly endpoint: string;
  readonly dashboardUrl: string | undefined;
  /** Lets a function write the index. */
  connect(fn: lambda.Function): void;
}

/** A domain of the deployment's own, or the existing endpoint that the config names. Undefined if it is switched off. */
export function addSearch(scope: Construct, config: Config): Search | undefined {
  const { enabled, endpoint, dashboardsUrl, prefix, auth } = config.search;
  if (!enabled) return undefined;
  if (endpoint === undefined) return new SearchStack(scope, 'Search', { config });
  return {
    endpoint,
    dashboardUrl: dashboardsUrl && dashboardAddress(dashboardsUrl, prefix),
    connect(fn) {
      fn.addEnvironment(ENVIRONMENT.searchEndpoint, endpoint);
      if (auth === 'basic') allowSecrets(fn, Stack.of(scope).stackName, [CREDENTIALS.secret]);
      const domain = auth === 'iam' && managedDomainAt(endpoint);
      if (!domain) return;
      const arn = Stack.of(fn).formatArn({
        service: 'es',
        region: domain.region,
        resource: 'domain',
        resourceName: domain.name,
      });
      allowIndexing(fn, arn, prefix);
    },
  };
}

/** The domain, the sign-in to its Dashboards, and the dashboard. */
export class SearchStack extends NestedStack implements Search {
  readonly domain: opensearch.Domain;
  readonly endpoint: string;
  readonly dashboardUrl: string;
  readonly #installer: lambda.Function;
  readonly #prefix: string;

  constructor(scope: Construct, id: string, { config }: { config: Config }) {
    super(scope, id, { description: 'reviewpulse: OpenSearch and its dashboard' });
    const { prefix, adminEmail } = config.search;
    this.#prefix = prefix;
    this.#installer = new PipelineFunction(this, 'Dashboards', {
      name: 'dashboards',
      config,
      description: 'Sets up roles and the dashboard in the OpenSearch domain, at deployment',
      timeout: Duration.minutes(10),
    });

    const signIn = new SignIn(this, 'SignIn');
    this.domain = this.#domain(config.search, signIn);
    this.endpoint = `https://${this.domain.domainEndpoint}`;
    this.dashboardUrl = dashboardAddress(`${this.endpoint}/_dashboards`, prefix);

    // The domain has no access policy of its own, so it answers only the roles that are given one here.
    const anyPath = [`${this.domain.domainArn}/*`];
    allowHttp(signIn.viewer, ['Get', 'Head', 'Post', 'Put', 'Patch', 'Delete'], anyPath);
    allowHttp(this.#installer.role!, ['Post', 'Put'], anyPath);

    const dashboard = this.#setUp(this, 'Dashboard', {
      task: 'dashboards',
      endpoint: this.endpoint,
      prefix,
      roleArn: signIn.viewer.roleArn,
      timeZone: config.timeZone,
      // So that a release which changes the dashboard installs it again.
      objects: hash('sha256', JSON.stringify(savedObjects(prefix))),
    });
    // The invitation is sent once there is something to see.
    if (adminEmail) signIn.invite(this, adminEmail).node.addDependency(dashboard);
    else
      Annotations.of(this).addWarningV2(
        'reviewpulse:noAdmin',
        'Nobody is invited to the dashboard: set search.adminEmail.',
      );
  }

  /** All of it is made beside the function, so that this stack does not depend on that one. */
  connect(fn: lambda.Function): void {
    const { endpoint } = this;
    fn.addEnvironment(ENVIRONMENT.searchEndpoint, endpoint);
    allowIndexing(fn, this.domain.domainArn, this.#prefix);
    const name = fn.node.id.toLowerCase();
    const setup = { task: 'writer', endpoint, prefix: this.#prefix, roleArn: fn.role!.roleArn, name } as const;
    fn.node.addDependency(this.#setUp(Stack.of(fn), `${fn.node.id}SearchRole`, setup));
  }

  #setUp(scope: Construct, id: string, properties: Setup): CustomResource {
    const serviceToken = this.#installer.functionArn;
    return new CustomResource(scope, id, { serviceToken, resourceType: 'Custom::SearchSetup', properties });
  }

  #domain({ instanceType, instances, volumeGb }: SearchConfig, signIn: SignIn): opensearch.Domain {
    const domain = new opensearch.Domain(this, 'Domain', {
      version: opensearch.EngineVersion.openSearch(OPENSEARCH_VERSION),
      enableVersionUpgrade: true,
      // CDK's recommended flags turn standby on, which small instances do not have.
      capacity: { dataNodeInstanceType: instanceType, dataNodes: instances, multiAzWithStandbyEnabled: false },
      ...(instances > 1 && { zoneAwareness: { availabilityZoneCount: instances % 2 === 0 ? 2 : 3 } }),
      ebs: { volumeSize: volumeGb, volumeType: EbsDeviceVolumeType.GP3 },
      enforceHttps: true,
      tlsSecurityPolicy: opensearch.TLSSecurityPolicy.TLS_1_2,
      nodeToNodeEncryption: true,
      encryptionAtRest: { enabled: true },
      fineGrainedAccessControl: { masterUserArn: this.#installer.role!.roleArn },
      cognitoDashboardsAuth: signIn.options,
      // Retained, except from a first deployment that fails: that would leave a bill and nothing of use.
      removalPolicy: RemovalPolicy.RETAIN_ON_UPDATE_OR_DELETE,
    });
    domain.node.addDependency(...signIn.prerequisites);
    for (const [rule, reason] of Object.entries(DOMAIN_EXCEPTIONS)) acknowledge(domain, rule, reason);
    return domain;
  }
}

const DOMAIN_EXCEPTIONS = {
  OS1: 'People open Dashboards in a browser, from anywhere. Cognito and IAM guard it; a VPC would need a VPN.',
  OS3: 'Every request must be signed or signed in, and the addresses of Lambda and of users are not fixed.',
  OS4: 'Three master nodes would cost more than all the rest, for an index that can be rebuilt from the table.',
  OS5: 'The domain has no access policy, so it allows no unsigned request; the rule looks for a policy.',
  OS7: 'One node is the default, since the index can be rebuilt. More are spread over zones.',
  OS9: 'Slow logs quote documents and queries, and no review text may reach the logs.',
};

function allowIndexing(fn: lambda.Function, domainArn: string, prefix: string): void {
  allowHttp(fn.role!, ['Post'], [`${domainArn}/_bulk*`]);
  allowHttp(fn.role!, ['Get', 'Post', 'Put', 'Delete'], [`${domainArn}/${prefix}-*`]);
}

function allowHttp(role: iam.IRole, methods: string[], resources: string[]): void {
  role.addToPrincipalPolicy(
    new iam.PolicyStatement({ actions: methods.map((method) => `es:ESHttp${method}`), resources }),
  );
  acknowledge(
    role,
    'IAM5',
    'The wildcard stands for paths within one OpenSearch domain, whose own roles narrow it further.',
  );
}
