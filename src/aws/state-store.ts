import { randomUUID } from 'node:crypto';
import type { StateEntry, StateStore } from '../pipeline/ports.js';
import { digest } from '../review/identity.js';
import { PARTITIONS } from './names.js';
import { type Item, keyOf, pack, type Table, unpack } from './table.js';

// An id may hold a subject, which can be longer than a sort key.
const stateKey = (kind: string, id: string): Item => keyOf(PARTITIONS.state + kind, digest([id]));

function entryIn(item: Item): StateEntry {
  return { id: item.id!.S!, value: unpack(item.body!.B!), version: Number(item.version!.N) };
}

export function dynamoState(table: Table): StateStore {
  return {
    async get(kind, id) {
      const item = await table.get(stateKey(kind, id));
      return item ? entryIn(item) : null;
    },

    async put(kind, id, value, version) {
      // If an answer is lost the SDK repeats the write, which must not be taken for someone else's.
      const writer = { S: randomUUID() };
      const item = { id: { S: id }, body: { B: pack(value ?? null) }, version: { N: String(version + 1) }, writer };
      const replaced = await table.put(
        { ...stateKey(kind, id), ...item },
        {
          condition: `${version === 0 ? 'attribute_not_exists(#version)' : '#version = :version'} OR #writer = :writer`,
          values: { ':writer': writer, ...(version !== 0 && { ':version': { N: String(version) } }) },
        },
      );
      return replaced !== null;
    },

    async list(kind) {
      return (await table.partition(PARTITIONS.state + kind)).map(entryIn).sort((a, b) => (a.id < b.id ? -1 : 1));
    },
  };
}
