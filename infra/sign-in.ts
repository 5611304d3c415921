import { Fn, RemovalPolicy, Stack } from 'aws-cdk-lib';
import * as cognito from 'aws-cdk-lib/aws-cognito';
import * as iam from 'aws-cdk-lib/aws-iam';
import type { CognitoOptions } from 'aws-cdk-lib/aws-opensearchservice';
import { Construct } from 'constructs';
import { OUTPUTS } from '../src/aws/names.js';
import { acknowledge } from './nag.js';

/** Who may open Dashboards: the people whom an administrator has added to a Cognito user pool. */
export class SignIn extends Construct {
  /** What everyone who has signed in acts as. */
  readonly viewer: iam.Role;
  readonly options: CognitoOptions;
  /** What must exist before the domain, though the domain does not name it. */
  readonly prerequisites: Construct[];
  readonly #users: cognito.UserPool;

  constructor(scope: Construct, id: string) {
    super(scope, id);
    const stack = Stack.of(this);
    const { stackName, region } = stack.nestedStackParent ?? stack;
    const users = new cognito.UserPool(this, 'Users', {
      selfSignUpEnabled: false,
      signInAliases: { email: true },
      signInCaseSensitive: false,
      accountRecovery: cognito.AccountRecovery.EMAIL_ONLY,
      featurePlan: cognito.FeaturePlan.LITE,
      passwordPolicy: {
        minLength: 12,
        requireLowercase: true,
        requireUppercase: true,
        requireDigits: true,
        requireSymbols: true,
      },
      mfa: cognito.Mfa.OPTIONAL,
      mfaSecondFactor: { otp: true, sms: false },
      userInvitation: {
        emailSubject: 'Your reviewpulse dashboard',
        // It cannot give the address itself, which belongs to a domain that is made after this pool.
        emailBody: [
          `You are invited to a reviewpulse dashboard. Its address is the output ${OUTPUTS.dashboardUrl} of the`,
          `CloudFormation stack ${stackName}, in ${region}; whoever deployed it can send it to you.`,
          'Within seven days, sign in as {username} with this temporary password: {####}',
        ].join(' '),
      },
    });
    this.#users = users;
    acknowledge(
      users,
      'COG2',
      'Signing in only lets people read reviews. An authenticator app can be required in the pool.',
    );
    acknowledge(users, 'COG8', 'Threat protection is paid for by the user, and this pool has a few invited ones.');

    // It must be unique in the region, as the end of a stack's id is.
    const unique = Fn.select(2, Fn.split('/', stack.stackId));
    const page = users.addDomain('Page', { cognitoDomain: { domainPrefix: `reviewpulse-${unique}` } });

    // OpenSearch Service adds its own app client to the user pool, and that client to this pool's providers.
    const identities = new cognito.CfnIdentityPool(this, 'Identities', { allowUnauthenticatedIdentities: false });
    this.viewer = new iam.Role(this, 'Viewer', {
      assumedBy: new iam.WebIdentityPrincipal('cognito-identity.amazonaws.com', {
        StringEquals: { 'cognito-identity.amazonaws.com:aud': identities.ref },
        'ForAnyValue:StringLike': { 'cognito-identity.amazonaws.com:amr': 'authenticated' },
      }),
    });
    const roles = new cognito.CfnIdentityPoolRoleAttachment(this, 'Roles', {
      identityPoolId: identities.ref,
      roles: { authenticated: this.viewer.roleArn },
    });

    const role = new iam.Role(this, 'Service', {
      assumedBy: new iam.ServicePrincipal('opensearchservice.amazonaws.com'),
      managedPolicies: [iam.ManagedPolicy.fromAwsManagedPolicyName('AmazonOpenSearchServiceCognitoAccess')],
    });
    acknowledge(
      role,
      'IAM4',
      'AWS documents this managed policy as what OpenSearch Service needs to configure Cognito.',
    );

    // A domain whose pools were deleted before it can get stuck, so they stay for as long as it does.
    for (const kept of [users, page, identities, role])
      kept.applyRemovalPolicy(RemovalPolicy.RETAIN_ON_UPDATE_OR_DELETE);
    this.prerequisites = [page, roles];
    this.options = { userPoolId: users.userPoolId, identityPoolId: identities.ref, role };
  }

  /** Cognito e-mails them a temporary password. */
  invite(scope: Construct, email: string): cognito.CfnUserPoolUser {
    return new cognito.CfnUserPoolUser(scope, 'Admin', {
      userPoolId: this.#users.userPoolId,
      username: email,
      desiredDeliveryMediums: ['EMAIL'],
      userAttributes: [
        { name: 'email', value: email },
        { name: 'email_verified', value: 'true' },
      ],
    });
  }
}
