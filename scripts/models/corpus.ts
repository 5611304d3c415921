// The corpus that the shipped models are trained on. docs/models.md describes its layout.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import * as z from 'zod';
import { SENTIMENTS, sentimentOfStars } from '../../src/review/record.js';
import type { Example } from '../../src/sentiment/evaluation.js';
import { lotOf } from '../../src/sentiment/training/random.js';

const rowSchema = z.object({
  id: z.string(),
  subject: z.string(),
  lang: z.string(),
  text: z.string(),
  rating: z.int().min(1).max(5),
  natural: z.boolean().default(true),
});

export interface CorpusReview extends Example {
  subject: string;
  stars: number;
  lang: string;
  /** The name of its file, such as `malaysia`. */
  group: string;
  /** The published set it came from. */
  collection: string;
  /** Its collection was gathered by star rating or by relevance, so its balance of stars is not a store's. */
  skewed: boolean;
}

export interface Corpus {
  training: CorpusReview[];
  /** By group. Checkpoints, calibration and the decision rule are chosen on these alone. */
  tuning: Map<string, CorpusReview[]>;
}

/** Whole apps are kept out where there are enough of them, since users bring apps that the models have not seen. */
const TUNING_SUBJECTS = new Set(['Skype', 'Crunchyroll', 'UMANG', 'Zerodha Kite', 'REALTOR.ca', 'nujek']);
const TUNING_SHARES = new Map([
  ['english', 0.02],
  ['indonesian', 0.04],
  ['malaysia', 0.12],
  ['other-languages', 0.12],
]);

export function readCorpus(folder: string | undefined): Corpus {
  if (!folder) throw new Error('Name the corpus folder. docs/models.md describes it.');
  const corpus: Corpus = { training: [], tuning: new Map() };
  for (const file of readdirSync(folder)
    .filter((name) => name.endsWith('.jsonl.gz'))
    .sort()) {
    const group = file.replace('.jsonl.gz', '');
    const tuning: CorpusReview[] = [];
    for (const line of gunzipSync(readFileSync(join(folder, file)))
      .toString()
      .split('\n')) {
      if (!line) continue;
      const { id, subject, lang, text, rating, natural } = rowSchema.parse(JSON.parse(line));
      // French and Spanish come only from skewed sets, so there is no other balance to correct them to.
      const skewed = !natural && lang !== 'fr' && lang !== 'es';
      const label = SENTIMENTS.indexOf(sentimentOfStars(rating));
      const review = { text, label, subject, stars: rating, lang, group, collection: id.replace(/-\d+$/, ''), skewed };
      const drawn = !skewed && lotOf(id, 1) < (TUNING_SHARES.get(group) ?? 0);
      (drawn || TUNING_SUBJECTS.has(subject) ? tuning : corpus.training).push(review);
    }
    if (tuning.length > 0) corpus.tuning.set(group, tuning);
  }
  return corpus;
}
