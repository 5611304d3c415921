import { deflateRawSync, inflateRawSync } from 'node:zlib';
import {
  type AttributeValue,
  BatchGetItemCommand,
  BatchWriteItemCommand,
  DeleteItemCommand,
  DynamoDBClient,
  GetItemCommand,
  PutItemCommand,
  QueryCommand,
  type QueryCommandInput,
  ScanCommand,
  UpdateItemCommand,
} from '@aws-sdk/client-dynamodb';
import { UserError } from '../errors.js';
import { remembered } from '../remembered.js';
import { chunksOf, inParallel, sendUntilDone } from './batching.js';
import { type Connection, clientOptions, isAwsError } from './clients.js';
import type { Address } from './lean-calls.js';

export type Item = Record<string, AttributeValue>;

export interface Page {
  items: Item[];
  /** Where the next page starts, if there may be one. */
  next: Item | undefined;
}

/** Expressions name attributes as `#name` and values as `:name`. */
interface Expressions {
  condition?: string;
  values?: Item;
}

export interface Update extends Required<Expressions> {
  key: Item;
  change: string;
}

type StringSets = Record<string, { SS?: string[] }>;

export interface Query {
  where: string;
  values: Item;
  index?: string | undefined;
  only?: string;
  limit?: number;
  after?: Item | undefined;
}

/** Requests under way at once, within the 50 sockets of the SDK's agent. */
export const CONCURRENCY = 32;

export const keyOf = (pk: string, sk: string): Item => ({ pk: { S: pk }, sk: { S: sk } });

/** DynamoDB charges by the kilobyte, so documents are stored as deflated JSON. */
export function pack(value: unknown): Buffer {
  const json = JSON.stringify(value);
  // Setting up zlib's full-size tables takes longer than deflating a review.
  return deflateRawSync(json, json.length < 1500 ? { windowBits: 11, memLevel: 4, chunkSize: 1024 } : {});
}

export const unpack = (bytes: Uint8Array): unknown => JSON.parse(inflateRawSync(bytes).toString());

/** One DynamoDB table. Every read is consistent, and a write whose condition is false gives null. */
export class Table {
  readonly #name: string;
  readonly #client: DynamoDBClient;
  /** Where the SDK last sent a call, by its own rules for endpoints. */
  #address: Address | undefined;

  constructor(name: string, connection?: Connection) {
    this.#name = name;
    this.#client = new DynamoDBClient(clientOptions(connection));
    this.#client.middlewareStack.add(
      (next) => (call) => {
        this.#address = call.request as Address;
        return next(call);
      },
      { step: 'deserialize' },
    );
  }

  async get(key: Item): Promise<Item | undefined> {
    return (await this.#client.send(new GetItemCommand({ TableName: this.#name, Key: key, ConsistentRead: true })))
      .Item;
  }

  /** The items that exist, in any order. Keys must be distinct. */
  async getAll(keys: readonly Item[]): Promise<Item[]> {
    const found: Item[] = [];
    const send = async (Keys: Item[]): Promise<Item[]> => {
      const RequestItems = { [this.#name]: { Keys, ConsistentRead: true } };
      const { Responses, UnprocessedKeys } = await this.#client.send(new BatchGetItemCommand({ RequestItems }));
      found.push(...(Responses?.[this.#name] ?? []));
      return UnprocessedKeys?.[this.#name]?.Keys ?? [];
    };
    await inParallel(chunksOf(keys, 100), CONCURRENCY, (chunk) => sendUntilDone(chunk, send, throttled));
    return found;
  }

  /** Gives the item that was replaced, which is empty if there was none. */
  put(item: Item, expressions: Expressions = {}): Promise<Item | null> {
    const input = { ...this.#write(expressions), Item: item, ReturnValues: 'ALL_OLD' } as const;
    return unlessRefused(this.#client.send(new PutItemCommand(input)));
  }

  /** Keys must be distinct. */
  async putAll(items: readonly Item[]): Promise<void> {
    const send = async (chunk: Item[]): Promise<Item[]> => {
      const RequestItems = { [this.#name]: chunk.map((Item) => ({ PutRequest: { Item } })) };
      const { UnprocessedItems } = await this.#client.send(new BatchWriteItemCommand({ RequestItems }));
      return UnprocessedItems?.[this.#name]?.map((request) => request.PutRequest!.Item!) ?? [];
    };
    await inParallel(chunksOf(items, 25), CONCURRENCY, (chunk) => sendUntilDone(chunk, send, throttled));
  }

  /** Gives the item as it is afterwards. */
  update(key: Item, change: string, expressions: Expressions): Promise<Item | null> {
    const input = { ...this.#write(expressions, change), Key: key, UpdateExpression: change };
    return unlessRefused(this.#client.send(new UpdateItemCommand({ ...input, ReturnValues: 'ALL_NEW' })));
  }

  /**
   * Updates many items, each under its own condition. Gives for each the string sets that it held before. An update
   * may be made twice, so it must be one that can be repeated.
   */
  async updateAll(updates: readonly Update[]): Promise<(StringSets | null)[]> {
    const { credentials, region } = this.#client.config;
    const { LeanCalls } = await import('./lean-calls.js');
    const lean =
      this.#address && new LeanCalls(this.#address, { credentials: await credentials(), region: await region() });
    const namesFor = remembered(namesIn);
    const inputOf = <Values>({ key, change, condition }: Update, values: Values) =>
      ({
        TableName: this.#name,
        Key: key,
        UpdateExpression: change,
        ConditionExpression: condition,
        ExpressionAttributeNames: namesFor(`${condition} ${change}`),
        ExpressionAttributeValues: values,
        ReturnValues: 'ALL_OLD',
      }) as const;
    const send = async (update: Update): Promise<{ Attributes?: Item | undefined }> =>
      (await lean?.send<{ Attributes?: Item }>('UpdateItem', inputOf(update, asJson(update.values)))) ??
      this.#client.send(new UpdateItemCommand(inputOf(update, update.values)));
    try {
      return await inParallel(updates, CONCURRENCY, (update) => unlessRefused(send(update)));
    } finally {
      await lean?.close();
    }
  }

  async delete(key: Item, expressions: Expressions = {}): Promise<void> {
    await unlessRefused(this.#client.send(new DeleteItemCommand({ ...this.#write(expressions), Key: key })));
  }

  async queryPage({ where, values, index, only, limit, after }: Query): Promise<Page> {
    const input: QueryCommandInput = {
      TableName: this.#name,
      IndexName: index,
      ConsistentRead: true,
      KeyConditionExpression: where,
      ProjectionExpression: only,
      ExpressionAttributeNames: namesIn(where, only),
      ExpressionAttributeValues: values,
      Limit: limit,
      ExclusiveStartKey: after,
    };
    const { Items = [], LastEvaluatedKey } = await this.#client.send(new QueryCommand(input));
    return { items: Items, next: LastEvaluatedKey };
  }

  async *query(query: Query): AsyncGenerator<Item[]> {
    let after: Item | undefined;
    do {
      const page = await this.queryPage({ ...query, after });
      if (page.items.length > 0) yield page.items;
      after = page.next;
    } while (after);
  }

  /** Every item with this partition key, in the order of their sort keys. */
  async partition(pk: string): Promise<Item[]> {
    const pages: Item[][] = [];
    for await (const page of this.query({ where: '#pk = :pk', values: { ':pk': { S: pk } } })) pages.push(page);
    return pages.flat();
  }

  async scanPage(filter: string, values: Item, after: Item | undefined): Promise<Page> {
    const { Items = [], LastEvaluatedKey } = await this.#client.send(
      new ScanCommand({
        TableName: this.#name,
        ConsistentRead: true,
        FilterExpression: filter,
        ExpressionAttributeNames: namesIn(filter),
        ExpressionAttributeValues: values,
        ExclusiveStartKey: after,
      }),
    );
    return { items: Items, next: LastEvaluatedKey };
  }

  close(): void {
    this.#client.destroy();
  }

  #write({ condition, values }: Expressions, change?: string) {
    return {
      TableName: this.#name,
      ConditionExpression: condition,
      ExpressionAttributeNames: namesIn(condition, change),
      ExpressionAttributeValues: values,
    };
  }
}

function namesIn(...expressions: (string | undefined)[]): Record<string, string> | undefined {
  const names = expressions.join(' ').match(/#\w+/g);
  return names ? Object.fromEntries(names.map((name) => [name, name.slice(1)])) : undefined;
}

function asJson(item: Item): object {
  const json: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(item))
    json[name] = value.B ? { B: Buffer.from(value.B).toString('base64') } : value;
  return json;
}

async function unlessRefused(write: Promise<{ Attributes?: Item | undefined }>): Promise<Item | null> {
  try {
    return (await write).Attributes ?? {};
  } catch (error) {
    if (isAwsError(error, 'ConditionalCheckFailedException')) return null;
    throw error;
  }
}

function throttled(left: Item[]): Error {
  return new UserError(`DynamoDB kept leaving ${left.length} items of a batch unprocessed.`, {
    remedy: 'The table is being throttled. Try again: repeating the work is safe.',
  });
}
