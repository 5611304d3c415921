// A model is one standard ONNX file. What inference needs besides the graph travels in its metadata.
import { createHash } from 'node:crypto';
import { NewerFormatError, UserError } from '../errors.js';

/** Covers the metadata, the graph's inputs and outputs, and how text becomes features. */
export const MODEL_FORMAT = 1;

export const MODEL_KINDS = ['lstm', 'nb', 'lr'] as const;
export type ModelKind = (typeof MODEL_KINDS)[number];

export interface ModelSettings {
  kind: ModelKind;
  /** The neutral probability is multiplied by this before the largest is chosen. */
  neutralWeight: number;
  /** The hash of the feature in each row of the weights, from row 1. Row 0 is all zeros. */
  vocabulary: Int32Array;
}

export interface ModelFile extends ModelSettings {
  checksum: string;
}

const PREFIX = 'reviewpulse.';
const SETTINGS = ['kind', 'neutralWeight', 'vocabulary'] as const;
const GRAPH_FIELD = 7;
const METADATA_FIELD = 14;

export const MODEL_REMEDY = 'Use a shipped model (lstm, nb or lr), or a file written by `reviewpulse train`.';

/** The metadata to store beside an encoded graph. */
export function metadataOf(graph: Uint8Array, settings: ModelSettings): { key: string; value: string }[] {
  const { buffer, byteOffset, byteLength } = settings.vocabulary;
  const values = [
    settings.kind,
    String(settings.neutralWeight),
    Buffer.from(buffer, byteOffset, byteLength).toString('base64'),
  ];
  return [
    { key: `${PREFIX}format`, value: String(MODEL_FORMAT) },
    ...SETTINGS.map((name, index) => ({ key: PREFIX + name, value: values[index]! })),
    { key: `${PREFIX}checksum`, value: checksumOf(graph, values) },
  ];
}

/** Reads and checks a model's metadata. `name` is for errors. */
export function parseModelFile(bytes: Buffer, name: string): ModelFile {
  const refusal = (problem: string): UserError =>
    new UserError(`The model ${name} ${problem}.`, { remedy: MODEL_REMEDY });
  const fields = fieldsOf(bytes);
  const graph = fields?.find(([number]) => number === GRAPH_FIELD)?.[1];
  if (!fields || !graph) throw refusal('is damaged, or is not an ONNX file');

  const metadata = new Map<string | undefined, string | undefined>();
  for (const [, entry] of fields.filter(([number]) => number === METADATA_FIELD)) {
    const [key, value] = fieldsOf(entry)?.map(([, text]) => text.toString()) ?? [];
    metadata.set(key, value);
  }
  const format = Number(metadata.get(`${PREFIX}format`));
  if (!(format >= 1)) throw refusal('is damaged, or was not written by reviewpulse');
  if (format > MODEL_FORMAT) throw new NewerFormatError(`The model ${name}`, format, MODEL_FORMAT);

  const values = SETTINGS.map((setting) => metadata.get(PREFIX + setting) ?? '');
  const checksum = checksumOf(graph, values);
  if (checksum !== metadata.get(`${PREFIX}checksum`)) throw refusal('is damaged: its checksum does not match');
  const kind = MODEL_KINDS.find((known) => known === values[0]);
  if (!kind) throw refusal('is of a kind that this release cannot run');
  const vocabulary = new Int32Array(new Uint8Array(Buffer.from(values[2]!, 'base64')).buffer);
  return { kind, neutralWeight: Number(values[1]), vocabulary, checksum };
}

function checksumOf(graph: Uint8Array, values: string[]): string {
  return createHash('sha256').update(graph).update(values.join('\n')).digest('hex');
}

/**
 * The length-delimited fields of a Protocol Buffers message, or undefined if it is not one. A full decoder would add
 * its loading time to every cold start, and could not give back the graph's bytes for the checksum.
 */
function fieldsOf(bytes: Buffer): [number, Buffer][] | undefined {
  let at = 0;
  const varint = (): number => {
    let value = 0;
    for (let scale = 1; at < bytes.length; scale *= 128) {
      const byte = bytes[at++]!;
      value += (byte & 127) * scale;
      if (byte < 128) return value;
    }
    return Number.NaN;
  };
  const fields: [number, Buffer][] = [];
  while (at < bytes.length) {
    const tag = varint();
    const length = varint();
    if (tag % 8 === 0 && tag > 0 && length >= 0) continue;
    if (tag % 8 !== 2 || !(at + length <= bytes.length)) return undefined;
    fields.push([tag >>> 3, bytes.subarray(at, at + length)]);
    at += length;
  }
  return fields;
}
