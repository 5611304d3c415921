import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { defuse } from '../../src/alerts/excerpt.js';
import { explain } from '../../src/alerts/explain.js';
import { slackBody } from '../../src/alerts/slack.js';
import { plainText, spikeMessage } from '../../src/alerts/wording.js';
import { channelsOf, sendTrial } from '../../src/pipeline/alert-channels.js';
import type { StoredReview } from '../../src/review/record.js';
import { spike, startReceiver } from '../support/alerts.js';

const AT = '2026-03-21T09:59:59.999Z';
const LINK = 'https://dashboard.example/?a=1&b=2';
const INCIDENT = {
  from: '2026-03-20T10:00:00.000Z',
  at: AT,
  negative: 30,
  total: 42,
  share: 0.71,
  usualShare: 0.17,
  usualNegative: 2,
  peak: { at: AT, negative: 30, total: 42 },
  lastBadAt: AT,
  endedAt: null,
  outcome: null,
};
const REVIEWS = spike(20).slice(0, 6);

/** A message in which everything that comes from outside is this text. */
function messageWith(text: string) {
  const aspects = [{ aspect: text, sentiment: 'negative' }] as StoredReview['aspects'];
  const reviews = REVIEWS.map((review) => ({ ...review, text, version: text, topics: [text], aspects }));
  const alert = { id: 'a1', subject: text, ...INCIDENT, ...explain('app', INCIDENT, reviews, []) };
  return spikeMessage({ ...alert, peakAspects: [], raisedAt: null }, { timeZone: 'UTC', link: LINK });
}

const MARKUP = [
  '<!channel>',
  '<@U123>',
  '@everyone',
  '<https://bad.example|here>',
  '[a](http://bad.example)',
  '&',
  '>',
];
const awkward = fc
  .tuple(
    fc.array(
      fc.oneof(fc.constantFrom(...MARKUP, '\nDashboard: x', '\x1b[2J', '😡', '\u202e'), fc.string({ unit: 'binary' })),
    ),
    fc.constantFrom(1, 400),
  )
  .map(([parts, times]) => parts.join('').repeat(times));

describe('review text', () => {
  it('cannot ping, link or outgrow a Slack message', () => {
    fc.assert(
      fc.property(awkward, (text) => {
        const body = slackBody(messageWith(text)) as {
          text: string;
          blocks: { type: string; text: { type: string; text: string } }[];
        };
        expect(body.blocks.pop()!.text.text).toBe('<https://dashboard.example/?a=1&amp;b=2|Open the dashboard>');
        for (const block of [...body.blocks, { type: 'fallback', text: { type: 'plain_text', text: body.text } }]) {
          expect(block.text.type).toBe('plain_text');
          expect(block.text.text).not.toMatch(/[<>]|&(?!amp;|lt;|gt;)|:\/\/|@\w|\p{Cs}/u);
          expect(block.text.text.length).toBeLessThanOrEqual(block.type === 'header' ? 150 : 3000);
        }
      }),
      { seed: 6 },
    );
  });

  it('cannot forge a line of an e-mail or break its subject', async () => {
    await fc.assert(
      fc.asyncProperty(awkward, async (text) => {
        const mails: { subject: string; body: string }[] = [];
        await channelsOf({ publish: async (mail) => mails.push(mail) })[0]!.send(messageWith(text));
        expect(mails[0]!.subject).toMatch(/^[ -~]{1,99}$/);
        expect(mails[0]!.body.match(/^Dashboard:.*|\S*:\/\/\S*/gm)).toEqual([`Dashboard: ${LINK}`]);
        expect(mails[0]!.body).not.toMatch(/[^\P{Cc}\n]|\u202e/u);
        expect(mails[0]!.body.length).toBeLessThan(6000);
      }),
      { seed: 6 },
    );
  });

  it.each([
    ['see www.bad.example/x', 'see www[.]bad[.]example/x'],
    ['go to 192.0.2.7', 'go to 192.0.2[.]7'],
    ['Since 5.2.1 it costs RM3.50... why?', 'Since 5.2.1 it costs RM3.50... why?'],
  ])('stays readable: %s', (text, defused) => {
    expect(defuse(text)).toBe(defused);
  });

  it('may be a word that objects know', () => {
    expect(plainText(messageWith('__proto__'))).toContain('Topics: __proto__ (6, usually 0)');
  });
});

describe('a webhook', () => {
  const trial = async (url: string, timeoutMs?: number) => {
    const secret = async (name: string) => (name === 'webhook-url' ? url : undefined);
    return (await sendTrial(channelsOf({ secret, timeoutMs }))).at(-1)!;
  };

  it('gets an idempotency key, and the credentials in its URL as a header', async () => {
    const { urls, headers, webhook } = await startReceiver();
    expect(await trial(`${urls.webhook.replace('//', '//me:p%40ss@')}\n`)).toMatchObject({ status: 'sent' });
    expect(headers).toMatchObject([{ authorization: `Basic ${btoa('me:p@ss')}`, 'idempotency-key': webhook[0].id }]);
  });

  it.each([
    [404, 'HTTP 404'],
    [307, 'HTTP 307'],
    [0, 'no answer in time'],
  ])('that answers %i fails without its URL being told or followed', async (answer, reason) => {
    const { urls, status, slack } = await startReceiver();
    status.webhook = answer;
    const result = await trial(urls.webhook, answer === 0 ? 50 : undefined);
    expect(result).toMatchObject({ status: 'failed', reason: expect.stringContaining(reason) });
    expect(result.reason).not.toMatch(/SECRET|127/);
    expect(slack).toEqual([]);
  });

  it.each(['SECRET', 'file:///SECRET', '{"url":"SECRET"}'])('whose secret is %s is refused unquoted', async (url) => {
    expect((await trial(url)).reason).toBe('its secret must be an http or https URL, and no more');
  });
});
