// HTTP to an OpenSearch or its Dashboards. Answers can quote reviews, so errors carry only statuses and error types.
import { setTimeout as sleep } from 'node:timers/promises';
import { CREDENTIALS } from '../config/search.js';
import { codeOf, messageOf, UserError } from '../errors.js';

export interface Outgoing {
  method: string;
  url: URL;
  headers: Record<string, string>;
  body: string | undefined;
}

/** Gives the headers to send the request with. */
export type Authorise = (request: Outgoing) => Promise<Record<string, string>>;

export interface Patience {
  tries: number;
  /** Doubled after each try. */
  firstWaitMs: number;
  timeoutMs: number;
}

export interface Answer {
  status: number;
  /** Undefined unless it was JSON. */
  body: unknown;
}

export interface RequestOptions {
  /** A string is sent as it is, and anything else as JSON. */
  body?: unknown;
  headers?: Record<string, string>;
  /** Statuses besides 2xx that the caller deals with. */
  allow?: readonly number[];
}

/** Short, since whatever is not done stays in the backlog for the next run. */
const PATIENCE: Patience = { tries: 4, firstWaitMs: 200, timeoutMs: 30_000 };

export class SearchError extends UserError {
  override readonly name: string = 'SearchError';
}

export function mayPass(status: number): boolean {
  return status === 408 || status === 429 || status >= 500;
}

export function basicAuth(credentials: string, origin: string): Authorise {
  if (!credentials.includes(':')) throw new SearchError(`${origin} must hold user:password.`);
  const authorization = `Basic ${Buffer.from(credentials.trim()).toString('base64')}`;
  return async ({ headers }) => ({ ...headers, authorization });
}

export class Connection {
  readonly url: string;
  readonly patience: Patience;
  readonly #authorise: Authorise | undefined;

  constructor(url: string, authorise?: Authorise, patience: Partial<Patience> = {}) {
    this.url = url;
    this.#authorise = authorise;
    this.patience = { ...PATIENCE, ...patience };
  }

  /** Every request made here is safe to repeat. */
  async send(method: string, path: string, options: RequestOptions = {}): Promise<Answer> {
    const body = typeof options.body === 'string' ? options.body : JSON.stringify(options.body);
    const headers = { ...(body && { 'content-type': 'application/json' }), ...options.headers };
    const request = { method, url: new URL(this.url + path), headers, body };
    for (let tried = 1; ; tried++) {
      const last = tried >= this.patience.tries;
      const answer = await this.#try(request, last);
      if (answer && (answer.status < 300 || options.allow?.includes(answer.status))) return answer;
      if (answer && (last || !mayPass(answer.status))) throw this.refusal(`${method} ${path.split('?')[0]}`, answer);
      await this.wait(tried);
    }
  }

  wait(tried: number): Promise<void> {
    return sleep(this.patience.firstWaitMs * 2 ** (tried - 1) * (0.5 + Math.random() / 2));
  }

  refusal(what: string, { status, body }: Answer): SearchError {
    const type = errorType(body);
    return new SearchError(`${this.url} answered ${what} with HTTP ${status}${type ? ` (${type})` : ''}.`, {
      remedy: remedyFor(status),
    });
  }

  /** Null means that it is worth trying again. */
  async #try({ url, ...request }: Outgoing, last: boolean): Promise<Answer | null> {
    const headers = (await this.#authorise?.({ url, ...request })) ?? request.headers;
    const { timeoutMs } = this.patience;
    try {
      // A redirect leads to a sign-in page, and credentials should not follow it.
      const response = await fetch(url, {
        ...request,
        headers,
        redirect: 'manual',
        signal: AbortSignal.timeout(timeoutMs),
      });
      return { status: response.status, body: parsed(await response.text()) };
    } catch (error) {
      const timedOut = error instanceof Error && error.name === 'TimeoutError';
      if (!last && !timedOut) return null;
      const cause = (error instanceof Error && error.cause) || error;
      const problem = timedOut ? `no answer in ${timeoutMs / 1000} s` : (codeOf(cause) ?? messageOf(cause));
      throw new SearchError(`${this.url} could not be reached: ${problem}.`, {
        remedy: /CERT|SIGNATURE/.test(problem)
          ? 'To trust a private certificate authority, name its file in NODE_EXTRA_CA_CERTS.'
          : 'Check the address, and that it is running.',
      });
    }
  }
}

/** Such as `mapper_parsing_exception`, from an answer or from one item of a bulk answer. */
export function errorType(body: unknown): string | undefined {
  const type = (body as { error?: { type?: unknown } } | null | undefined)?.error?.type;
  return typeof type === 'string' && /^\w{1,80}$/.test(type) ? type : undefined;
}

function remedyFor(status: number): string {
  if (mayPass(status)) return 'It is overloaded, restarting or out of disk space.';
  if (status >= 400 && status !== 401 && status !== 403) return 'Check the address.';
  return `Check the address and the sign-in (AWS credentials, or user:password in ${CREDENTIALS.variable}). docs/opensearch.md lists the permissions.`;
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
