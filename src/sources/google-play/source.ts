import { appsIn } from '../../config/feeds.js';
import type { Page, Source } from '../feed.js';
import { PLAY_ORIGIN, type PlayQuery, requestPage } from './request.js';
import { decodeRecord, GOOGLE_PLAY, readResponse } from './wire.js';

const PAGE_SIZE = 150;

export const googlePlay: Source = {
  name: GOOGLE_PLAY,
  origin: PLAY_ORIGIN,
  originVariable: 'REVIEWPULSE_PLAY_ORIGIN',
  backfill: 20 * PAGE_SIZE,
  // Google holds reviews for about a day, and some for longer.
  overlapHours: 72,
  decode: decodeRecord,

  // The language selects reviews and the country does not, so more countries would only bring duplicates.
  feeds: (settings, { origin }) =>
    appsIn('google-play', settings).flatMap(({ id, subject, languages, countries }) =>
      languages.map((lang) => ({
        subject,
        variant: lang,
        target: id,
        async fetchPage({ token, signal }): Promise<Page> {
          const place = token === null ? null : placeOf(token);
          const { body, cookie } = await requestPage({ origin, app: id, lang, country: countries[0]!, place, signal });
          const { records, token: next } = readResponse(body, { subject, lang });
          if (next !== null) return { records, next: { token: `${next} ${cookie}` } };
          // Paging is known to stop early without an error. Only a page that is partly full is plainly the last.
          return { records, next: { end: records.length % PAGE_SIZE === 0 ? 'doubtful' : 'certain' } };
        },
      })),
    ),
};

function placeOf(saved: string): PlayQuery['place'] {
  const [token = '', ...cookie] = saved.split(' ');
  return { token, cookie: cookie.join(' ') };
}
