// Apple's customer review feed on loopback. Reviews are synthetic.
import { onTestFinished } from 'vitest';
import { openLoopback } from './loopback.js';
import type { PlayReview } from './play-server.js';

export function appStoreEntry({ id, text, stars, date }: PlayReview) {
  const pacific = `${new Date(Date.parse(date) - 7 * 3_600_000).toISOString().slice(0, 19)}-07:00`;
  return {
    author: { uri: { label: `https://example.com/reviewer/${id}` }, name: { label: `Name of ${id}` }, label: '' },
    updated: { label: pacific },
    'im:rating': { label: String(stars) },
    'im:version': { label: '4.2' },
    id: { label: id },
    title: { label: `Title of ${id}` },
    content: { label: text, attributes: { type: 'text' } },
    'im:voteSum': { label: '2' },
    'im:voteCount': { label: '3' },
  };
}

export async function startAppStoreServer() {
  const store = {
    /** Newest first, by `country/id`. */
    feeds: new Map<string, PlayReview[]>(),
    /** Gives a status or a body to answer with instead. */
    fault: (_page: number): number | object | string | undefined => undefined,
  };
  const server = await openLoopback(({ address }, response) => {
    const path = /^\/(\w\w)\/rss\/customerreviews\/page=(\d+)\/id=(\d+)\/sortby=mostrecent\/json$/.exec(
      address.pathname,
    );
    const page = Number(path?.[2]);
    if (!path || page < 1 || page > 10) return response.writeHead(400).end();
    const fault = store.fault(page);
    if (typeof fault === 'number') return response.writeHead(fault).end();
    if (fault) return response.end(typeof fault === 'string' ? fault : JSON.stringify(fault));

    const all = store.feeds.get(`${path[1]}/${path[3]}`) ?? [];
    const entries = all.slice((page - 1) * 50, page * 50).map(appStoreEntry);
    const last = address.pathname.replace(/page=\d+/, `page=${Math.min(10, Math.ceil(all.length / 50))}`);
    const link = [{ attributes: { rel: 'last', href: all.length > 0 ? last : '' } }];
    response.end(JSON.stringify({ feed: { entry: entries.length > 1 ? entries : entries[0], link } }));
  });
  onTestFinished(server.close);
  return Object.assign(store, server);
}
