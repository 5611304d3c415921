// Sends what a ledger's outbox owes. Each message is claimed before it is sent, so overlapping runs do not both send
// it, and struck out after, so a crash in between repeats it rather than loses it.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Message } from '../alerts/wording.js';
import { DAY_MS, HOUR_MS } from '../review/days.js';
import { attempt, type Channel } from './alert-channels.js';
import { changeLedger, type Delivery, type Ledger, type LedgerKey } from './alert-state.js';
import type { StateStore } from './ports.js';

const CLAIM_MS = 2 * 60_000;
/** After these, a channel that is still failing is tried hourly instead of at every run. */
const EAGER_ATTEMPTS = 5;
const GIVE_UP_MS = 3 * DAY_MS;
/** Slack takes about one message a second, and tolerates short bursts. */
const SLACK_BURST = 5;

export interface DeliveryFailure {
  channel: string;
  reason: string;
}

export function owe(
  ledger: Ledger,
  about: string,
  type: Delivery['type'],
  channels: readonly Channel[],
  now: number,
): void {
  for (const { name } of channels) {
    ledger.outbox.push({ about, type, channel: name, queuedAt: now, attempts: 0, notBefore: 0, problem: null });
  }
}

export interface CourierContext {
  state: StateStore;
  channels: readonly Channel[];
  now: () => number;
  shouldStop?: (() => boolean) | undefined;
  compose: (ledger: Ledger, delivery: Delivery) => Message;
}

/** The deliveries of one run. */
export class Courier {
  sent = 0;
  readonly failures: DeliveryFailure[] = [];
  readonly #context: CourierContext;
  /** A channel that has just failed is left alone, so that its timeouts cannot use up the run. */
  readonly #failing = new Set<string>();
  #sentToSlack = 0;

  constructor(context: CourierContext) {
    this.#context = context;
  }

  async deliver(key: LedgerKey): Promise<void> {
    const { state, channels, shouldStop } = this.#context;
    for (const channel of channels) {
      while (!this.#failing.has(channel.name) && !shouldStop?.()) {
        const claimed = await changeLedger(state, key, (ledger) => this.#claim(ledger, channel));
        if (!claimed) break;
        await this.#send(key, channel, claimed.delivery, claimed.message);
      }
    }
  }

  /** Only the oldest message for a channel can be claimed, so a recovery never overtakes its alert. */
  #claim(ledger: Ledger, { name }: Channel): { delivery: Delivery; message: Message } | null {
    const { channels, now, compose } = this.#context;
    // A channel that has been removed never gets to its last attempt.
    ledger.outbox = ledger.outbox.filter(
      (owed) => channels.some((channel) => channel.name === owed.channel) || now() - owed.queuedAt < GIVE_UP_MS,
    );
    const delivery = ledger.outbox.find((owed) => owed.channel === name);
    if (!delivery || delivery.notBefore > now()) return null;
    delivery.notBefore = now() + CLAIM_MS;
    delivery.attempts++;
    return { delivery, message: compose(ledger, delivery) };
  }

  async #send(key: LedgerKey, channel: Channel, delivery: Delivery, message: Message): Promise<void> {
    const { state, now } = this.#context;
    const { status, reason } = await attempt(channel, message);
    // A channel that failed before and is off now is still owed the message: this run may just lack its secret.
    const problem = status === 'off' ? delivery.problem : reason;
    const givenUp = problem !== null && now() - delivery.queuedAt >= GIVE_UP_MS;

    await changeLedger(state, key, ({ outbox }) => {
      const index = outbox.findIndex(
        (owed) => owed.about === delivery.about && owed.type === delivery.type && owed.channel === channel.name,
      );
      if (index < 0) return;
      if (problem === null || givenUp) outbox.splice(index, 1);
      else
        outbox[index] = { ...delivery, problem, notBefore: delivery.attempts < EAGER_ATTEMPTS ? 0 : now() + HOUR_MS };
    });

    if (problem !== null) this.#failing.add(channel.name);
    if (status === 'failed') {
      const next = givenUp ? 'Given up after three days.' : 'It will be tried again.';
      this.failures.push({ channel: channel.name, reason: `${problem}. ${next}` });
    } else if (status === 'sent') {
      this.sent++;
      if (channel.name === 'slack' && ++this.#sentToSlack >= SLACK_BURST) await sleep(1000);
    }
  }
}
