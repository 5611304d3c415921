import type { VNode } from 'preact';
import type { StatusAnswer } from '../../../src/local/web/answers.js';
import type { FeedHealth } from '../../../src/pipeline/feed-health.js';
import { ago, count, counted } from '../format.js';
import { Menu } from './menu.js';

const STATES: Record<FeedHealth['state'], { word: string; tone: string }> = {
  new: { word: 'Not polled yet', tone: 'neutral' },
  ok: { word: 'Healthy', tone: 'positive' },
  empty: { word: 'No reviews', tone: 'neutral' },
  capped: { word: 'At its cap', tone: 'negative' },
  failing: { word: 'Failing', tone: 'negative' },
  stale: { word: 'Silent', tone: 'negative' },
};

/** The followed feeds whose counts cannot be trusted. Silence is expected while nothing polls. */
export function troubledFeeds({ feeds, polling }: StatusAnswer): FeedHealth[] {
  return polling ? feeds.filter((feed) => feed.followed && STATES[feed.state].tone === 'negative') : [];
}

function overall(status: StatusAnswer): { word: string; tone: string } {
  const troubled = troubledFeeds(status).length;
  const followed = status.feeds.filter((feed) => feed.followed);
  if (!status.polling) return { word: status.demo ? 'No feeds' : 'Not polling', tone: 'neutral' };
  if (troubled > 0) return { word: `${counted(troubled, 'feed')} down`, tone: 'negative' };
  if (followed.some((feed) => feed.catchingUp || feed.state === 'new')) return { word: 'Catching up', tone: 'neutral' };
  return { word: 'Feeds healthy', tone: 'positive' };
}

export function FeedMenu({ status }: { status: StatusAnswer }): VNode {
  const { word, tone } = overall(status);
  return (
    <Menu
      name="Feed health"
      label={
        <>
          <span class={`dot ${tone}`} /> {word}
        </>
      }
    >
      {() => (
        <>
          <p class="note">{explanation(status)}</p>
          <ul class="choices feeds">
            {status.feeds.map((feed) => (
              <li key={feed.feed}>
                <div class="line">
                  <strong class="clip grow">{feed.subject}</strong>
                  <span class={`tag ${STATES[feed.state].tone}`}>{STATES[feed.state].word}</span>
                </div>
                <p class="muted">{detailsOf(feed)}</p>
                {feed.message && <p>{feed.message}</p>}
              </li>
            ))}
          </ul>
        </>
      )}
    </Menu>
  );
}

function explanation({ demo, polling, feeds, total }: StatusAnswer): string {
  if (demo) return 'The demo polls nothing. Its reviews are made up on this machine.';
  if (feeds.length === 0) return 'No app is followed. `reviewpulse init APP` adds one.';
  return `${polling ? 'Polling is on' : 'Polling is off'}. ${count(total)} reviews are stored.`;
}

function detailsOf(feed: FeedHealth): string {
  const details = [
    feed.source,
    feed.variant,
    feed.lastSuccessAt && `answered ${ago(feed.lastSuccessAt)}`,
    feed.catchingUp && 'catching up',
    !feed.followed && 'no longer followed',
  ];
  return details.filter(Boolean).join(' · ');
}
