import type { ComponentChildren, VNode } from 'preact';
import { memo } from 'preact/compat';
import type { RankingsAnswer, StatusAnswer, SummaryAnswer } from '../../src/local/web/answers.js';
import { dayRange } from './format.js';
import { Aspects } from './panels/aspects.js';
import { Figures, SentimentSplit, StarSplit } from './panels/figures.js';
import { Forecast } from './panels/forecast.js';
import { Rankings, Versions } from './panels/rankings.js';
import { Reviews } from './panels/reviews.js';
import { Timeline } from './panels/timeline.js';
import { Cloud, RisingTopics, TopicList } from './panels/topics.js';
import { changed, clearFilters, go, type View } from './state/address.js';
import { useAnswer } from './state/requests.js';

const QUESTIONS = {
  overview: 'How are we doing?',
  changes: 'What changed?',
  reasons: 'Why?',
  reviews: 'What did people write?',
};

/** Each is drawn again only when its own answer changes. */
const Kept = {
  Figures: memo(Figures),
  SentimentSplit: memo(SentimentSplit),
  StarSplit: memo(StarSplit),
  Timeline: memo(Timeline),
  RisingTopics: memo(RisingTopics),
  Versions: memo(Versions),
  Forecast: memo(Forecast),
  TopicList: memo(TopicList),
  Aspects: memo(Aspects),
  Cloud: memo(Cloud),
  Rankings: memo(Rankings),
};

export function Dashboard({ view, status }: { view: View; status: StatusAnswer | undefined }): VNode {
  const { filter, search, by } = view;
  const summary = useAnswer('summary', changed(filter, { by }));
  const topics = useAnswer('topics', filter);
  const aspects = useAnswer('aspects', filter);
  const rankings = useAnswer('rankings', filter);
  const alerts = useAnswer('alerts', filter);

  if (summary.error || (summary.data?.totals.total === 0 && status)) {
    return (
      <div class="card notice" role={summary.error ? 'alert' : 'status'} aria-busy={summary.busy}>
        <h2>{summary.error ? 'This view could not be loaded' : 'No reviews match these filters'}</h2>
        <p class="muted">{summary.error ?? (status?.range && `The stored reviews cover ${dayRange(status.range)}.`)}</p>
        <div class="tools">
          {summary.error && (
            <button
              type="button"
              class="button"
              onClick={() => [summary, topics, aspects, rankings, alerts].map((part) => part.retry())}
            >
              Try again
            </button>
          )}
          {location.search && (
            <button type="button" class="button primary" onClick={clearFilters}>
              Clear filters
            </button>
          )}
        </div>
      </div>
    );
  }

  const dated = summary.data?.timeline.length !== 0;
  const versioned = rankings.data?.versions.length !== 0;
  const rated = summary.data?.totals.meanStars !== null;
  return (
    <>
      <Question id="overview" about={captionOf(summary.data, rankings.data)}>
        <Kept.Figures summary={summary} />
        <Kept.SentimentSplit summary={summary} size={rated ? 'half' : 'full'} />
        {rated && <Kept.StarSplit summary={summary} />}
      </Question>
      <Question id="changes">
        <Kept.Timeline summary={summary} alerts={alerts} />
        {dated && <Kept.RisingTopics topics={topics} />}
        {versioned && <Kept.Versions rankings={rankings} />}
        {dated && <Kept.Forecast summary={summary} size={versioned ? 'full' : 'half'} />}
      </Question>
      <Question id="reasons">
        <Kept.TopicList topics={topics} list="lowlights" rated={rated} />
        <Kept.TopicList topics={topics} list="highlights" rated={rated} />
        <Kept.Aspects aspects={aspects} />
        <Kept.Cloud topics={topics} sentiment="negative" />
        <Kept.Cloud topics={topics} sentiment="positive" />
        <Kept.Rankings rankings={rankings} />
      </Question>
      <Question id="reviews">
        <section class="card full" aria-label="Latest reviews">
          <Reviews
            filter={filter}
            search={search}
            onSearch={(words) => go({ search: words || null }, { replace: true })}
            pageSize={10}
            timeZone={status?.timeZone ?? 'UTC'}
          />
        </section>
      </Question>
    </>
  );
}

/** The subject, if there is only one, and the days. */
function captionOf(summary: SummaryAnswer | undefined, rankings: RankingsAnswer | undefined): string {
  const [first, last] = [summary?.timeline[0], summary?.timeline.at(-1)];
  const subject = rankings?.subjects.total === 1 && rankings.subjects.rows[0]!.name;
  return [subject, first && dayRange({ from: first.from, to: last?.to })].filter(Boolean).join(' · ');
}

function Question({
  id,
  about,
  children,
}: {
  id: keyof typeof QUESTIONS;
  about?: string;
  children: ComponentChildren;
}): VNode {
  return (
    <div id={id} class="question">
      <div class="line">
        <h2 class="grow">{QUESTIONS[id]}</h2>
        <span class="muted clip">{about}</span>
      </div>
      <div class="grid">{children}</div>
    </div>
  );
}
