import { createContext } from 'preact';
import { useContext, useEffect, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { Answers, StatusAnswer } from '../../../src/local/web/answers.js';

const POLL_MS = 2000;

export interface Loaded<T> {
  /** The latest answer. It stays while the next one loads, so that the page does not jump. */
  data: T | undefined;
  error: string | undefined;
  /** `data` does not answer the current filter yet. */
  busy: boolean;
  retry(): void;
}

/** Counts the times that the stored reviews have changed since the page opened. */
export const Changed = createContext(0);

const pending = new Set<Promise<unknown>>();

async function request<T>(url: string, signal?: AbortSignal): Promise<T> {
  const response = await fetch(url, { signal }).catch(() => {
    throw new Error('reviewpulse is not answering. Is `reviewpulse start` still running?');
  });
  const body = await response.json();
  if (!response.ok) throw new Error([body.error, body.remedy].filter(Boolean).join(' '));
  return body;
}

export function useAnswer<Route extends keyof Answers>(route: Route, query: URLSearchParams): Loaded<Answers[Route]> {
  const url = `/api/${route}?${query}`;
  const changes = useContext(Changed);
  const [attempt, setAttempt] = useState(0);
  const [got, setGot] = useState<{ url?: string; data?: Answers[Route]; error?: string }>({});

  // A layout effect, because an ordinary one would wait for the next frame before asking.
  useLayoutEffect(() => {
    const controller = new AbortController();
    const loading = request<Answers[Route]>(url, controller.signal)
      .then(
        (data) => ({ url, data }),
        (error: Error) => ({ url, error: error.message }),
      )
      .then((result) => {
        pending.delete(loading);
        if (!controller.signal.aborted) setGot(result);
      });
    pending.add(loading);
    return () => controller.abort();
  }, [url, changes, attempt]);

  const busy = got.url !== url;
  // The same object until something in it changes, so that one panel's answer does not redraw the others.
  return useMemo(() => {
    const retry = (): void => {
      setGot({});
      setAttempt((attempts) => attempts + 1);
    };
    return { data: got.data, error: busy ? undefined : got.error, busy, retry };
  }, [got, busy]);
}

export interface Live {
  status: StatusAnswer | undefined;
  /** Why the last check failed. */
  error: string | undefined;
  changes: number;
}

/** Keeps asking whether anything has changed, while the page is visible. */
export function useLiveStatus(): Live {
  const [live, setLive] = useState<Live>({ status: undefined, error: undefined, changes: 0 });
  useLayoutEffect(() => {
    let stopped = false;
    const check = async (): Promise<void> => {
      try {
        const status = await request<StatusAnswer>('/api/status');
        setLive((last) => {
          if (!last.error && JSON.stringify(last.status) === JSON.stringify(status)) return last;
          const outdated = last.error || (last.status && last.status.revision !== status.revision);
          return { status, error: undefined, changes: last.changes + (outdated ? 1 : 0) };
        });
      } catch (error) {
        setLive((last) => ({ ...last, error: (error as Error).message }));
      }
    };
    void (async () => {
      while (!stopped) {
        const startedAt = performance.now();
        await check();
        await sleep(0);
        await Promise.all(pending);
        // During a long import every check finds news. Resting for longer than a refresh took leaves it the database.
        await sleep(Math.min(5 * POLL_MS, Math.max(POLL_MS, 3 * (performance.now() - startedAt))));
        if (document.hidden)
          await new Promise((seen) => document.addEventListener('visibilitychange', seen, { once: true }));
      }
    })();
    return () => {
      stopped = true;
    };
  }, []);
  return live;
}

function sleep(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}

/** Calls `use` once `value` has stopped changing, as when someone pauses in typing. */
export function useSettled(value: string, use: (value: string) => void): void {
  useEffect(() => {
    const timer = setTimeout(() => use(value), 200);
    return () => clearTimeout(timer);
  }, [value]);
}
