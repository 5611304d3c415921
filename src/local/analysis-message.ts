// Analyses cross threads as JSON, which is faster than cloning objects, and without their field names or empty lists.
import type { Analysis } from '../review/record.js';

type Found = Pick<Analysis, 'mixed' | 'aspects' | 'topics' | 'hashtags'>;
type Packed = [
  sentiment: Analysis['sentiment'],
  confidence: number,
  model: string,
  lang: string,
  ...found: [] | [Found['mixed'], Found['aspects'], Found['topics'], Found['hashtags']],
];

/** Shared by every analysis that found nothing. */
const NONE = Object.freeze([]) as never[];

export function packAnalyses(analyses: readonly Analysis[]): string {
  const rows = analyses.map(
    ({ sentiment, confidence, model, lang, mixed, aspects, topics, hashtags }): Packed =>
      mixed || aspects.length + topics.length + hashtags.length > 0
        ? [sentiment, confidence, model, lang, mixed, aspects, topics, hashtags]
        : [sentiment, confidence, model, lang],
  );
  return JSON.stringify(rows);
}

export function unpackAnalyses(json: string): Analysis[] {
  return (JSON.parse(json) as Packed[]).map((row) => ({
    sentiment: row[0],
    confidence: row[1],
    model: row[2],
    lang: row[3],
    mixed: row[4] ?? false,
    aspects: row[5] ?? NONE,
    topics: row[6] ?? NONE,
    hashtags: row[7] ?? NONE,
  }));
}
