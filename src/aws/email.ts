import { PublishCommand, SNSClient } from '@aws-sdk/client-sns';
import { clientOptions } from './clients.js';

export interface Email {
  subject: string;
  body: string;
}

/** SNS refuses a subject of 100 characters or more, or with a line break; it has also refused ones that are not ASCII. */
export function snsSubject(subject: string): string {
  const plain = subject.replace(/[^!-~]+/g, ' ').trim() || 'reviewpulse';
  return plain.length < 100 ? plain : `${plain.slice(0, 96)}...`;
}

/** Mails everyone who has confirmed a subscription to the topic. */
export async function publishEmail(topicArn: string, { subject, body }: Email): Promise<void> {
  const client = new SNSClient(clientOptions());
  try {
    await client.send(new PublishCommand({ TopicArn: topicArn, Subject: snsSubject(subject), Message: body }));
  } finally {
    client.destroy();
  }
}
