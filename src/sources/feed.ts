// What a live source provides. Cursors, retries, pacing and health are the scraper's job: see `pipeline/scrape.ts`.
import type { FeedSettings } from '../config/feeds.js';
import type { Review } from '../review/record.js';
import type { Checked } from '../review/schema.js';

/**
 * Why there is no next page. `certain`: nothing more exists. `limit`: more exists, but the service will not show it.
 * `doubtful`: it looks like the end, but the service is known to say so falsely.
 */
export type End = 'certain' | 'limit' | 'doubtful';

/** One review as the service sent it, less whatever names the reviewer. It is JSON, and is what gets set aside. */
export type RawRecord = Record<string, unknown>;

export interface Page {
  /** Newest first. */
  records: RawRecord[];
  next: { token: string } | { end: End };
}

export interface PageRequest {
  /** From the page before, perhaps one that another process read days ago. Null asks for the newest page. */
  token: string | null;
  /** The newest review already read, and when the feed was last read, for services that can leave out what is older. */
  after: { id: string; date: string; readAt: string | null } | null;
  /** How many more records the monthly cap allows. */
  allowance: number;
  signal: AbortSignal;
}

/** One list of reviews that can be paged from the newest back, such as an app's reviews in one language. */
export interface FeedSpec {
  subject: string;
  /** Tells a subject's feeds apart: a language, a country or a query. */
  variant: string;
  /** What is fetched, if the subject does not say. A feed whose target changes starts afresh. */
  target?: string;
  /** Throws a `FeedError` for anything but a sound page. */
  fetchPage(request: PageRequest): Promise<Page>;
}

export interface SourceContext {
  /** The service's origin, or the one that replaces it. */
  origin: string;
  secret: (name: string) => Promise<string | undefined>;
}

export interface Source {
  /** The `source` of its reviews. */
  name: string;
  origin: string;
  /** The environment variable that replaces the origin. */
  originVariable: string;
  /** How many reviews of history a new feed reads. */
  backfill: number;
  /** How far behind the newest known review each pass reads, to catch late arrivals and replies. */
  overlapHours: number;
  /** For a service that charges by the record. */
  monthlyCap?(settings: FeedSettings): number;
  feeds(settings: FeedSettings, context: SourceContext): FeedSpec[];
  decode(record: RawRecord): Checked<Review>;
}

export interface Feed extends FeedSpec, Pick<Source, 'overlapHours' | 'decode'> {
  id: string;
  source: string;
  /** The source's default, and what the config asks for. */
  backfill: { usual: number; configured: number | undefined };
  pauseMs: number;
  monthlyCap: number | undefined;
}

/**
 * `refused`: the service understood and said no. `silent`: a feed that had reviews now shows none.
 * `capped`: the month's allowance is spent.
 */
export const PROBLEMS = ['unreachable', 'throttled', 'malformed', 'refused', 'silent', 'capped'] as const;
export type Problem = (typeof PROBLEMS)[number];

interface FeedErrorDetails {
  /** How long the service asked to be left alone. */
  retryAfterMs?: number | undefined;
  /** No other feed of this source can fare better in this pass. */
  wholeSource?: boolean;
  /** Asking again at once would not help. */
  lasting?: boolean;
  /** What could be read from the page all the same. */
  salvaged?: RawRecord[];
}

/** A failure of one feed. Its message is stored and shown, so it never quotes a response's reviews. */
export class FeedError extends Error {
  override readonly name = 'FeedError';
  readonly problem: Problem;
  readonly details: FeedErrorDetails;

  constructor(problem: Problem, message: string, details: FeedErrorDetails = {}) {
    super(message);
    this.problem = problem;
    this.details = details;
  }
}
