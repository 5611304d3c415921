import * as z from 'zod';
import { UserError } from '../../errors.js';
import { PERIODS } from '../../insights/periods.js';
import { isDay } from '../../review/days.js';
import { SENTIMENTS } from '../../review/record.js';
import type { Filter } from './filter.js';

const LONGEST_VALUE = 2000;
const MOST_VALUES = 200;
const MOST_SEARCH_WORDS = 10;

const text = z.string().min(1, 'must not be empty').max(LONGEST_VALUE, `must be at most ${LONGEST_VALUE} characters`);
const choice = <const Values extends readonly string[]>(values: Values) =>
  z.enum(values, `must be one of ${values.join(', ')}`);
// The bounds leave room for the period before any range.
const day = z
  .string()
  .refine(
    (value) => isDay(value) && value >= '1900' && value < '3000',
    'must be a day from 1900 to 2999, such as 2026-03-21',
  );
const whole = (least: number, most: number) =>
  z
    .string()
    .refine(
      (value) => /^\d+$/.test(value) && +value >= least && +value <= most,
      `must be a whole number from ${least} to ${most}`,
    )
    .transform(Number);

const many = <Item extends z.ZodType>(item: Item) =>
  z.array(item).max(MOST_VALUES, `may be given at most ${MOST_VALUES} times`).optional();
const one = <Item extends z.ZodType>(item: Item) =>
  z
    .array(item)
    .max(1, 'may be given only once')
    .transform((values) => values[0])
    .optional();

const FILTER = {
  subject: many(text),
  from: one(day),
  to: one(day),
  sentiment: many(choice(SENTIMENTS)),
  rating: many(whole(1, 5)),
  lang: many(text),
  version: many(text),
  brand: one(text),
  category: one(text),
  topic: one(text),
  aspect: one(text),
  hashtag: one(text),
  side: one(choice(['high', 'low'])),
  search: one(
    text.refine(
      (words) => words.trim().split(/\s+/).length <= MOST_SEARCH_WORDS,
      `must be at most ${MOST_SEARCH_WORDS} words`,
    ),
  ),
};

const OPTIONS = {
  by: one(choice(PERIODS)),
  limit: one(whole(1, 500)),
  offset: one(whole(0, 100_000_000)),
  order: one(choice(['newest', 'helpful'])),
  field: one(choice(['subject', 'lang', 'version'])),
  contains: one(text),
};

const schema = z.object({ ...FILTER, ...OPTIONS });

export type Options = Pick<z.output<typeof schema>, keyof typeof OPTIONS>;

export class BadParameterError extends UserError {
  override readonly name: string = 'BadParameterError';
}

/** Reads the filter, and those options that the route takes. Anything else is refused, so a typo never widens a query. */
export function parseQuery(query: URLSearchParams, takes: readonly (keyof Options)[]): [Filter, Options] {
  const known: string[] = [...Object.keys(FILTER), ...takes];
  const names = [...new Set(query.keys())];
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new BadParameterError(`There is no parameter "${unknown}".`, { remedy: `Choose from ${known.join(', ')}.` });
  }
  const result = schema.safeParse(Object.fromEntries(names.map((name) => [name, query.getAll(name)])));
  if (!result.success) {
    const { path, message } = result.error.issues[0]!;
    const given = path.length > 1 ? `, but is "${query.getAll(String(path[0]))[Number(path[1])]?.slice(0, 40)}"` : '';
    throw new BadParameterError(`The parameter "${String(path[0])}" ${message}${given}.`);
  }

  const { subject, sentiment, rating, lang, version, by, limit, offset, order, field, contains, ...rest } = result.data;
  if (rest.from !== undefined && rest.to !== undefined && rest.from > rest.to) {
    throw new BadParameterError(`The parameter "from" (${rest.from}) is after "to" (${rest.to}).`);
  }
  return [
    { ...rest, subjects: subject, sentiments: sentiment, ratings: rating, langs: lang, versions: version },
    { by, limit, offset, order, field, contains },
  ];
}
