import type { BadRecord, SetAside, SetAsideRecord } from '../pipeline/ports.js';
import { digest } from '../review/identity.js';
import type { Database } from './database.js';
import { type Parameters, tableOf } from './sql.js';

const PAGE = 200;
const COLUMNS = { id: 'VARCHAR', at: 'VARCHAR', kind: 'VARCHAR', reason: 'VARCHAR', payload: 'VARCHAR' };

export class DuckDbSetAside implements SetAside {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  async add(records: readonly BadRecord[]): Promise<void> {
    if (records.length === 0) return;
    const at = new Date().toISOString();
    // The letter keeps an id from starting with a dash, which a command line would take for a flag.
    const rows = records.map(({ kind, reason, payload }) => ({
      id: `r${digest([kind, payload])}`,
      at,
      kind,
      reason: reason.toWellFormed(),
      payload: payload.toWellFormed(),
    }));
    const parameters: Parameters = [];
    const sql = `INSERT INTO set_aside SELECT DISTINCT ON (id) * FROM ${tableOf(rows, COLUMNS, parameters)} ANTI JOIN set_aside USING (id)`;
    await this.#database.transaction((connection) => connection.run(sql, parameters));
  }

  async *list(): AsyncGenerator<SetAsideRecord> {
    const sql = `SELECT * FROM set_aside WHERE id > $1 ORDER BY id LIMIT ${PAGE}`;
    let page: SetAsideRecord[] = [];
    do {
      page = await this.#database.select<SetAsideRecord>(sql, [page.at(-1)?.id ?? '']);
      yield* page;
    } while (page.length === PAGE);
  }

  async remove(ids: readonly string[]): Promise<void> {
    const sql = `DELETE FROM set_aside WHERE id IN (SELECT unnest(string_split($1, ',')))`;
    await this.#database.transaction((connection) => connection.run(sql, [ids.join(',')]));
  }
}
