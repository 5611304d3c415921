import * as z from 'zod';

const words = z.array(z.string().trim().min(1, 'is empty').max(100));

export const insightSettings = {
  /** False leaves topics, aspects and hashtags empty, for the fastest import. */
  insights: z.boolean().default(true),
  /** The user's own aspects, each with the terms that mention it. A shipped aspect's name adds terms to it. */
  aspects: z.record(z.string().min(1).max(60), words.min(1, 'needs at least one term')).default({}),
  /** The shipped sets of aspects to use. Without it, each review's source decides. */
  aspectSets: z.array(z.enum(['apps', 'restaurants', 'products'])).optional(),
  /** Words that are never topics, such as a nickname for the product. */
  ignoreTopics: words.default([]),
};
