import type { VNode } from 'preact';
import type { StatusAnswer } from '../../src/local/web/answers.js';
import { FeedMenu, troubledFeeds } from './controls/feed-menu.js';
import { FilterBar } from './controls/filter-bar.js';
import { Icon } from './controls/icon.js';
import { Dashboard } from './dashboard.js';
import { Drawer } from './drawer.js';
import { ExportLink } from './panels/reviews.js';
import { changed, useView } from './state/address.js';
import { Changed, type Live, useLiveStatus } from './state/requests.js';
import { CurrentTheme, useTheme } from './state/theme.js';

const SECTIONS = { overview: 'Overview', changes: 'Changes', reasons: 'Reasons', reviews: 'Reviews' };

export function App(): VNode {
  const view = useView();
  const live = useLiveStatus();
  const [theme, toggleTheme] = useTheme();
  const { status } = live;
  const empty = status?.total === 0;

  return (
    <Changed.Provider value={live.changes}>
      <CurrentTheme.Provider value={theme}>
        <header class="top">
          <div class="line width">
            <h1>
              <img src="/icon.svg" alt="" width="26" height="26" /> reviewpulse
            </h1>
            <nav class="grow" aria-label="Sections">
              {!empty &&
                Object.entries(SECTIONS).map(([id, name]) => (
                  <a key={id} href={`#${id}`} class="wide-only">
                    {name}
                  </a>
                ))}
            </nav>
            {status && <FeedMenu status={status} />}
            {!empty && <ExportLink query={changed(view.filter, { search: view.search || null })} />}
            <button
              type="button"
              class="button"
              aria-label={`Switch to the ${theme === 'dark' ? 'light' : 'dark'} theme`}
              onClick={toggleTheme}
            >
              <Icon name={theme === 'dark' ? 'sun' : 'moon'} />
            </button>
          </div>
        </header>
        {!empty && (
          <div class="toolbar">
            <div class="width">{status && <FilterBar filter={view.filter} status={status} />}</div>
          </div>
        )}
        <main class="width">
          <Banners live={live} />
          {empty ? <Welcome status={status} /> : <Dashboard view={view} status={status} />}
        </main>
        {view.shown && status && <Drawer filter={view.filter} shown={view.shown} timeZone={status.timeZone} />}
      </CurrentTheme.Provider>
    </Changed.Provider>
  );
}

function Banners({ live: { status, error } }: { live: Live }): VNode {
  const troubled = [...new Set(status && troubledFeeds(status).map(({ subject }) => subject))];
  return (
    <>
      {status?.demo && (
        <p class="banner">
          <strong>Demo data.</strong> These reviews are synthetic. To follow a real app, run{' '}
          <code>reviewpulse init APP</code>.
        </p>
      )}
      {error && (
        <p class="banner trouble" role="alert">
          <strong>Not live.</strong> {error} The page will catch up by itself.
        </p>
      )}
      {!error && troubled.length > 0 && (
        <p class="banner trouble" role="status">
          <strong>Reviews may be missing.</strong> Polling is not working for {troubled.join(', ')}, so a quiet day may
          not be one.
        </p>
      )}
    </>
  );
}

function Welcome({ status }: { status: StatusAnswer }): VNode {
  return (
    <div class="card notice">
      <h2>{status.polling ? 'Waiting for the first reviews' : 'No reviews yet'}</h2>
      <p class="muted">This page fills by itself as soon as reviews are stored.</p>
      <dl>
        <dt>Follow an app, then start again</dt>
        <dd>
          <code>reviewpulse init com.example.app</code>
        </dd>
        <dt>Import a file</dt>
        <dd>
          <code>reviewpulse import reviews.csv</code>
        </dd>
        <dt>Look around with sample data</dt>
        <dd>
          <code>reviewpulse start --demo</code>
        </dd>
      </dl>
    </div>
  );
}
