import { excerpt } from './excerpt.js';
import type { Message } from './wording.js';

const HEADER_LIMIT = 150;
const SECTION_LIMIT = 3000;

/** Slack reads `<…>` as a link or a ping. The limit is on the escaped text, and no entity is cut in two. */
function escaped(text: string, limit: number): string {
  const whole = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
  return whole.length <= limit ? whole : excerpt(whole, limit).replace(/&[a-z]*…$/, '…');
}

const plain = (text: string, limit: number): object => ({
  type: 'plain_text',
  text: escaped(text, limit),
  emoji: false,
});

/** The body for an incoming webhook. Only the dashboard's link is markup; all else is plain text. */
export function slackBody({ title, lines, quotes, link }: Message): object {
  const sections = [lines.join('\n'), ...quotes].filter(Boolean).map((text) => plain(text, SECTION_LIMIT));
  const markup = link && `<${escaped(link.replaceAll('|', '%7C'), Number.POSITIVE_INFINITY)}|Open the dashboard>`;
  if (markup && markup.length <= SECTION_LIMIT) sections.push({ type: 'mrkdwn', text: markup, verbatim: true });
  return {
    // Shown in notifications.
    text: escaped(`${title}. ${lines[0] ?? ''}`, SECTION_LIMIT),
    mrkdwn: false,
    parse: 'none',
    unfurl_links: false,
    unfurl_media: false,
    blocks: [
      { type: 'header', text: plain(title, HEADER_LIMIT) },
      ...sections.map((text) => ({ type: 'section', text })),
    ],
  };
}
