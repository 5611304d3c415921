import { PublishCommand, SNSClient } from '@aws-sdk/client-sns';
import { clientOptions } from './clients.js';

export interface Email {
  subject: string;
  body: string;
}

/** Mails everyone who has confirmed a subscription to the topic. */
export async function publishEmail(topicArn: string, { subject, body }: Email): Promise<void> {
  const client = new SNSClient(clientOptions());
  try {
    await client.send(new PublishCommand({ TopicArn: topicArn, Subject: subject, Message: body }));
  } finally {
    client.destroy();
  }
}
