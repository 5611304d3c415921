import { App, Stack } from 'aws-cdk-lib';
import { Template } from 'aws-cdk-lib/assertions';
import * as lambda from 'aws-cdk-lib/aws-lambda';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { addSearch } from '../../infra/stacks/search.js';
import { type ConfigInput, parseConfig } from '../../src/config/config.js';
import { setupSchema } from '../../src/config/search-setup.js';
import { type Synthesis, synthesize } from '../support/synth.js';

describe('a domain of its own', () => {
  let full: Synthesis;
  beforeAll(() => {
    full = synthesize({ search: { adminEmail: 'admin@example.com', instances: 2, volumeGb: 20 } });
  });
  afterAll(() => full.remove());
  const only = (type: string) => {
    expect(full.ofType(type)).toHaveLength(1);
    return full.ofType(type)[0]!;
  };

  it('has the configured size, and is encrypted', () => {
    expect(only('OpenSearchService::Domain').Properties).toMatchObject({
      EngineVersion: 'OpenSearch_2.19',
      ClusterConfig: {
        InstanceType: 't3.small.search',
        InstanceCount: 2,
        ZoneAwarenessEnabled: true,
        MultiAZWithStandbyEnabled: false,
      },
      EBSOptions: { VolumeSize: 20 },
      EncryptionAtRestOptions: { Enabled: true },
      NodeToNodeEncryptionOptions: { Enabled: true },
      DomainEndpointOptions: { EnforceHTTPS: true },
    });
  });

  it('lets in nobody who was not invited', () => {
    const domain = only('OpenSearchService::Domain').Properties;
    expect(domain).toMatchObject({
      CognitoOptions: { Enabled: true },
      AdvancedSecurityOptions: { Enabled: true, InternalUserDatabaseEnabled: false },
    });
    expect(JSON.stringify(full.templates.Search)).not.toMatch(/AccessPolic|"unauthenticated"/);
    expect(only('Cognito::UserPool').Properties.AdminCreateUserConfig.AllowAdminCreateUserOnly).toBe(true);
    expect(only('Cognito::IdentityPool').Properties.AllowUnauthenticatedIdentities).toBe(false);
    expect(only('Cognito::UserPoolUser').Properties).toMatchObject({
      Username: 'admin@example.com',
      DesiredDeliveryMediums: ['EMAIL'],
    });
  });

  it('says in the invitation where the address is', () => {
    const { EmailMessage } = only('Cognito::UserPool').Properties.AdminCreateUserConfig.InviteMessageTemplate;
    const message = JSON.stringify(EmailMessage);
    expect(message).toMatch(
      /output ReviewpulseDashboardUrl of the CloudFormation stack Reviewpulse, in .*(AWS::Region|-\d)/,
    );
    expect(message).toMatch(/\{username\}.*\{####\}/);
  });

  it('keeps its logical ids and outlives the stack, with its pools', () => {
    const kept = [
      'OpenSearchService::Domain',
      'Cognito::UserPool',
      'Cognito::UserPoolDomain',
      'Cognito::IdentityPool',
    ].map(only);
    // A different id would replace the resource in every deployment that upgrades.
    expect(kept.map(({ id }) => id)).toEqual([
      'Domain66AC69E0',
      'SignInUsers1801E146',
      'SignInUsersPage66311EDD',
      'SignInIdentities7C4431E1',
    ]);
    for (const resource of kept)
      expect(resource).toMatchObject({ DeletionPolicy: 'RetainExceptOnCreate', UpdateReplacePolicy: 'Retain' });
  });

  it('is set up with properties that the installer takes, by stacks that form no cycle', () => {
    const setups = full.resources.filter(({ Type }) => Type === 'Custom::SearchSetup');
    const resolved = setups.map(({ Properties }) =>
      Object.fromEntries(
        Object.entries(Properties).map(([key, value]) => [key, typeof value === 'string' ? value : 'token']),
      ),
    );
    expect(resolved.map((properties) => setupSchema.parse(properties).task).sort()).toEqual(['dashboards', 'writer']);
    // It throws at a cycle.
    for (const template of Object.values(full.templates)) Template.fromJSON(template);
  });
});

describe('without one', () => {
  function connected(search: ConfigInput['search']) {
    const stack = new Stack(new App(), 'Own', { env: { account: '111122223333', region: 'us-east-1' } });
    const fn = new lambda.Function(stack, 'Fn', {
      runtime: lambda.Runtime.NODEJS_24_X,
      handler: 'a.b',
      code: lambda.Code.fromInline(' '),
    });
    const found = addSearch(stack, parseConfig({ search }));
    found?.connect(fn);
    return { found, template: JSON.stringify(Template.fromStack(stack).toJSON()) };
  }

  it('adds nothing when it is switched off', () => {
    const { found, template } = connected({ enabled: false });
    expect(found).toBeUndefined();
    expect(template).not.toMatch(/SEARCH|es:|CloudFormation::Stack/);
  });

  it('is allowed into the indexes of an existing domain', () => {
    const endpoint = 'https://search-logs-abc.eu-west-1.es.amazonaws.com';
    const { found, template } = connected({ endpoint, dashboardsUrl: `${endpoint}/_dashboards/` });
    expect(found?.dashboardUrl).toBe(`${endpoint}/_dashboards/app/dashboards?security_tenant=global#/view/reviewpulse`);
    expect(template).toContain(':es:eu-west-1:111122223333:domain/logs/reviewpulse-*');
    expect(template).toContain(`"REVIEWPULSE_SEARCH_ENDPOINT":"${endpoint}"`);
    expect(template).not.toContain('CloudFormation::Stack');
  });

  it('may read the password of any other', () => {
    const { template } = connected({ endpoint: 'https://search.example.com', auth: 'basic' });
    expect(template).toContain('secret:Own/search-credentials-??????');
    expect(template).not.toContain('es:ESHttp');
  });
});
