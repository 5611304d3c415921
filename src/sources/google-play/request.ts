import type { IncomingHttpHeaders } from 'node:http';
import { FeedError } from '../feed.js';
import { badStatus, noAnswer, REQUEST_TIMEOUT_MS } from '../http.js';

export const PLAY_ORIGIN = 'https://play.google.com';

const SORT_NEWEST = 2;
const CONNECT_TIMEOUT_MS = 5000;

export interface PlayQuery {
  origin: string;
  app: string;
  lang: string;
  country: string;
  /** A page's token, and the cookies without which Google does not honour it. */
  place: { token: string; cookie: string } | null;
  signal: AbortSignal;
}

interface Answer {
  statusCode: number;
  headers: IncomingHttpHeaders;
  body: string;
}

/**
 * Has google-play-scraper ask for one page, and returns the body as it arrived. The library's own reading of it is
 * dropped: it takes a throttled page for the last one, misreads milliseconds, and lets one odd review fail a page.
 */
export async function requestPage(query: PlayQuery): Promise<{ body: string; cookie: string }> {
  const { origin, place, signal } = query;
  // It is slow to load, which commands that only list feeds should not pay.
  const { default: play } = await import('google-play-scraper');
  signal.throwIfAborted();
  const seen: { answer?: Answer; failure?: unknown; cookie?: string | undefined } = {};

  const hooks = {
    // Before got chooses cookies, so that they belong to the host that is really asked.
    init: [
      (options: { url: string }) => {
        options.url = options.url.replace(PLAY_ORIGIN, () => origin);
      },
    ],
    beforeRequest: [
      ({ headers }: { headers: IncomingHttpHeaders }) => {
        // The library's jar dies with the process, and a token may come from an earlier one.
        if (place?.cookie) headers.cookie = place.cookie;
        seen.cookie = headers.cookie;
      },
    ],
    afterResponse: [(answer: Answer) => (seen.answer = answer)],
    beforeError: [(error: Error) => (seen.failure = error)],
  };
  const options = {
    appId: query.app,
    lang: query.lang,
    country: query.country,
    sort: SORT_NEWEST,
    paginate: true,
    nextPaginationToken: place ? encodeURIComponent(place.token) : undefined,
    requestOptions: {
      hooks,
      signal,
      followRedirect: false,
      throwHttpErrors: false,
      ignoreInvalidCookies: true,
      timeout: { lookup: CONNECT_TIMEOUT_MS, connect: CONNECT_TIMEOUT_MS, request: REQUEST_TIMEOUT_MS },
    },
  };
  await play.reviews(options).catch((error: unknown) => {
    seen.failure ??= error;
  });

  if (!seen.answer) {
    const phase = (seen.failure as { event?: string } | undefined)?.event;
    throw noAnswer(origin, seen.failure, phase !== 'lookup' && phase !== 'connect');
  }
  const { statusCode, headers, body } = seen.answer;
  if (headers.location?.includes('/sorry')) {
    throw new FeedError('throttled', 'Google Play asked for a captcha. Such blocks last about an hour.', {
      lasting: true,
    });
  }
  if (statusCode !== 200) throw badStatus('Google Play', statusCode, headers['retry-after']);
  return { body, cookie: mergeCookies(seen.cookie, headers['set-cookie']) };
}

function mergeCookies(sent = '', received: string[] = []): string {
  const pairs = [...sent.split('; '), ...received.map((header) => header.split(';')[0]!)].filter(Boolean);
  return [...new Map(pairs.map((pair) => [pair.split('=')[0], pair])).values()].join('; ');
}
