import { randomUUID } from 'node:crypto';
import { slackBody } from '../alerts/slack.js';
import { type Message, plainText, trialMessage } from '../alerts/wording.js';
import { ALERT_SECRETS } from '../config/alerts.js';
import { codeOf, messageOf } from '../errors.js';

const WEBHOOK_FORMAT = 1;
const TIMEOUT_MS = 10_000;
/** SNS takes a subject of fewer than 100 printable ASCII characters. */
const EMAIL_SUBJECT_LIMIT = 99;

export interface Channel {
  /** Stored with what the channel is owed. */
  name: string;
  /** `off` means that it is not set up. What it throws may be logged, so that never holds a URL. */
  send(message: Message): Promise<'sent' | 'off'>;
}

export interface ChannelSources {
  secret?: ((name: string) => Promise<string | undefined>) | undefined;
  /** Sends an e-mail. */
  publish?: ((mail: { subject: string; body: string }) => Promise<unknown>) | undefined;
  /** Writes to the console. */
  show?: ((message: Message) => Promise<void> | void) | undefined;
  timeoutMs?: number;
}

export function channelsOf({ secret, publish, show, timeoutMs = TIMEOUT_MS }: ChannelSources): Channel[] {
  const channels: Channel[] = [];
  const always = (name: string, send: (message: Message) => unknown): void => {
    channels.push({
      name,
      async send(message) {
        await send(message);
        return 'sent';
      },
    });
  };
  const posting = (name: keyof typeof ALERT_SECRETS, bodyOf: (message: Message) => object): void => {
    channels.push({
      name,
      async send(message) {
        const url = (await secret?.(ALERT_SECRETS[name]))?.trim();
        if (!url) return 'off';
        await post(url, bodyOf(message), message.id, timeoutMs);
        return 'sent';
      },
    });
  };
  if (show) always('console', show);
  if (publish) always('email', (message) => publish(emailOf(message)));
  posting('slack', slackBody);
  posting('webhook', webhookBody);
  return channels;
}

function emailOf(message: Message): { subject: string; body: string } {
  const subject = `[reviewpulse] ${message.title}`.replace(/[^ -~]+/g, '?').slice(0, EMAIL_SUBJECT_LIMIT);
  return { subject, body: `${message.title}\n\n${plainText(message)}\n` };
}

function webhookBody(message: Message): object {
  const { id, type, title, link, alert, feeds } = message;
  // Receivers often pass `text` straight on to a chat, where angle brackets are markup.
  const inert = (text: string): string => text.replaceAll('<', '‹').replaceAll('>', '›');
  const text = inert(`${title}\n${plainText(message)}`);
  return { format: WEBHOOK_FORMAT, id, type, title: inert(title), text, link, alert, feeds };
}

/** The errors of `URL` and `fetch` quote the address, and so may an answer's body. None of them is passed on. */
async function post(address: string, body: object, id: string, timeoutMs: number): Promise<void> {
  const url = URL.canParse(address) ? new URL(address) : null;
  if (!url || !/^https?:$/.test(url.protocol)) throw new Error('its secret must be an http or https URL, and no more');
  const headers: Record<string, string> = { 'content-type': 'application/json', 'idempotency-key': id };
  let response: Response;
  try {
    if (url.username || url.password) {
      headers.authorization = `Basic ${Buffer.from(decodeURIComponent(`${url.username}:${url.password}`)).toString('base64')}`;
      url.username = url.password = '';
    }
    const signal = AbortSignal.timeout(timeoutMs);
    response = await fetch(url, { method: 'POST', headers, body: JSON.stringify(body), redirect: 'manual', signal });
  } catch (error) {
    const timedOut = error instanceof Error && error.name === 'TimeoutError';
    const code = codeOf(error instanceof Error ? error.cause : null);
    throw new Error(timedOut ? 'no answer in time' : `cannot connect${code ? ` (${code})` : ''}`);
  }
  await response.body?.cancel().catch(() => {});
  if (response.ok) return;
  const passing = response.status >= 500 || response.status === 429;
  throw new Error(`HTTP ${response.status}${passing ? '' : '; check that the URL is still valid'}`);
}

export interface Attempt {
  channel: string;
  status: 'sent' | 'failed' | 'off';
  reason: string | null;
}

export async function attempt(channel: Channel, message: Message): Promise<Attempt> {
  try {
    return { channel: channel.name, status: await channel.send(message), reason: null };
  } catch (error) {
    return { channel: channel.name, status: 'failed', reason: messageOf(error).slice(0, 200) };
  }
}

/** Tries each channel once. Nothing is stored. */
export function sendTrial(channels: readonly Channel[], dashboardUrl?: string): Promise<Attempt[]> {
  const message = trialMessage(`test-${randomUUID()}`, dashboardUrl ?? null);
  return Promise.all(channels.map((channel) => attempt(channel, message)));
}
