import type { Command } from 'commander';
import { describeMissed } from '../../pipeline/feed-cursor.js';
import { type FeedHealth, feedHealth } from '../../pipeline/feed-health.js';
import { isDated } from '../../review/bucket.js';
import { FEED_COLUMNS, feedNotes } from '../feed-text.js';
import { addStackOption, type StackOptions } from '../options.js';
import { type Column, table } from '../table.js';
import { count, print, printJson } from '../terminal.js';
import { type Workspace, withWorkspace } from '../workspace.js';

interface SubjectTotal {
  subject: string;
  reviews: number;
  firstDay: string | null;
  lastDay: string | null;
}

interface Status {
  /** False if any followed feed is failing, capped or stale. */
  healthy: boolean;
  /** As of the last aggregation. */
  reviews: number;
  /** Days whose aggregates are out of date. */
  backlog: number;
  setAside: number;
  subjects: SubjectTotal[];
  feeds: FeedHealth[];
}

const SUBJECTS_SHOWN = 20;

const minute = (time: string | null): string => time?.slice(0, 16).replace('T', ' ') ?? '-';

const HEALTH_COLUMNS: Column<FeedHealth>[] = [
  ...FEED_COLUMNS,
  { title: 'State', cell: describeState },
  { title: 'Last read (UTC)', cell: (feed) => minute(feed.lastSuccessAt) },
  { title: 'Newest review', cell: (feed) => minute(feed.frontier) },
];

const SUBJECT_COLUMNS: Column<SubjectTotal>[] = [
  { title: 'Subject', cell: (row) => row.subject },
  { title: 'Reviews', cell: (row) => count(row.reviews), align: 'right' },
  { title: 'From', cell: (row) => row.firstDay ?? '-' },
  { title: 'To', cell: (row) => row.lastDay ?? '-' },
];

export function define(command: Command): void {
  addStackOption(command).action(async (options: StackOptions) => {
    const status = await withWorkspace(options, statusOf);
    await (options.json ? printJson([status]) : print(describe(status)));
  });
}

async function statusOf({ store, state, setAside, config }: Workspace): Promise<Status> {
  const totals = new Map<string, SubjectTotal>();
  for await (const { subject, bucket, total } of store.readRollups({})) {
    const row = totals.get(subject) ?? { subject, reviews: 0, firstDay: null, lastDay: null };
    row.reviews += total;
    if (isDated(bucket)) Object.assign(row, { firstDay: row.firstDay ?? bucket, lastDay: bucket });
    totals.set(subject, row);
  }
  let records = 0;
  for await (const _ of setAside.list()) records++;
  const subjects = [...totals.values()].sort((a, b) => b.reviews - a.reviews);
  const feeds = await feedHealth(state, config, Date.now());
  return {
    healthy: !feeds.some((feed) => feed.followed && ['failing', 'capped', 'stale'].includes(feed.state)),
    reviews: subjects.reduce((sum, row) => sum + row.reviews, 0),
    backlog: (await store.staleBuckets()).length,
    setAside: records,
    subjects,
    feeds,
  };
}

function describeState({ state, problem, catchingUp, followed }: FeedHealth): string {
  const main = state === 'failing' ? `failing: ${problem}` : state;
  return [main, catchingUp && 'catching up', !followed && 'not in the config'].filter(Boolean).join(', ');
}

function describe({ feeds, subjects, reviews, backlog, setAside }: Status): string {
  const stale = 'Not read for three polls or more. Is `reviewpulse start`, or the deployment, running?';
  const notes = feedNotes([
    ...feeds.map((feed) => ({ ...feed, message: feed.state === 'stale' ? stale : feed.message })),
    ...feeds.map((feed) => ({ ...feed, message: feed.missed && describeMissed(feed.missed) })),
  ]);
  const hidden = subjects.length - SUBJECTS_SHOWN;
  const sections = [
    feeds.length > 0 ? table(HEALTH_COLUMNS, feeds) : 'No feeds are followed.',
    notes.join('\n'),
    subjects.length > 0 && table(SUBJECT_COLUMNS, subjects.slice(0, SUBJECTS_SHOWN)),
    hidden > 0 && `And ${count(hidden)} more; --json lists them all.`,
    [
      `Reviews: ${count(reviews)}`,
      `Days waiting to be aggregated: ${count(backlog)}${backlog > 0 ? ' (the totals may lag until then)' : ''}`,
      `Records set aside: ${count(setAside)}${setAside > 0 ? ' (see `reviewpulse replay --list`)' : ''}`,
    ].join('\n'),
  ];
  return sections.filter(Boolean).join('\n\n');
}
