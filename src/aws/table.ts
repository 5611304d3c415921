import { deflateRawSync, inflateRawSync } from 'node:zlib';
import {
  type AttributeValue,
  BatchExecuteStatementCommand,
  type BatchExecuteStatementOutput,
  BatchGetItemCommand,
  type BatchGetItemOutput,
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
import { chunksOf, inParallel, sendUntilDone } from './batching.js';
import { type Connection, clientOptions, isAwsError } from './clients.js';
import { fromJson, type LeanCall, leanCallsWith, toJson } from './lean-calls.js';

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

/** From a policy or an emulator that does not have it. */
const NO_PARTIQL = ['AccessDeniedException', 'UnknownOperationException', 'ValidationException'];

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
  readonly #lean: LeanCall;

  constructor(name: string, connection?: Connection) {
    this.#name = name;
    this.#client = new DynamoDBClient(clientOptions(connection));
    this.#lean = leanCallsWith(this.#client);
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
      const json = await this.#lean<BatchGetItemOutput>('BatchGetItem', { RequestItems });
      const { Responses, UnprocessedKeys } =
        json ?? (await this.#client.send(new BatchGetItemCommand({ RequestItems })));
      for (const item of Responses?.[this.#name] ?? []) found.push(json ? fromJson(item) : item);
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

  /**
   * Adds each item whose key is free, and tells for each whether it surely did. PartiQL is the one way to make
   * conditional writes in batches at their ordinary price. Keys must be distinct.
   */
  async insertAll(items: readonly Item[]): Promise<boolean[]> {
    const inputOf = <Value>(chunk: Item[], encode: (value: AttributeValue) => Value) => ({
      Statements: chunk.map((item) => ({
        Statement: `INSERT INTO "${this.#name}" VALUE {'${Object.keys(item).join("': ?, '")}': ?}`,
        Parameters: Object.values(item).map(encode),
      })),
    });
    const send = async (chunk: Item[]): Promise<boolean[]> => {
      const answer =
        (await this.#lean<BatchExecuteStatementOutput>('BatchExecuteStatement', inputOf(chunk, toJson))) ??
        (await this.#client.send(new BatchExecuteStatementCommand(inputOf(chunk, (value) => value))).catch((error) => {
          if (!NO_PARTIQL.some((name) => isAwsError(error, name))) throw error;
        }));
      const responses = answer?.Responses ?? [];
      return chunk.map((_, at) => at < responses.length && !responses[at]!.Error);
    };
    return (await inParallel(chunksOf(items, 25), CONCURRENCY, send)).flat();
  }

  /** Gives the item as it is afterwards, or as it was before. */
  update(key: Item, change: string, expressions: Expressions, gives: 'NEW' | 'OLD' = 'NEW'): Promise<Item | null> {
    const input = { ...this.#write(expressions, change), Key: key, UpdateExpression: change };
    return unlessRefused(this.#client.send(new UpdateItemCommand({ ...input, ReturnValues: `ALL_${gives}` })));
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
