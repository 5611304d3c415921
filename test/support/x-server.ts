// X API v2 recent search on loopback: its parameters, rate-limit headers and problem documents. Posts are synthetic.
import { onTestFinished } from 'vitest';
import { openLoopback } from './loopback.js';

export const X_TOKEN = 'synthetic-bearer-token';

const WEEK_MS = 7 * 86_400_000;
const SNOWFLAKE_EPOCH = 1_288_834_974_657n;

/** A post's id holds the time it was made. */
export function aPost(time: number, fields: object = {}) {
  const id = String((BigInt(time) - SNOWFLAKE_EPOCH) << 22n);
  const created_at = new Date(Math.floor(time / 1000) * 1000).toISOString();
  return {
    id,
    edit_history_tweet_ids: [id],
    text: 'Top-up failed again',
    created_at,
    author_id: '424242',
    lang: 'en',
    ...fields,
  };
}

export async function startXServer() {
  const x = {
    posts: [] as ReturnType<typeof aPost>[],
    requests: [] as URLSearchParams[],
    /** How many posts the account has been charged for. */
    served: 0,
    rate: { remaining: 450, resetAt: Date.now() + 900_000 },
    fault: undefined as [status: number, body: object] | undefined,
  };
  const server = await openLoopback(({ address, headers }, response) => {
    const send = (status: number, body: object) => response.writeHead(status).end(JSON.stringify(body));
    const invalid = (message: string) => send(400, { errors: [{ message }], title: 'Invalid Request' });
    const query = address.searchParams;
    x.requests.push(query);
    if (address.pathname !== '/2/tweets/search/recent') return send(404, {});
    if (headers.authorization !== `Bearer ${X_TOKEN}`) return send(401, { title: 'Unauthorized', status: 401 });
    if (x.fault) return send(...x.fault);

    if (Date.now() >= x.rate.resetAt) x.rate = { remaining: 450, resetAt: Date.now() + 900_000 };
    response.setHeader('x-rate-limit-remaining', Math.max(0, --x.rate.remaining));
    response.setHeader('x-rate-limit-reset', Math.ceil(x.rate.resetAt / 1000));
    if (x.rate.remaining < 0) return send(429, { title: 'Too Many Requests', status: 429 });

    const size = Number(query.get('max_results') ?? 10);
    if (size < 10 || size > 100) return invalid('The `max_results` value is not between 10 and 100');
    const oldest = BigInt(aPost(Date.now() - WEEK_MS).id);
    const since = BigInt(query.get('since_id') ?? oldest);
    if (since < oldest) return invalid("'since_id' must be a tweet id created in the last seven days");
    const [until, boundTo] = query.get('next_token')?.split('z') ?? [];
    if (until && boundTo !== (query.get('since_id') ?? ''))
      return invalid('The `next_token` belongs to another search');

    const matches = x.posts
      .filter(({ id }) => BigInt(id) > since && (!until || BigInt(id) < BigInt(until)))
      .sort((a, b) => Number(BigInt(b.id) - BigInt(a.id)));
    const fields = ['id', 'text', 'edit_history_tweet_ids', ...(query.get('tweet.fields')?.split(',') ?? [])];
    const data = matches
      .slice(0, size)
      .map((post) => Object.fromEntries(Object.entries(post).filter(([key]) => fields.includes(key))));
    const next_token = matches.length > size ? `${data.at(-1)!.id}z${query.get('since_id') ?? ''}` : undefined;
    x.served += data.length;
    send(200, { data: data.length > 0 ? data : undefined, meta: { result_count: data.length, next_token } });
  });
  onTestFinished(server.close);
  return Object.assign(x, server);
}
