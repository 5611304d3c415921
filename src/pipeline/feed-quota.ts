// Counts the records read each month from a source that charges for them.
import * as z from 'zod';
import { NewerFormatError } from '../errors.js';
import type { StateStore } from './ports.js';

const KIND = 'quota';
const FORMAT = 1;

/** No source's page is larger. */
const RESERVATION = 100;

const usageSchema = z.looseObject({ format: z.int(), used: z.int().catch(0) });

export interface Reservation {
  allowance: number;
  /** Gives back what was not used. */
  settle(used: number): Promise<void>;
}

/** Takes a page's worth from the month's cap before the request, so that neither a crash nor a rival can overspend. */
export async function reserve(state: StateStore, source: string, cap: number, now: number): Promise<Reservation> {
  const id = `${source}/${new Date(now).toISOString().slice(0, 7)}`;
  const allowance = await add(state, id, (used) => Math.max(0, Math.min(RESERVATION, cap - used)));
  return { allowance, settle: async (used) => void (await add(state, id, () => used - allowance)) };
}

async function add(state: StateStore, id: string, amountFor: (used: number) => number): Promise<number> {
  for (;;) {
    const entry = await state.get(KIND, id);
    const { format, used } = entry ? usageSchema.parse(entry.value) : { format: FORMAT, used: 0 };
    if (format > FORMAT) throw new NewerFormatError(`The usage count of ${id}`, format, FORMAT);
    const amount = amountFor(used);
    if (amount === 0 || (await state.put(KIND, id, { format: FORMAT, used: used + amount }, entry?.version ?? 0)))
      return amount;
  }
}
