import * as z from 'zod';
import {
  aliasOf,
  INDEX_FORMAT,
  INDEX_NAMES,
  type IndexName,
  propertiesOf,
} from '../../dashboard/opensearch/mappings.js';
import { NewerFormatError } from '../errors.js';
import type { IndexChange, IndexRejection, SearchIndex } from '../pipeline/ports.js';
import { sendBulk } from './bulk.js';
import { type Answer, type Connection, errorType, SearchError } from './connection.js';

const SETTINGS = {
  number_of_shards: 1,
  // A replica as soon as there is a second node, and a green cluster until then.
  auto_expand_replicas: '0-1',
  // How long a deletion keeps older writes out. The default minute is shorter than a run.
  gc_deletes: '1h',
};

const SWEEP_PAGE = 5000;

const descriptionSchema = z.record(
  z.string(),
  z.object({
    mappings: z.object({ _meta: z.object({ format: z.int(), owner: z.string() }).optional().catch(undefined) }),
    settings: z.object({ index: z.object({ uuid: z.string() }) }),
  }),
);
// With a shard missing, the answer would be only part of the truth.
const complete = { _shards: z.object({ failed: z.literal(0) }) };
const hitsSchema = z.object({ ...complete, hits: z.object({ hits: z.array(z.object({ _id: z.string() })) }) });
const countSchema = z.object({ ...complete, count: z.int() });

interface Found {
  index: string;
  uuid: string;
  format: number;
  owner: string;
}

/** The index of both homes, over OpenSearch's REST API. */
export class OpenSearchIndex implements SearchIndex {
  readonly #connection: Connection;
  readonly #prefix: string;

  constructor(connection: Connection, prefix: string) {
    this.#connection = connection;
    this.#prefix = prefix;
  }

  async open(owner: string, replace: boolean): Promise<string> {
    // All are checked before any is touched.
    const existing: (Found | null)[] = [];
    for (const name of INDEX_NAMES) existing.push(await this.#find(name, replace ? null : owner));

    const uuids = [];
    for (const [at, name] of INDEX_NAMES.entries()) {
      const found = existing[at];
      const keep = found && !replace && found.format === INDEX_FORMAT;
      if (found && !keep) await this.#connection.send('DELETE', `/${found.index}`, { allow: [404] });
      uuids.push((keep ? found : await this.#create(name, owner)).uuid);
    }
    return uuids.join();
  }

  write(changes: readonly IndexChange[], revision: number): Promise<IndexRejection[]> {
    return sendBulk(this.#connection, this.#prefix, changes, revision);
  }

  async sweep(index: IndexName, sets: readonly string[], revision: number): Promise<void> {
    const query = { bool: { filter: [{ terms: { set: sets } }, { range: { revision: { lt: revision } } }] } };
    for (;;) {
      const { hits } = (await this.#read(index, '_search', hitsSchema, { query, size: SWEEP_PAGE, _source: false }))
        .hits;
      const deletions = hits.map(({ _id }) => ({ index, id: _id, document: null }));
      const rejections = await this.write(deletions, revision);
      if (hits.length < SWEEP_PAGE || rejections.length > 0) return;
    }
  }

  async count(): Promise<Record<IndexName, number>> {
    const counts = [];
    for (const name of INDEX_NAMES) counts.push([name, (await this.#read(name, '_count', countSchema)).count]);
    return Object.fromEntries(counts);
  }

  async #read<T>(name: IndexName, api: string, schema: z.ZodType<T>, body?: object): Promise<T> {
    const alias = aliasOf(this.#prefix, name);
    await this.#connection.send('POST', `/${alias}/_refresh`);
    return this.#parse(schema, await this.#connection.send('POST', `/${alias}/${api}`, { body }));
  }

  async #create(name: IndexName, owner: string): Promise<Found> {
    const alias = aliasOf(this.#prefix, name);
    const mappings = { dynamic: false, _meta: { format: INDEX_FORMAT, owner }, properties: propertiesOf(name) };
    const path = `/${alias}-v${INDEX_FORMAT}`;
    const body = { settings: SETTINGS, mappings, aliases: { [alias]: {} } };
    const answer = await this.#connection.send('PUT', path, { body, allow: [400] });
    const raced = errorType(answer.body) === 'resource_already_exists_exception';
    const found = answer.status < 300 || raced ? await this.#find(name, owner) : null;
    if (!found) throw this.#connection.refusal(`PUT ${path}`, answer);
    return found;
  }

  /** With a null `owner`, any store's index will do. */
  async #find(name: IndexName, owner: string | null): Promise<Found | null> {
    const alias = aliasOf(this.#prefix, name);
    const answer = await this.#connection.send('GET', `/${alias}`, { allow: [404] });
    if (errorType(answer.body) === 'index_not_found_exception') return null;
    const [first, ...others] = Object.entries(this.#parse(descriptionSchema, answer));
    const meta = first?.[1].mappings._meta;
    const where = `The index ${alias} at ${this.#connection.url}`;
    if (!first || !meta || others.length > 0) {
      throw new SearchError(`${where} was not made by reviewpulse.`, { remedy: 'Choose another search.prefix.' });
    }
    if (meta.format > INDEX_FORMAT) throw new NewerFormatError(where, meta.format, INDEX_FORMAT);
    // Revisions mean nothing between two stores, and each would leave the other's documents behind.
    if (owner !== null && meta.owner !== owner) {
      throw new SearchError(`${where} is the copy of another data folder or deployment.`, {
        remedy: 'Choose another search.prefix, or replace its contents with `reviewpulse reindex`.',
      });
    }
    return { index: first[0], uuid: first[1].settings.index.uuid, ...meta };
  }

  #parse<T>(schema: z.ZodType<T>, { body }: Answer): T {
    const result = schema.safeParse(body);
    if (result.success) return result.data;
    throw new SearchError(`${this.#connection.url} did not answer as a healthy OpenSearch does.`, {
      remedy: "Check the cluster's health, and that the address is OpenSearch's (often port 9200), not Dashboards'.",
    });
  }
}
