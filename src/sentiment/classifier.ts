import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { codeOf, messageOf, UserError } from '../errors.js';
import { packagePath } from '../package-root.js';
import { HashIndex } from '../text/hash.js';
import { BagEncoder, type Bags } from './bags.js';
import { MODEL_KINDS, MODEL_REMEDY, type ModelFile, parseModelFile } from './model-file.js';
import { PIECES } from './pieces.js';
import { noOpinion, type Prediction, predictionAt } from './prediction.js';
import { type Inputs, loadRuntime, type RuntimeName, type RuntimeOptions } from './runtime.js';
import { SequenceEncoder } from './sequences.js';

export type { Prediction } from './prediction.js';
export type ClassifierOptions = RuntimeOptions;

export interface Classifier {
  /** A shipped model's name, or the name of the model's file. */
  name: string;
  /** One prediction for each text, in order. Give it many texts at once: it forms its own batches. */
  classify(texts: readonly string[]): Promise<Prediction[]>;
}

export interface LoadedClassifier extends Classifier {
  runtime: RuntimeName;
  /** Identifies the weights, vocabulary and decision rule. */
  checksum: string;
}

/** One call of the ONNX graph. Row `i` of its output is for text `members[i]`. */
export interface Batch {
  members: ArrayLike<number>;
  inputs: Inputs;
}

const CHUNK_TEXTS = 8192;
const CHUNK_CHARACTERS = 1_000_000;
/** Few enough for a linear graph's running totals to stay in the processor's cache. */
const BAGS_PER_BATCH = 2048;

/** The file of a shipped model's name, or of a path ending in `.onnx`. */
export function modelPath(model: string): string {
  if (MODEL_KINDS.some((name) => name === model)) return packagePath('models/onnx', `${model}.onnx`);
  if (model.endsWith('.onnx')) return model;
  throw new UserError(`There is no model named "${model}".`, {
    remedy: 'Choose lstm, nb or lr, or give the path of an .onnx file written by `reviewpulse train`.',
  });
}

/** Loads `lstm`, `nb`, `lr`, or the path of an `.onnx` file written by `reviewpulse train`. */
export async function loadClassifier(model: string, options: ClassifierOptions = {}): Promise<LoadedClassifier> {
  const path = modelPath(model);
  const bytes = await readFile(path).catch((cause: unknown) => {
    const problem = codeOf(cause) === 'ENOENT' ? 'does not exist.' : `cannot be read: ${messageOf(cause)}`;
    throw new UserError(`The model ${path} ${problem}`, { remedy: MODEL_REMEDY, cause });
  });
  return openClassifier(bytes, model, options);
}

/** Loads a model that is already in memory. */
export async function openClassifier(
  bytes: Buffer,
  model: string,
  options: ClassifierOptions = {},
): Promise<LoadedClassifier> {
  const file = parseModelFile(bytes, model);
  const runtime = await loadRuntime(options);
  const session = await runtime.open(bytes).catch((cause: unknown) => {
    throw new UserError(`The model ${model} cannot be run: ${messageOf(cause)}`, { remedy: MODEL_REMEDY, cause });
  });
  const batchesOf = batcherFor(file);
  const { neutralWeight, checksum } = file;

  async function classify(texts: readonly string[]): Promise<Prediction[]> {
    const predictions = new Array<Prediction | undefined>(texts.length).fill(undefined);
    for (let first = 0; first < texts.length; ) {
      const chunk = chunkAt(texts, first);
      for (const { members, inputs } of batchesOf(chunk))
        scatter(await session.run(inputs), members, first, predictions);
      first += chunk.length;
    }
    return predictions.map((prediction) => prediction ?? noOpinion(neutralWeight));
  }

  function scatter(output: Float32Array, members: Batch['members'], first: number, all: unknown[]): void {
    for (let row = 0; row < members.length; row++)
      all[first + members[row]!] = predictionAt(output, row, neutralWeight);
  }

  return { name: basename(model), runtime: runtime.name, checksum, classify };
}

/** The texts from `first` on that are encoded together, which bounds memory however many are given. */
export function chunkAt(texts: readonly string[], first: number): string[] {
  const last = Math.min(first + CHUNK_TEXTS, texts.length);
  let end = first;
  for (let characters = 0; end < last && characters < CHUNK_CHARACTERS; end++) characters += texts[end]!.length;
  return texts.slice(first, end);
}

/** How a model's texts become its graph's inputs. Texts in which it knows nothing are in no batch. */
export function batcherFor({ kind, vocabulary }: ModelFile): (texts: readonly string[]) => Batch[] {
  const index = HashIndex.of(vocabulary);
  if (kind === 'lstm') {
    const encoder = new SequenceEncoder(index);
    return (texts) =>
      encoder.batches(texts).map(({ members, length, pieces, tokens }) => ({
        members,
        inputs: {
          pieces: { data: pieces, shape: [pieces.length / PIECES, PIECES] },
          tokens: { data: tokens, shape: [length, members.length] },
        },
      }));
  }
  const encoder = new BagEncoder(index, { backOff: kind === 'nb' });
  return (texts) => {
    const bags = encoder.encode(texts);
    const batches: Batch[] = [];
    for (let first = 0; first < texts.length; first += BAGS_PER_BATCH) {
      const batch = bagBatch(bags, first, Math.min(first + BAGS_PER_BATCH, texts.length));
      if (batch.members.length > 0) batches.push(batch);
    }
    return batches;
  };
}

function bagBatch({ rows, offsets }: Bags, from: number, to: number): Batch {
  const members: number[] = [];
  for (let text = from; text < to; text++) if (offsets[text + 1]! > offsets[text]!) members.push(text);
  const start = offsets[from]!;
  const column = (data: Int32Array): Inputs[string] => ({ data, shape: [data.length] });
  const inputs = {
    features: column(rows.subarray(start, offsets[to])),
    first: column(new Int32Array(members.map((text) => offsets[text]! - start))),
    last: column(new Int32Array(members.map((text) => offsets[text + 1]! - 1 - start))),
  };
  return { members, inputs };
}
