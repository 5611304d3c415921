// X API v2 recent search: posts of the last seven days that match a query. X charges for each post it returns.
import * as z from 'zod';
import { messageOf } from '../errors.js';
import { DAY_MS, HOUR_MS } from '../review/days.js';
import { authorHash } from '../review/identity.js';
import type { Review } from '../review/record.js';
import { type Checked, check, checkReview } from '../review/schema.js';
import { FeedError, type Page, type PageRequest, type RawRecord, type Source, type SourceContext } from './feed.js';
import { badStatus, getJson, type JsonAnswer, malformed } from './http.js';

const X_TOKEN_SECRET = 'x-bearer-token';

const NAME = 'x';
const [SMALLEST_PAGE, LARGEST_PAGE] = [10, 100];
/** X refuses a `since_id` older than seven days. The margin covers an edited post, whose id is its first version's. */
const REACH_MS = 7 * DAY_MS - 2 * HOUR_MS;
const RATE_WINDOW_MS = 15 * 60_000;
const FIELDS = 'created_at,author_id,lang,public_metrics,note_tweet,edit_history_tweet_ids';

const answerSchema = z.object({
  data: z.array(z.looseObject({}).catch({})).default([]),
  meta: z.object({ result_count: z.number(), next_token: z.string().optional() }),
});

const problemSchema = z.object({
  title: z.string().optional(),
  detail: z.string().optional(),
  type: z.string().optional(),
  errors: z.array(z.object({ message: z.string().optional() })).optional(),
});

const postId = z.string('is missing').regex(/^\d+$/, 'is not a number');
const postSchema = z.object({
  id: postId,
  text: z.string('is missing'),
  created_at: z.string('is missing'),
  lang: z.string().optional(),
  note_tweet: z.object({ text: z.string() }).optional(),
  edit_history_tweet_ids: z.array(postId).optional(),
  public_metrics: z.object({ like_count: z.number().optional() }).optional(),
});

export const x: Source = {
  name: NAME,
  origin: 'https://api.x.com',
  originVariable: 'REVIEWPULSE_X_ORIGIN',
  backfill: 500,
  // Posts appear at once and an edit is a new post, so nothing need be paid for twice.
  overlapHours: 0,
  monthlyCap: (settings) => settings.x.monthlyCap,
  decode,

  feeds(settings, context) {
    const client = new SearchClient(context);
    return settings.x.searches.map(({ subject, query }) => ({
      subject,
      variant: query,
      fetchPage: (request) => client.search(subject, query, request),
    }));
  },
};

/** One for all searches, since they share the token's rate limit. */
class SearchClient {
  readonly #context: SourceContext;
  #blockedUntil = 0;

  constructor(context: SourceContext) {
    this.#context = context;
  }

  async search(subject: string, query: string, { token, after, allowance, signal }: PageRequest): Promise<Page> {
    if (allowance < SMALLEST_PAGE) {
      const message = 'This month\'s cap on X posts is reached. Raise "x.monthlyCap", or wait for next month.';
      throw new FeedError('capped', message, { wholeSource: true });
    }
    const inReach = (time: string | null): boolean => Date.parse(time ?? '') > Date.now() - REACH_MS;
    // Every page of a search must be asked for with the same bounds, so the token carries them.
    const place = new URLSearchParams(token ?? (after && inReach(after.date) ? { since_id: after.id } : {}));
    const size = Math.min(allowance, LARGEST_PAGE);
    const search = new URLSearchParams([
      ...Object.entries({ query, max_results: String(size), sort_order: 'recency', 'tweet.fields': FIELDS }),
      ...place,
    ]);

    const { data, meta } = await this.#get(`/2/tweets/search/recent?${search}`, signal);
    const records = data.map(({ author_id, ...post }) => ({
      subject,
      authorHash: typeof author_id === 'string' ? authorHash(NAME, author_id) : null,
      post,
    }));
    if (meta.next_token) {
      place.set('next_token', meta.next_token);
      return { records, next: { token: place.toString() } };
    }
    const lapsed = after !== null && !place.has('since_id') && !inReach(after.readAt);
    return { records, next: { end: lapsed ? 'limit' : 'certain' } };
  }

  async #get(path: string, signal: AbortSignal): Promise<z.output<typeof answerSchema>> {
    if (Date.now() < this.#blockedUntil) throw this.#rateLimited();
    const answer = await getJson(this.#context.origin + path, signal, {
      authorization: `Bearer ${await this.#token()}`,
    });
    const { status, headers, json } = answer;
    const problem = problemSchema.safeParse(json).data ?? {};
    if (status === 402 || /usage-capped|UsageCapExceeded/.test(`${problem.type} ${problem.title}`)) {
      const message = "The X account's own cap or credit is used up. See its developer console.";
      throw new FeedError('refused', message, { wholeSource: true, retryAfterMs: HOUR_MS });
    }
    if (status === 429 || headers.get('x-rate-limit-remaining') === '0') {
      this.#blockedUntil = Number(headers.get('x-rate-limit-reset')) * 1000 || Date.now() + RATE_WINDOW_MS;
    }
    if (status === 429) throw this.#rateLimited();
    if (status !== 200) throw refusal(answer, problem);

    const page = answerSchema.safeParse(json).data;
    if (!page || (page.meta.result_count > 0 && page.data.length === 0))
      throw malformed('X', 'something other than search results');
    return page;
  }

  async #token(): Promise<string> {
    const refused = (why: string): FeedError => new FeedError('refused', why, { wholeSource: true });
    const secret = await this.#context.secret(X_TOKEN_SECRET).catch((error: unknown) => {
      throw refused(`The X bearer token cannot be read: ${messageOf(error)}`);
    });
    const token = secret?.trim().replace(/^Bearer /i, '');
    // Checked here because `fetch` would quote a bad header, token and all, in its error.
    if (token && /^[!-~]+$/.test(token)) return token;
    throw refused(
      `No usable X bearer token. Set REVIEWPULSE_X_BEARER_TOKEN, or in AWS the secret STACK/${X_TOKEN_SECRET}.`,
    );
  }

  #rateLimited(): FeedError {
    // Timers can fire a moment early.
    const retryAfterMs = Math.max(0, this.#blockedUntil - Date.now()) + 20;
    return new FeedError('throttled', "X's rate limit is reached. Reading resumes when it resets.", { retryAfterMs });
  }
}

function refusal({ status, headers }: JsonAnswer, problem: z.output<typeof problemSchema>): FeedError {
  if (status === 401 || status === 403) {
    const message = `X refused the bearer token (HTTP ${status}). Check it, and that the account's plan includes search.`;
    return new FeedError('refused', message, { wholeSource: true });
  }
  if (status !== 400) return badStatus('X', status, headers.get('retry-after'));
  const why = problem.errors?.[0]?.message ?? problem.detail ?? 'no reason given';
  return new FeedError('refused', `X refused the search: ${why.slice(0, 300)}`, { lasting: true });
}

const ENTITIES: Record<string, string> = { '&amp;': '&', '&lt;': '<', '&gt;': '>' };

function decode(record: RawRecord): Checked<Review> {
  const checked = check(postSchema, record.post);
  if (!checked.ok) return checked;
  const post = checked.value;
  return checkReview({
    // Each edit gets a new id. Filing it under the first lets it replace its old self.
    id: post.edit_history_tweet_ids?.[0] ?? post.id,
    source: NAME,
    subject: record.subject,
    text: (post.note_tweet?.text ?? post.text).replace(/&(?:amp|lt|gt);/g, (entity) => ENTITIES[entity]!),
    date: post.created_at,
    lang: post.lang === 'in' ? 'id' : post.lang,
    helpful: post.public_metrics?.like_count,
    authorHash: record.authorHash,
  });
}
