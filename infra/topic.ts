import type * as kms from 'aws-cdk-lib/aws-kms';
import * as sns from 'aws-cdk-lib/aws-sns';
import { EmailSubscription } from 'aws-cdk-lib/aws-sns-subscriptions';
import type { Construct } from 'constructs';

/** A topic that takes messages over TLS only, and mails them to each address once its owner has confirmed. */
export function emailTopic(
  scope: Construct,
  id: string,
  addresses: readonly string[],
  masterKey?: kms.IKey,
): sns.Topic {
  const topic = new sns.Topic(scope, id, { displayName: 'reviewpulse', enforceSSL: true, masterKey });
  for (const address of new Set(addresses)) topic.addSubscription(new EmailSubscription(address));
  return topic;
}
