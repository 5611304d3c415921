// The dashboard, top to bottom: how are we doing, what changed, why, and what did people write?
import {
  Charts,
  COLOURS,
  controls,
  type Metric,
  note,
  type SavedSearch,
  type Split,
  type Visualization,
} from './charts.js';
import type { FieldOf, IndexName, InsightKind } from './mappings.js';
import { timeline } from './timeline.js';

export interface Panel {
  /** Ends the id of its saved object, so it never changes. */
  id: string;
  title: string;
  shows: Visualization | SavedSearch;
}

/** Its panels share the width equally. */
export interface Row {
  height: number;
  panels: Panel[];
}

type Scored = 'insights';

const COUNT = { type: 'count', label: 'Reviews' } as const;

/** Each row of a table of scores is one document, so the maximum is simply its value. */
const value = <Name extends IndexName = Scored>(
  field: FieldOf<Name, 'long' | 'double'>,
  label: string,
): Metric<Name> => ({
  type: 'max',
  field,
  label,
});

const commonest = (field: FieldOf<'reviews', 'keyword'>, label: string, size: number): Split<'reviews'> => ({
  field,
  label,
  size,
  by: COUNT,
  order: 'desc',
});
const byName = <Name extends IndexName = Scored>(
  field: Split<Name>['field'],
  label: string,
  size: number,
): Split<Name> => ({ field, label, size, order: 'asc' });
const highest = (field: Split<Scored>['field'], label: string, size: number, by: Metric<Scored>): Split<Scored> => ({
  field,
  label,
  size,
  by,
  order: 'desc',
});
const ranked = (field: Split<Scored>['field'], label: string, size: number): Split<Scored> => ({
  field,
  label,
  size,
  by: value('rank', 'Rank'),
  order: 'asc',
});

const scores = (kind: InsightKind): Charts<Scored> => new Charts('insights', { kind });
const reviews = new Charts('reviews');

const TOTAL = value('total', 'Reviews');
const SCORE = value('brandScore', 'Brand score');
const SCORE_LOW = value('brandScoreLow', '95% low');
const STARS = value('meanStars', 'Mean stars');
const MENTIONS = value('mentions', 'Mentions');
const NEGATIVE = value('negativeShare', 'Negative');
const VOLUME = value('volume', 'Expected reviews');
const STANDING = [
  TOTAL,
  SCORE,
  SCORE_LOW,
  value('brandScoreHigh', '95% high'),
  STARS,
  value('recommendRate', 'Recommend'),
];

// With the period among their columns, the tables stay right when no period is chosen.
const PERIOD = byName('period', 'Period', 4);
const perSubject = (by: Metric<Scored>): Split<Scored>[] => [highest('subject', 'Subject', 25, by), PERIOD];

const NOTE =
  'Counts, charts and the list of reviews follow the time range and every filter. ' +
  'Panels marked **(scored)** follow only **Subject** and **Scored period**, which ends on the last day with reviews of that subject. ' +
  'A search, or a click on a topic, version or hashtag, hides the scores that are not about it.';

const panel = (id: string, title: string, shows: Panel['shows']): Panel => ({ id, title, shows });
const row = (height: number, ...panels: Panel[]): Row => ({ height, panels });

function topicList(kind: 'highlight' | 'lowlight'): Visualization {
  const rows = [...perSubject(MENTIONS), ranked('topic', 'Topic', 10), byName('divisive', 'Divisive', 2)];
  return scores(kind).table(rows, [value('score', 'Score'), MENTIONS]);
}

function cloud(sentiment: 'positive' | 'negative'): Visualization {
  return new Charts('reviews', { sentiment }).cloud(commonest('topic', 'Topic', 36), COUNT);
}

export function rowsOf(prefix: string): Row[] {
  const filters = controls([
    // The scores are few and have no time field, so these two lists are always whole.
    { index: 'insights', field: 'subject', label: 'Subject', many: true },
    { index: 'insights', field: 'period', label: 'Scored period', many: false },
    { index: 'reviews', field: 'sentiment', label: 'Sentiment', many: true },
    { index: 'reviews', field: 'stars', label: 'Stars', many: true },
    { index: 'reviews', field: 'lang', label: 'Language', many: true },
    { index: 'reviews', field: 'release', label: 'Version', many: true },
  ]);
  const totals = reviews.figures([
    COUNT,
    { type: 'avg', field: 'brandScore', label: 'Brand score' },
    { type: 'avg', field: 'rating', label: 'Mean stars' },
  ]);
  const comparison = scores('summary').table(perSubject(TOTAL), [
    TOTAL,
    value('previousTotal', 'Reviews before'),
    SCORE,
    value('previousBrandScore', 'Brand score before'),
    STARS,
    value('previousMeanStars', 'Mean stars before'),
  ]);
  const weeks = new Charts('trends', { interval: 'week' }).table(
    [{ field: 'start', label: 'Week of', size: 26, order: 'desc' }, byName<'trends'>('subject', 'Subject', 25)],
    [
      value<'trends'>('total', 'Reviews'),
      value<'trends'>('reviewers', 'Reviewers'),
      value<'trends'>('brandScore', 'Brand score'),
      value<'trends'>('meanStars', 'Mean stars'),
    ],
  );
  const rising = scores('rising').table(
    [...perSubject(MENTIONS), ranked('topic', 'Topic', 10)],
    [MENTIONS, value('share', 'Share'), value('previousShare', 'Share before'), NEGATIVE],
  );
  const versions = scores('version').table(
    [...perSubject(TOTAL), ranked('version', 'Version', 20), byName('worse', 'Significantly worse', 2)],
    [TOTAL, NEGATIVE, value('change', 'Change'), SCORE, STARS],
  );
  const [days, subjects] = [byName('day', 'Day', 60), highest('subject', 'Subject', 10, VOLUME)];
  const intervals = scores('forecast').table(
    [subjects, days],
    [
      VOLUME,
      value('volumeLow', 'Reviews low'),
      value('volumeHigh', 'Reviews high'),
      NEGATIVE,
      value('negativeShareLow', 'Negative low'),
      value('negativeShareHigh', 'Negative high'),
    ],
  );

  return [
    row(8, panel('filters', 'Filters', filters)),
    row(4, panel('note', 'How to read this', note(NOTE))),
    row(7, panel('totals', 'Totals', totals)),
    row(
      13,
      panel('comparison', 'Against the previous period (scored)', comparison),
      panel('split', 'Sentiment', reviews.donut(byName<'reviews'>('sentiment', 'Sentiment', 3), COUNT)),
    ),
    row(15, panel('timeline', 'Sentiment over time, with alerts', timeline(prefix))),
    row(14, panel('alerts', 'Alerts', new Charts('alerts').list(['headline'])), panel('weeks', 'Week by week', weeks)),
    row(
      17,
      panel('highlights', 'Highlights (scored)', topicList('highlight')),
      panel('lowlights', 'Lowlights (scored)', topicList('lowlight')),
    ),
    row(15, panel('rising', 'Rising topics (scored)', rising)),
    row(
      15,
      panel('praised', 'Aspects praised', reviews.bars(commonest('praised', 'Aspect', 15), COUNT, COLOURS.positive)),
      panel(
        'criticised',
        'Aspects criticised',
        reviews.bars(commonest('criticised', 'Aspect', 15), COUNT, COLOURS.negative),
      ),
    ),
    row(17, panel('versions', 'Versions (scored)', versions)),
    row(
      13,
      panel(
        'subjects',
        'Subjects (scored)',
        scores('summary').table([PERIOD, highest('subject', 'Subject', 200, SCORE_LOW)], STANDING),
      ),
    ),
    row(
      13,
      panel('brands', 'Brands, all time (scored)', scores('brand').table([ranked('brand', 'Brand', 200)], STANDING)),
      panel(
        'categories',
        'Categories, all time (scored)',
        scores('category').table([ranked('category', 'Category', 200)], STANDING),
      ),
    ),
    row(
      15,
      panel('positive-terms', 'In positive reviews', cloud('positive')),
      panel('negative-terms', 'In negative reviews', cloud('negative')),
    ),
    row(11, panel('hashtags', 'Hashtags', reviews.table([commonest('hashtags', 'Hashtag', 10)], [COUNT]))),
    row(
      17,
      panel('forecast', 'Forecast (scored)', scores('forecast').lines(days, VOLUME, subjects)),
      panel('forecast-intervals', 'Forecast, with 80% intervals (scored)', intervals),
    ),
    row(28, panel('reviews', 'Latest reviews', reviews.list(['subject', 'sentiment', 'rating', 'version', 'text']))),
  ];
}
