import { codeOf, messageOf } from '../errors.js';
import { FeedError } from './feed.js';

export const REQUEST_TIMEOUT_MS = 15_000;

const NO_CONNECTION = /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|E(NET|HOST)(UNREACH|DOWN)|UND_ERR_CONNECT_TIMEOUT)$|CERT/;

/** For a request that got no answer. `connected` is false when it is known that no connection was made. */
export function noAnswer(origin: string, error: unknown, connected = true): FeedError {
  const cause = error instanceof Error && error.cause ? error.cause : error;
  const code = codeOf(cause) ?? '';
  const timedOut = code === 'ETIMEDOUT' || (cause instanceof Error && cause.name === 'TimeoutError');
  const why = timedOut ? 'no answer in time' : code || messageOf(cause);
  return new FeedError('unreachable', `Cannot reach ${new URL(origin).host} (${why}). Check the network connection.`, {
    wholeSource: !connected || NO_CONNECTION.test(code),
    lasting: timedOut,
  });
}

/** For an answer other than 200. */
export function badStatus(service: string, status: number, retryAfter?: string | null): FeedError {
  if (status === 429 || status === 503) {
    const message = `${service} is limiting requests (HTTP ${status}). Try again later, or raise "requestPauseMs".`;
    return new FeedError('throttled', message, { retryAfterMs: delayOf(retryAfter) });
  }
  if (status >= 500) return new FeedError('unreachable', `${service} is failing (HTTP ${status}). Try again later.`);
  const hint = status === 404 ? ' The endpoint may have moved: look for a newer reviewpulse.' : '';
  return new FeedError('refused', `${service} refused the request (HTTP ${status}).${hint}`, { lasting: true });
}

export function malformed(service: string, what: string, details?: FeedError['details']): FeedError {
  const remedy = 'If this lasts, its format has changed: look for a newer reviewpulse.';
  return new FeedError('malformed', `${service} sent ${what}. ${remedy}`, details);
}

/** `Retry-After` holds seconds or a date. */
function delayOf(header: string | null | undefined): number | undefined {
  if (!header) return undefined;
  const delay = /^\d+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now();
  return delay >= 0 ? delay : undefined;
}

/** Undefined if the text is not JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export interface JsonAnswer {
  status: number;
  headers: Headers;
  /** Undefined if the body is not JSON. */
  json: unknown;
}

/** Redirects are not followed, so a token goes nowhere but to the origin it is meant for. */
export async function getJson(
  url: string,
  signal: AbortSignal,
  headers: Record<string, string> = {},
): Promise<JsonAnswer> {
  // Not AbortSignal.any: Node 20 may collect a timeout signal that only it refers to, and then it never fires.
  const request = new AbortController();
  const abort = (): void => request.abort(signal.reason);
  const timer = setTimeout(() => request.abort(new DOMException('Timed out', 'TimeoutError')), REQUEST_TIMEOUT_MS);
  signal.addEventListener('abort', abort);
  try {
    signal.throwIfAborted();
    const response = await fetch(url, { headers, redirect: 'manual', signal: request.signal });
    return { status: response.status, headers: response.headers, json: parseJson(await response.text()) };
  } catch (error) {
    throw noAnswer(url, error);
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', abort);
  }
}
