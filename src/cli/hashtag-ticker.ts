import { type HashtagCount, HashtagWindow } from '../insights/hashtags.js';
import { clip } from './table.js';
import { count, warn } from './terminal.js';

const EVERY_MS = 1000;

export interface HashtagTicker {
  add(hashtags: readonly string[]): void;
  /** Shows the top ten of the whole run. */
  finish(): void;
}

/** Shows the top ten hashtags of a sliding window on stderr, whenever they change. */
export function startHashtagTicker(windowSeconds: number): HashtagTicker {
  const window = new HashtagWindow(windowSeconds * 1000);
  const list = (top: HashtagCount[]): string =>
    top.map(({ hashtag, mentions }) => `#${clip(hashtag.replace(/^#/, ''), 30)} ${count(mentions)}`).join(', ');
  let shown = '';
  const timer = setInterval(() => {
    const top = list(window.recent(performance.now()));
    if (top !== shown) warn(`Top hashtags, last ${windowSeconds} s: ${top || 'none'}`);
    shown = top;
  }, EVERY_MS).unref();
  return {
    add: (hashtags) => window.add(hashtags, performance.now()),
    finish() {
      clearInterval(timer);
      const top = list(window.overall());
      if (top) warn(`Top hashtags overall: ${top}`);
    },
  };
}
