// Google Play's review endpoint on loopback: its wire format, its cookies and its ways of failing. Reviews are synthetic.
import type { ServerResponse } from 'node:http';
import { onTestFinished } from 'vitest';
import { openLoopback } from './loopback.js';

export interface PlayReview {
  id: string;
  text: string | null;
  stars: number;
  date: string;
  author?: string;
  version?: string;
  reply?: string;
  /** Changes the record on its way out. */
  tamper?: (slots: unknown[]) => unknown;
}

export interface PlayRequest {
  app: string;
  lang: string;
  /** How many reviews come before the page asked for. */
  offset: number;
  url: URL;
  cookie: string | undefined;
}

const TEXTS = [
  'Terrible, cannot login after the update',
  'Teruk, bayaran gagal lagi',
  'It is okay but a bit slow',
  'Senang guna, bayaran cepat',
  'Great app, payments are quick and easy',
];

/** Newest first, one every `everyMinutes`. */
export function playReviews(count: number, { newest = '2026-03-20T12:00:00Z', everyMinutes = 60, prefix = 'r' } = {}) {
  return Array.from(
    { length: count },
    (_, index): PlayReview => ({
      id: `${prefix}${index}`,
      text: TEXTS[index % 5]!,
      stars: (index % 5) + 1,
      date: new Date(Date.parse(newest) - index * everyMinutes * 60_000).toISOString(),
    }),
  );
}

export function playRecord(review: PlayReview): unknown {
  const time = Date.parse(review.date);
  const stamp = [Math.floor(time / 1000), (time % 1000) * 1e6];
  const name = review.author ?? `Name of ${review.id}`;
  const avatar = [null, 2, null, [null, null, 'https://example.com/avatar.png']];
  const slots: unknown[] = Array(17).fill(null);
  Object.assign(slots, {
    0: review.id,
    1: [name, avatar],
    2: review.stars,
    4: review.text,
    5: stamp,
    6: 0,
    7: review.reply ? ['The developer', review.reply, stamp] : null,
    9: [`account-${name}`, name, null, [avatar, true], avatar],
    10: review.version ?? null,
    16: 1,
  });
  return review.tamper ? review.tamper(slots) : slots;
}

export function playBody(payload: unknown, error: unknown = null): string {
  const frame = ['wrb.fr', 'UsvDTd', payload === null ? null : JSON.stringify(payload), null, null, error, 'generic'];
  return `)]}'\n\n${JSON.stringify([frame, ['di', 20], ['af.httprm', 20, '-1', 17]])}`;
}

type Fail = (response: ServerResponse, records: unknown[], token: string | null) => unknown;
const GATEWAY_ERROR = [8, null, [['type.googleapis.com/com.google.play.gateway.proto.PlayGatewayError', [1]]]];
const shifted = (records: unknown[]) => records.map((slots) => (slots as unknown[]).toSpliced(1, 0, null));

const FAULTS = {
  'http-404': (response) => response.writeHead(404).end('<html>Not found</html>'),
  'http-429': (response) => response.writeHead(429).end(),
  'http-429-for-an-hour': (response) => response.writeHead(429, { 'retry-after': '3600' }).end(),
  'http-500': (response) => response.writeHead(500).end(),
  'http-503': (response) => response.writeHead(503).end('<html>captcha</html>'),
  'captcha-redirect': (response) => response.writeHead(302, { location: '/sorry/index' }).end(),
  'gateway-error': (response) => response.end(playBody(null, GATEWAY_ERROR)),
  'null-payload': (response) => response.end(playBody(null)),
  'empty-payload': (response) => response.end(playBody([])),
  html: (response) => response.end('<!doctype html><title>Before you continue</title>'),
  'cut-short': (response, records, token) => response.end(playBody([records, [null, token]]).slice(0, 200)),
  'list-null': (response, _, token) => response.end(playBody([null, [null, token]])),
  'list-moved': (response, records, token) => response.end(playBody([null, [null, token], records])),
  'fields-moved': (response, records, token) => response.end(playBody([shifted(records), [null, token]])),
  'token-moved': (response, records, token) => response.end(playBody([records, null, [null, token]])),
  'token-dropped': (response, records) => response.end(playBody([records, [null, null]])),
  reset: (response) => response.destroy(),
  hang: () => {},
} satisfies Record<string, Fail>;

export type PlayFault = keyof typeof FAULTS;

export async function openPlayServer() {
  const feeds = new Map<string, PlayReview[]>();
  let sessions = 0;
  let firstLiveSession = 1;
  const play = {
    requests: [] as PlayRequest[],
    /** Names a fault for a request, or gives the whole body to answer with. */
    fault: (_request: PlayRequest): PlayFault | { body: string } | undefined => undefined,
    setReviews(app: string, lang: string, reviews: PlayReview[]) {
      feeds.set(`${app}/${lang}`, reviews.toSorted(newestFirst));
    },
    /** Makes every cookie and token handed out so far worthless. */
    endSessions() {
      firstLiveSession = sessions + 1;
    },
  };

  const server = await openLoopback(({ address: url, body, method, headers }, response) => {
    if (method !== 'POST' || url.pathname !== '/_/PlayStoreUi/data/batchexecute') return FAULTS['http-404'](response);
    const query = JSON.parse(JSON.parse(new URLSearchParams(body).get('f.req')!)[0][0][1]);
    const [, sort, [size, , token]] = query[2];
    if (sort !== 2) return response.writeHead(400).end();
    const [app, lang] = [query[3][0], url.searchParams.get('hl')!];

    let session = Number(/NID=(\d+)/.exec(headers.cookie ?? '')?.[1] ?? 0);
    if (session < firstLiveSession) {
      session = ++sessions;
      response.setHeader('set-cookie', `NID=${session}; Path=/; HttpOnly`);
    }
    // A token names the last review served, so it keeps its place when new reviews arrive.
    const place = token && JSON.parse(Buffer.from(token, 'base64url').toString());
    const all = feeds.get(`${app}/${lang}`) ?? [];
    const offset = place ? all.filter((review) => newestFirst(review, place) <= 0).length : 0;
    const page = all.slice(offset, offset + size);
    const last = offset + size < all.length ? page.at(-1) : undefined;
    const next = last
      ? Buffer.from(JSON.stringify({ session, id: last.id, date: last.date })).toString('base64url')
      : null;

    const request = { app, lang, offset, url, cookie: headers.cookie };
    play.requests.push(request);
    const fault = play.fault(request);
    const records = page.map(playRecord);
    if (typeof fault === 'string') return FAULTS[fault](response, records, next);
    if (fault) return response.end(fault.body);
    if (page.length === 0 || (place && place.session !== session)) return response.end(playBody([]));
    response.end(playBody(next ? [records, [null, next]] : [records]));
  });
  return Object.assign(play, server);
}

/** A server that lasts for the current test. */
export async function startPlayServer() {
  const play = await openPlayServer();
  onTestFinished(play.close);
  return play;
}

function newestFirst(a: Pick<PlayReview, 'id' | 'date'>, b: Pick<PlayReview, 'id' | 'date'>): number {
  return Date.parse(b.date) - Date.parse(a.date) || (a.id < b.id ? -1 : Number(a.id > b.id));
}
