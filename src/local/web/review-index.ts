// Grouping a large store by day, subject and topic in SQL is too slow to do for every filter. So DuckDB groups it once,
// into these lists, and after that is asked only which reviews match.
import type { DuckDBConnection } from '@duckdb/node-api';
import type { AllCounts } from '../../insights/counts.js';
import { countsOf } from '../../insights/rollup.js';
import type { Sentiment } from '../../review/record.js';
import type { Database } from '../database.js';
import { type Parameters, select } from '../sql.js';
import { conditionOf, type Filter } from './filter.js';

/** A review's place is its row's number within a block. After a write, only the blocks that changed are read again. */
const BLOCK_ROWS = 65_536;
const BLOCKS_AT_ONCE = 8;
const BLOCK = `rowid // ${BLOCK_ROWS}`;
const PLACE = `rowid % ${BLOCK_ROWS}`;

/** What reviews are grouped by: a `key`, and for some a `part` that tells equal keys apart. */
const DIMENSIONS = {
  bucket: 'bucket AS key, NULL AS part',
  subject: 'subject AS key, NULL AS part',
  brand: 'brand AS key, NULL AS part',
  category: 'category AS key, NULL AS part',
  rating: 'round(rating)::INTEGER::VARCHAR AS key, NULL AS part',
  version: 'version AS key, subject AS part',
  topic: 'unnest(topics) AS key, NULL AS part',
  hashtag: 'unnest(hashtags) AS key, NULL AS part',
  aspect: 'unnest(aspects).aspect AS key, unnest(aspects).sentiment AS part',
  /** Reviews that agree in these add the same to every count. */
  verdict: `sentiment AS key, concat(rating, ' ', recommend) AS part`,
};
export type Dimension = keyof typeof DIMENSIONS;

export interface Name {
  key: string;
  part: string | null;
}

/** The group numbered `ids[n]` has the places from `ends[n - 1]` up to `ends[n]`. */
export interface Groups {
  ids: Int32Array;
  ends: Int32Array;
  places: Uint16Array;
}

export interface Block {
  fingerprint: string;
  groups: Record<Dimension, Groups>;
  /** By place, the number of the review's bucket and of its verdict. */
  buckets: Int32Array;
  verdicts: Int32Array;
}

export interface Matches {
  /** `marks` has a byte for each place: 1 if that review matches. */
  blocks: { block: Block; marks: Uint8Array }[];
  /** By number. These lists only ever grow. */
  names(dimension: Dimension): readonly Name[];
  counts: readonly AllCounts[];
}

interface GroupRow extends Name {
  block: number;
  places: number[];
}

const DIMENSION_NAMES = Object.keys(DIMENSIONS) as Dimension[];

export class ReviewIndex {
  readonly #database: Database;
  readonly #numberings = new Map(DIMENSION_NAMES.map((dimension) => [dimension, new Numbering()]));
  readonly #counts: AllCounts[] = [];
  #blocks = new Map<number, Block>();
  #turn: Promise<unknown> = Promise.resolve();

  constructor(database: Database) {
    this.#database = database;
  }

  match(filter: Filter): Promise<Matches> {
    const matches = this.#turn.then(() => this.#database.use((connection) => this.#match(connection, filter)));
    this.#turn = matches.catch(() => {});
    return matches;
  }

  async #match(connection: DuckDBConnection, filter: Filter): Promise<Matches> {
    // Rows keep their numbers only within a transaction: a checkpoint may close the gaps that edits have left.
    await connection.run('BEGIN');
    await this.#refresh(connection);
    const parameters: Parameters = [];
    const found = await select<{ block: number; bits: string }>(
      connection,
      `SELECT ${BLOCK} AS block, bitstring_agg(${PLACE}, 0, ${BLOCK_ROWS - 1})::VARCHAR AS bits
       FROM reviews WHERE ${conditionOf(filter, parameters)} GROUP BY 1`,
      parameters,
    );
    return {
      blocks: found.map(({ block, bits }) => ({ block: this.#blocks.get(block)!, marks: marksOf(bits) })),
      names: (dimension) => this.#numberings.get(dimension)!.names,
      counts: this.#counts,
    };
  }

  async #refresh(connection: DuckDBConnection): Promise<void> {
    const stored = await select<{ block: number; fingerprint: string }>(
      connection,
      `SELECT ${BLOCK} AS block, bit_xor(hash(xor(keyHash, rowid::UBIGINT), revision))::VARCHAR AS fingerprint
       FROM reviews GROUP BY 1 ORDER BY 1`,
    );
    const changed = stored.filter(({ block, fingerprint }) => this.#blocks.get(block)?.fingerprint !== fingerprint);
    while (changed.length > 0) {
      const some = changed.splice(0, BLOCKS_AT_ONCE);
      const groups = await this.#read(
        connection,
        some.map(({ block }) => block),
      );
      for (const [at, { block, fingerprint }] of some.entries()) {
        const { bucket, verdict } = groups[at]!;
        this.#blocks.set(block, {
          fingerprint,
          groups: groups[at]!,
          buckets: byPlace(bucket),
          verdicts: byPlace(verdict),
        });
      }
    }
    this.#blocks = new Map(stored.map(({ block }) => [block, this.#blocks.get(block)!]));
    for (const name of this.#numberings.get('verdict')!.names.slice(this.#counts.length))
      this.#counts.push(countsOfVerdict(name));
  }

  async #read(connection: DuckDBConnection, blocks: number[]): Promise<Block['groups'][]> {
    const where = `rowid >= ${blocks[0]! * BLOCK_ROWS} AND rowid < ${(blocks.at(-1)! + 1) * BLOCK_ROWS} AND ${BLOCK} IN (${blocks})`;
    const read = blocks.map(() => ({}) as Block['groups']);
    for (const dimension of DIMENSION_NAMES) {
      const rows = await select<GroupRow>(
        connection,
        `SELECT block, key, part, list(place) AS places
         FROM (SELECT ${BLOCK} AS block, (${PLACE})::USMALLINT AS place, ${DIMENSIONS[dimension]} FROM reviews WHERE ${where})
         WHERE key IS NOT NULL GROUP BY ALL`,
      );
      for (const [at, block] of blocks.entries()) {
        read[at]![dimension] = packed(
          rows.filter((row) => row.block === block),
          this.#numberings.get(dimension)!,
        );
      }
    }
    return read;
  }
}

/** Gives each name a number that never changes. */
class Numbering {
  readonly names: Name[] = [];
  readonly #numbers = new Map<string, number>();

  numberOf({ key, part }: Name): number {
    const id = part === null ? key : `${part.length} ${part}${key}`;
    let number = this.#numbers.get(id);
    if (number === undefined) {
      number = this.names.push({ key, part }) - 1;
      this.#numbers.set(id, number);
    }
    return number;
  }
}

function packed(rows: readonly GroupRow[], numbering: Numbering): Groups {
  const places = new Uint16Array(rows.reduce((sum, row) => sum + row.places.length, 0));
  const groups = { ids: new Int32Array(rows.length), ends: new Int32Array(rows.length), places };
  let end = 0;
  rows.forEach((row, at) => {
    for (const place of row.places) places[end++] = place;
    groups.ids[at] = numbering.numberOf(row);
    groups.ends[at] = end;
  });
  return groups;
}

function byPlace({ ids, ends, places }: Groups): Int32Array {
  const numbers = new Int32Array(BLOCK_ROWS);
  for (let group = 0, at = 0; group < ids.length; group++) {
    for (; at < ends[group]!; at++) numbers[places[at]!] = ids[group]!;
  }
  return numbers;
}

function marksOf(bits: string): Uint8Array {
  const marks = new TextEncoder().encode(bits);
  // Of the characters "0" and "1", only the second is odd.
  for (let place = 0; place < marks.length; place++) marks[place]! &= 1;
  return marks;
}

function countsOfVerdict({ key, part }: Name): AllCounts {
  const [rating, recommend] = part!.split(' ').map((value) => (value === '' ? null : JSON.parse(value)));
  return countsOf({ sentiment: key as Sentiment, rating, recommend, mixed: false });
}
