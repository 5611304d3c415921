import type { StateEntry, StateStore } from '../pipeline/ports.js';
import type { Database } from './database.js';
import { type Parameters, select } from './sql.js';

export class DuckDbStateStore implements StateStore {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  async get(kind: string, id: string): Promise<StateEntry | null> {
    return (await this.#entries('kind = $1 AND id = $2', [kind, id]))[0] ?? null;
  }

  list(kind: string): Promise<StateEntry[]> {
    return this.#entries('kind = $1', [kind]);
  }

  put(kind: string, id: string, value: unknown, version: number): Promise<boolean> {
    return this.#database.transaction(async (connection) => {
      const entry = 'FROM state WHERE kind = $1 AND id = $2';
      const [stored] = await select<{ version: number }>(connection, `SELECT version ${entry}`, [kind, id]);
      if ((stored?.version ?? 0) !== version) return false;
      await connection.run(`DELETE ${entry}`, [kind, id]);
      await connection.run('INSERT INTO state VALUES ($1, $2, $3, $4)', [kind, id, version + 1, JSON.stringify(value)]);
      return true;
    });
  }

  async #entries(where: string, parameters: Parameters): Promise<StateEntry[]> {
    const sql = `SELECT id, version, json FROM state WHERE ${where} ORDER BY id`;
    const rows = await this.#database.select<{ id: string; version: number; json: string }>(sql, parameters);
    return rows.map(({ id, version, json }) => ({ id, version, value: JSON.parse(json) as unknown }));
  }
}
