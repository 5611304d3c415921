// What each route of the JSON API returns. The page is compiled against these types; docs/api.md describes them.
import type { AspectScore } from '../../insights/aspects.js';
import type { SentimentCounts } from '../../insights/counts.js';
import type { Forecast } from '../../insights/forecast.js';
import type { DayRange, Period } from '../../insights/periods.js';
import type { Ranked } from '../../insights/ranking.js';
import type { Shares, Summary } from '../../insights/summary.js';
import type { CloudTerm, ListedTopic, RisingTopic } from '../../insights/topics.js';
import type { VersionScore } from '../../insights/versions.js';
import type { FeedHealth } from '../../pipeline/feed-health.js';
import type { ClassifiedReview } from '../../review/record.js';

export interface StatusAnswer {
  /** Changes whenever another answer may have. */
  revision: string;
  demo: boolean;
  polling: boolean;
  timeZone: string;
  today: string;
  total: number;
  undated: number;
  subjects: number;
  /** The first and last day that has a review. Days after today count only if there are no others. */
  range: DayRange | null;
  feeds: FeedHealth[];
}

export interface Comparison {
  current: DayRange & Summary;
  previous: DayRange & Summary;
}

export interface SummaryAnswer {
  totals: Summary;
  /** Of the totals, the reviews that have no date. */
  undated: number;
  comparison: Comparison | null;
  ratings: (SentimentCounts & { rating: number })[];
  by: Period;
  timeline: (DayRange & Summary)[];
  /** `history` is the days that lead up to the forecast. */
  forecast: Forecast & { history: (Shares & { date: string })[] };
}

export interface TopicsAnswer {
  highlights: Omit<ListedTopic, 'subject'>[];
  lowlights: Omit<ListedTopic, 'subject'>[];
  rising: Omit<RisingTopic, 'subject'>[];
  /** The days in which `rising` rose. Null when there is no period to compare with. */
  risingIn: DayRange | null;
  terms: Omit<CloudTerm, 'subject'>[];
}

export interface AspectsAnswer {
  aspects: AspectScore[];
  hashtags: (Shares & { hashtag: string })[];
}

export interface Ranking {
  /** How many there are, of which `rows` are the best and the worst. */
  total: number;
  rows: Ranked[];
}

export interface RankingsAnswer {
  subjects: Ranking;
  brands: Ranking;
  categories: Ranking;
  versions: { subject: string; versions: VersionScore[] }[];
}

export interface ReviewsAnswer {
  total: number;
  reviews: ClassifiedReview[];
}

export interface ValuesAnswer {
  total: number;
  values: { value: string; reviews: number }[];
}

export interface AlertMark {
  subject: string;
  at: string;
  /** The days that the alert's window touches, in the configured time zone. */
  from: string;
  to: string;
  negativeShare: number;
  usualShare: number;
  topics: string[];
}

export interface AlertsAnswer {
  alerts: AlertMark[];
}

export interface Answers {
  status: StatusAnswer;
  summary: SummaryAnswer;
  topics: TopicsAnswer;
  aspects: AspectsAnswer;
  rankings: RankingsAnswer;
  reviews: ReviewsAnswer;
  values: ValuesAnswer;
  alerts: AlertsAnswer;
}
