import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import proto from 'onnx-proto';
import { describe, expect, it } from 'vitest';
import type { Reference } from '../../scripts/models/export-lstm.js';
import { describeShipped, MANIFEST } from '../../scripts/models/manifest.js';
import { NewerFormatError, UserError } from '../../src/errors.js';
import { packagePath } from '../../src/package-root.js';
import { chunkAt, loadClassifier, modelPath, openClassifier } from '../../src/sentiment/classifier.js';
import { MODEL_FORMAT, MODEL_KINDS } from '../../src/sentiment/model-file.js';
import { hashOf } from '../../src/text/hash.js';
import { scratch } from '../support/cli.js';
import { expectTrainerOutput } from '../support/lstm-reference.js';

const CLEAR = {
  'Wonderful app, so easy to use': 'positive',
  'Worst service ever, they stole my money': 'negative',
  'Terbaik, sangat memudahkan urusan harian': 'positive',
  'Teruk betul, langsung tak boleh guna': 'negative',
  'Mantap, pengirimannya cepat banget': 'positive',
  'Aplikasi sampah, error terus': 'negative',
  非常好用: 'positive',
  垃圾软件: 'negative',
};
const WORDS = 'good bad not tak bagus app slow the 👍 😡 很 好 zzqv , . refund love'.split(' ');
const review = fc.array(fc.constantFrom(...WORDS), { maxLength: 5 }).map((words) => words.join(' '));

describe.each(MODEL_KINDS)('the shipped %s', (name) => {
  const loading = loadClassifier(name);

  it('labels clear reviews in four languages', async () => {
    const predictions = await (await loading).classify(Object.keys(CLEAR));
    expect(predictions.map(({ sentiment }) => sentiment)).toEqual(Object.values(CLEAR));
  });

  it('has no opinion of text in which it knows nothing', async () => {
    const predictions = await (await loading).classify(['', '  ', '...?!', 'qzvkj wjqpx', 'xqzvk', 'ᚠᚢᚦᚨ']);
    for (const prediction of predictions)
      expect(prediction).toMatchObject({ sentiment: 'neutral', confidence: 0.3334 });
  });

  it('gives any text probabilities that sum to 1, whatever its neighbours', async () => {
    const classifier = await loading;
    await fc.assert(
      fc.asyncProperty(fc.array(fc.oneof(review, fc.string({ unit: 'binary' })), { size: 'medium' }), async (texts) => {
        for (const [index, { sentiment, confidence, probabilities }] of (await classifier.classify(texts)).entries()) {
          const [alone] = await classifier.classify([texts[index]!]);
          expect(alone!.sentiment).toBe(sentiment);
          expect(alone!.confidence).toBeCloseTo(confidence, 3);
          expect(confidence).toBe(probabilities[sentiment]);
          expect(probabilities.negative + probabilities.neutral + probabilities.positive).toBeCloseTo(1, 6);
        }
      }),
      { seed: 1, numRuns: 10 },
    );
  });

  it('reads each of two words that share a hash as itself, whichever came first', async () => {
    const texts = ['the excellentfvwgf', 'the terriblevmlfh'];
    expect(hashOf('excellentfvwgf')).toBe(hashOf('terriblevmlfh'));
    const inOrder = await (await loadClassifier(name)).classify(texts);
    const reversed = await (await loadClassifier(name)).classify(texts.toReversed());
    expect(reversed.toReversed()).toEqual(inOrder);
    expect(inOrder[0]).not.toEqual(inOrder[1]);
  });

  it('keeps order over many batches, and over calls made at once', async () => {
    const classifier = await loading;
    const texts = Array.from({ length: 9000 }, (_, index) => ['excellent', '', 'useless rubbish'][index % 3]!);
    const [forwards, backwards] = await Promise.all([
      classifier.classify(texts),
      classifier.classify(texts.toReversed()),
    ]);
    const expected = texts.map((_, index) => ['positive', 'neutral', 'negative'][index % 3]);
    expect(forwards.map(({ sentiment }) => sentiment)).toEqual(expected);
    expect(backwards.map(({ sentiment }) => sentiment)).toEqual(expected.toReversed());
  });

  it('keeps order when long texts end a chunk early', async () => {
    const long = (word: string) => `${word} `.repeat(40_000);
    const texts = [long('excellent'), 'useless', long('useless'), long('excellent'), '', 'useless', long('excellent')];
    const classifier = await loading;
    expect(chunkAt(texts, 0).length).toBeLessThan(texts.length);
    const alone = await Promise.all(texts.map((text) => classifier.classify([text])));
    expect(await classifier.classify(texts)).toEqual(alone.flat());
  });

  it('reads the end of a very long review', async () => {
    const filler = 'I opened it on my phone on the train this morning. '.repeat(20_000);
    const ends = ['Terrible, useless, the worst scam ever. Uninstalled.', 'Excellent, I love it, highly recommended!'];
    const predictions = await (await loading).classify(ends.map((end) => filler + end));
    expect(predictions.map(({ sentiment }) => sentiment)).toEqual(['negative', 'positive']);
  });

  it('answers the same under WebAssembly', async () => {
    const wasm = await loadClassifier(name, { runtime: 'wasm' });
    const expected = await (await loading).classify(Object.keys(CLEAR));
    expect(wasm.runtime).toBe('wasm');
    expect(await wasm.classify(Object.keys(CLEAR))).toMatchObject(
      expected.map(({ sentiment, confidence }) => ({ sentiment, confidence: expect.closeTo(confidence, 3) })),
    );
  });
});

it('answers the same after meeting more words than it remembers', async () => {
  const classifier = await loadClassifier('nb');
  const before = await classifier.classify(Object.keys(CLEAR));
  await classifier.classify(
    Array.from({ length: 1100 }, (_, row) => Array.from({ length: 100 }, (_, at) => row * 100 + at).join(' ')),
  );
  expect(await classifier.classify(Object.keys(CLEAR))).toEqual(before);
});

it('holds the shipped LSTM to the output of its trainer', async () => {
  const reference: Reference = JSON.parse(readFileSync(packagePath('models/training/reference.data.json'), 'utf8'));
  await expectTrainerOutput(await loadClassifier('lstm'), reference);
});

it('lists the shipped models truly in the manifest', () => {
  expect(JSON.parse(readFileSync(MANIFEST, 'utf8'))).toEqual(describeShipped());
});

it('ships at most 25 MB of models, with their weights in 8 bits', () => {
  expect(MODEL_KINDS.reduce((total, name) => total + statSync(modelPath(name)).size, 0)).toBeLessThan(25e6);
  for (const name of MODEL_KINDS) {
    const { initializer } = proto.onnx.ModelProto.decode(readFileSync(modelPath(name))).graph!;
    const matrices = initializer!.filter(
      ({ dims }) => dims!.filter((size) => Number(size) > 2).length > 1 && Number(dims![0]) !== 3,
    );
    expect(new Set(matrices.map(({ dataType }) => dataType))).toEqual(new Set([proto.onnx.TensorProto.DataType.INT8]));
  }
});

describe('a model file', () => {
  const bytes = readFileSync(modelPath('nb'));
  const edited = (edit: (model: proto.onnx.ModelProto) => void) => {
    const model = proto.onnx.ModelProto.decode(bytes);
    edit(model);
    return Buffer.from(proto.onnx.ModelProto.encode(model).finish());
  };
  const flipped = (at: number) => {
    const copy = Buffer.from(bytes);
    copy[at]! ^= 1;
    return copy;
  };

  it('works from any folder, and is named by its file', async () => {
    const path = join(scratch(), 'mine.onnx');
    writeFileSync(path, bytes);
    expect(await loadClassifier(path)).toMatchObject({
      name: 'mine.onnx',
      checksum: (await loadClassifier('nb')).checksum,
    });
  });

  it.each([
    ['empty', () => Buffer.alloc(0), /not an ONNX file/],
    ['text', () => Buffer.from('version https://git-lfs.github.com/spec/v1\n'), /not an ONNX file/],
    ['cut short', () => bytes.subarray(0, -1000), /damaged/],
    ['wrong in one weight', () => flipped(50_000), /checksum/],
    ['wrong in one word', () => flipped(bytes.length - 50_000), /checksum/],
    ["someone else's", () => edited((model) => model.metadataProps.splice(0)), /not written by reviewpulse/],
  ])('is refused when %s', async (_, make, message) => {
    const opening = openClassifier(make(), 'mine.onnx');
    await expect(opening).rejects.toThrow(UserError);
    await expect(opening).rejects.toThrow(message);
  });

  it('is refused when a later release wrote it', async () => {
    const newer = edited((model) => {
      model.metadataProps.find(({ key }) => key === 'reviewpulse.format')!.value = String(MODEL_FORMAT + 1);
    });
    await expect(openClassifier(newer, 'mine.onnx')).rejects.toThrow(NewerFormatError);
  });

  it('is reported when it is missing or misnamed', async () => {
    await expect(loadClassifier(join(scratch(), 'gone.onnx'))).rejects.toThrow(/gone\.onnx does not exist/);
    await expect(loadClassifier('bert')).rejects.toThrow(/no model named "bert"/);
  });
});
