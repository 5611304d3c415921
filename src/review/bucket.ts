/**
 * The unit that aggregates are recomputed in: one subject's reviews of one day (`2026-03-21`, in the configured time
 * zone), or the undated reviews of one subject that first arrived together (`undated-17`).
 */
export interface Bucket {
  subject: string;
  bucket: string;
}

/** Which reviews to look at. Days are inclusive, and giving either leaves undated reviews out. */
export interface Scope {
  subjects?: readonly string[] | undefined;
  from?: string | undefined;
  to?: string | undefined;
}

/** Sorts after every day. */
export const UNDATED = 'undated-';

export function isDated(bucket: string): boolean {
  return !bucket.startsWith(UNDATED);
}

/** The first and last bucket name, inclusive, that a scope covers. */
export function bucketRange({ from, to }: Scope): [string, string] {
  return [from ?? '0', to ?? (from === undefined ? `${UNDATED}~` : '9999-12-31')];
}

/** Values by bucket. Nested maps spare it from making a string for each review that is looked up. */
export class BucketMap<Value> {
  readonly #subjects = new Map<string, Map<string, Value>>();

  get({ subject, bucket }: Bucket): Value | undefined {
    return this.#subjects.get(subject)?.get(bucket);
  }

  set({ subject, bucket }: Bucket, value: Value): void {
    if (!this.#subjects.has(subject)) this.#subjects.set(subject, new Map());
    this.#subjects.get(subject)!.set(bucket, value);
  }

  values(): Value[] {
    return [...this.#subjects.values()].flatMap((buckets) => [...buckets.values()]);
  }
}

export function distinctBuckets(buckets: readonly Bucket[]): Bucket[] {
  const distinct = new BucketMap<Bucket>();
  for (const bucket of buckets) distinct.set(bucket, bucket);
  return distinct.values();
}

/** Groups neighbouring buckets up to a total size. A bigger bucket is alone in its group. */
export function* groupsOf<B extends Bucket>(
  buckets: readonly B[],
  limit: number,
  sizeOf: (bucket: B) => number,
): Generator<B[]> {
  let group: B[] = [];
  let size = 0;
  for (const bucket of buckets) {
    if (group.length > 0 && size + sizeOf(bucket) > limit) {
      yield group;
      group = [];
      size = 0;
    }
    group.push(bucket);
    size += sizeOf(bucket);
  }
  if (group.length > 0) yield group;
}
