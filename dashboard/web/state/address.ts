// The address bar is the page's only state: every view can be bookmarked, shared and gone back to.
import { useEffect, useState } from 'preact/hooks';

const FILTERS = [
  'subject',
  'from',
  'to',
  'sentiment',
  'rating',
  'lang',
  'version',
  'brand',
  'category',
  'topic',
  'aspect',
  'hashtag',
  'side',
] as const;
export type FilterName = (typeof FILTERS)[number];

/** New values for some parameters. Null removes one. */
export type Changes = Record<string, string | readonly string[] | null>;

/** Parameters that narrow the drawer's reviews, and not the page, start with this. */
const SHOW = 'show.';
const CHANGED = 'addresschange';

export interface View {
  filter: URLSearchParams;
  search: string;
  by: string | null;
  /** What was clicked on, if the drawer is open. */
  shown: Changes | null;
}

export function useView(): View {
  const [search, setSearch] = useState(location.search);
  useEffect(() => {
    const follow = (): void => setSearch(location.search);
    const events = ['popstate', CHANGED];
    for (const name of events) addEventListener(name, follow);
    return () => {
      for (const name of events) removeEventListener(name, follow);
    };
  }, []);

  const all = new URLSearchParams(search);
  const filters = FILTERS.flatMap((name) => all.getAll(name).map((value) => [name, value]));
  const shown = FILTERS.filter((name) => all.has(SHOW + name)).map((name) => [name, all.getAll(SHOW + name)]);
  return {
    filter: new URLSearchParams(filters.filter(([, value]) => value !== '')),
    search: all.get('search') ?? '',
    by: all.get('by'),
    shown: shown.length > 0 ? Object.fromEntries(shown) : null,
  };
}

export function changed(query: URLSearchParams, changes: Changes): URLSearchParams {
  const result = new URLSearchParams(query);
  for (const [name, values] of Object.entries(changes)) {
    result.delete(name);
    for (const value of [values ?? []].flat()) result.append(name, value);
  }
  return result;
}

/** `replace` keeps a change, such as each word typed, out of the browser's history. */
export function go(changes: Changes, { replace = false } = {}): void {
  const query = String(changed(new URLSearchParams(location.search), changes));
  if (query === location.search.slice(1)) return;
  history[replace ? 'replaceState' : 'pushState'](null, '', query ? `?${query}` : location.pathname);
  dispatchEvent(new Event(CHANGED));
}

/** Opens the drawer on the reviews behind something. */
export function showReviews(picked: Changes): void {
  go(Object.fromEntries(FILTERS.map((name) => [SHOW + name, picked[name] ?? null])));
}

/** Closes the drawer, and makes any other changes in the same step. */
export function hideReviews(changes: Changes = {}): void {
  go({ ...Object.fromEntries(FILTERS.map((name) => [SHOW + name, null])), ...changes });
}

export function clearFilters(): void {
  hideReviews(Object.fromEntries([...FILTERS, 'search', 'by'].map((name) => [name, null])));
}
