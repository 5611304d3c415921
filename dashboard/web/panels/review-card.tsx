import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { ClassifiedReview } from '../../../src/review/record.js';
import { capitalised, count, languageName, longDay, percent } from '../format.js';

const LONG_TEXT = 420;

interface Props {
  review: ClassifiedReview;
  dayOf(instant: string): string;
  /** Words to mark in the text. */
  marked: readonly string[];
}

export function ReviewCard({ review, dayOf, marked }: Props): VNode {
  const [whole, setWhole] = useState(false);
  const { sentiment, rating, title, text, reply, aspects } = review;
  const cut = !whole && text.length > LONG_TEXT + 80;
  const facts = [
    review.subject,
    review.version && `Version ${review.version}`,
    review.lang !== 'und' && languageName(review.lang),
    review.helpful && `${count(review.helpful)} found it helpful`,
  ]
    .filter(Boolean)
    .join(' · ');
  return (
    <li class="review">
      <div class="line">
        <span class={`tag ${sentiment}`} title={`${percent(review.confidence)} confident`}>
          {capitalised(sentiment)}
        </span>
        {rating !== null && (
          <span class="stars" role="img" aria-label={`${rating} of 5 stars`}>
            {'★'.repeat(Math.round(rating))}
            <span>{'☆'.repeat(5 - Math.round(rating))}</span>
          </span>
        )}
        <span class="clip grow muted facts" title={facts}>
          {facts}
        </span>
        <span class="muted figure">{review.date ? longDay(dayOf(review.date)) : 'No date'}</span>
      </div>
      {title && <h4 dir="auto">{withMarks(title, marked)}</h4>}
      <p class="text" dir="auto">
        {withMarks(
          cut
            ? `${text
                .slice(0, LONG_TEXT)
                .toWellFormed()
                .replace(/\s*\S{0,20}$/, '')}… `
            : text,
          marked,
        )}
        {cut && (
          <button type="button" class="link" onClick={() => setWhole(true)}>
            Read all
          </button>
        )}
      </p>
      {reply && (
        <details>
          <summary>Reply</summary>
          <p class="text" dir="auto">
            {reply}
          </p>
        </details>
      )}
      {aspects.length > 0 && (
        <div class="mentions">
          {aspects.map((mention) => (
            <span key={mention.aspect} class="aspect" title={mention.sentiment}>
              <span class={`dot ${mention.sentiment}`} /> {mention.aspect}
              <span class="unseen">: {mention.sentiment}</span>
            </span>
          ))}
        </div>
      )}
    </li>
  );
}

function withMarks(text: string, words: readonly string[]): ComponentChildren {
  if (words.length === 0) return text;
  const pattern = words.map((word) => word.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')).join('|');
  // Splitting at a group leaves the matches at the odd places.
  return text
    .split(new RegExp(`(${pattern})`, 'i'))
    .map((part, at) => (at % 2 === 1 ? <mark key={at}>{part}</mark> : part));
}
