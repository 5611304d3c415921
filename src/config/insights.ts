import * as z from 'zod';

export const insightSettings = {
  /** False leaves topics, aspects and hashtags empty, for the fastest import. */
  insights: z.boolean().default(true),
};
