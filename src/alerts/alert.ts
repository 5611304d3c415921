// What is stored, printed by `alerts --json` and posted to webhooks. Fields may be added, never renamed.
import * as z from 'zod';

const instant = z.iso.datetime();

const causeSchema = z.object({
  name: z.string(),
  /** Complaints about it in the window. */
  negative: z.number(),
  /** The same on a usual day. */
  usual: z.number(),
});

const incidentSchema = z.object({
  /** The first unusual 24 hours, in review time. `at` is their last millisecond. */
  from: instant,
  at: instant,
  negative: z.number(),
  total: z.number(),
  share: z.number(),
  usualShare: z.number(),
  usualNegative: z.number(),
  /** The 24 hours with the most negative reviews beyond the usual share. */
  peak: z.object({ at: instant, negative: z.number(), total: z.number() }),
  /** The end of the last 24 hours that were still bad. */
  lastBadAt: instant,
  endedAt: instant.nullable(),
  /** `lasting`: it did not recover, and the new level now counts as usual. */
  outcome: z.enum(['recovered', 'lasting']).nullable(),
});

const explanationSchema = z.object({
  topics: z.array(causeSchema),
  aspects: z.array(causeSchema),
  /** Nothing rose clearly by itself, so `topics` and `aspects` are the commonest complaints instead. */
  broad: z.boolean().default(false),
  version: z.object({ name: z.string(), negative: z.number(), total: z.number(), isNew: z.boolean() }).nullable(),
  examples: z.array(z.object({ id: z.string(), text: z.string(), rating: z.number().nullable(), date: instant })),
});

export const alertSchema = z.object({
  id: z.string(),
  subject: z.string(),
  ...incidentSchema.shape,
  ...explanationSchema.shape,
  /** The aspects behind the peak. Known once it has ended. */
  peakAspects: z.array(causeSchema).default([]),
  /** When people were told, by the clock. Null for an incident that was already old when it was found. */
  raisedAt: instant.nullable(),
});

export const feedNoticeSchema = z.object({
  id: z.string(),
  type: z.enum(['feed-down', 'feed-up']),
  raisedAt: instant,
  /** How many feeds it is about. Only the first few are listed. */
  count: z.number(),
  feeds: z.array(
    z.object({
      source: z.string(),
      subject: z.string(),
      variant: z.string(),
      message: z.string().nullable(),
      lastSuccessAt: z.string().nullable(),
    }),
  ),
});

export type Cause = z.output<typeof causeSchema>;
export type Incident = z.output<typeof incidentSchema>;
export type Explanation = z.output<typeof explanationSchema>;
export type Alert = z.output<typeof alertSchema>;
export type FeedNotice = z.output<typeof feedNoticeSchema>;
