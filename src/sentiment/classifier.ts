import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { codeOf, messageOf, UserError } from '../errors.js';
import { packagePath } from '../package-root.js';
import { HashIndex } from '../text/hash.js';
import { BagEncoder } from './bags.js';
import { MODEL_KINDS, MODEL_REMEDY, type ModelFile, parseModelFile } from './model-file.js';
import { PIECES } from './pieces.js';
import { type Prediction, predictionsOf, withNoOpinion } from './prediction.js';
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

/** Texts are encoded this many at a time, which bounds memory however many are given. */
export const CHUNK = { lstm: 8192, nb: 2048, lr: 512 };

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
  const { kind, neutralWeight, checksum } = file;

  async function classify(texts: readonly string[]): Promise<Prediction[]> {
    const predictions: Prediction[] = [];
    for (let first = 0; first < texts.length; first += CHUNK[kind]) {
      const some = texts.slice(first, first + CHUNK[kind]);
      const probabilities = withNoOpinion(some.length);
      for (const { members, inputs } of batchesOf(some)) scatter(await session.run(inputs), members, probabilities);
      predictions.push(...predictionsOf(probabilities, neutralWeight));
    }
    return predictions;
  }

  return { name: basename(model), runtime: runtime.name, checksum, classify };
}

/** Copies a batch's rows of three to its members' places. */
function scatter(output: Float32Array, members: Batch['members'], all: Float32Array): void {
  for (let row = 0; row < members.length; row++) {
    for (let label = 0; label < 3; label++) all[3 * members[row]! + label] = output[3 * row + label]!;
  }
}

/** How a model's texts become its graph's inputs. Texts in which it knows nothing are in no batch. */
export function batcherFor({ kind, vocabulary }: ModelFile): (texts: readonly string[]) => Batch[] {
  const index = HashIndex.of(vocabulary);
  if (kind === 'lstm') {
    const encoder = new SequenceEncoder((hash) => index.find(hash));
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
    const { rows, offsets } = encoder.encode(texts);
    const members: number[] = [];
    for (let text = 0; text < texts.length; text++) if (offsets[text + 1]! > offsets[text]!) members.push(text);
    const column = (data: Int32Array): Inputs[string] => ({ data, shape: [data.length] });
    const inputs = {
      features: column(rows),
      first: column(new Int32Array(members.map((text) => offsets[text]!))),
      last: column(new Int32Array(members.map((text) => offsets[text + 1]! - 1))),
    };
    return members.length > 0 ? [{ members, inputs }] : [];
  };
}
