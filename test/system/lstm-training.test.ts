import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { readCorpus } from '../../scripts/models/corpus.js';
import { exportLstm } from '../../scripts/models/export-lstm.js';
import { writeDataset } from '../../scripts/models/lstm-dataset.js';
import { runTrainer } from '../../scripts/models/trainer.js';
import { openClassifier } from '../../src/sentiment/classifier.js';
import { evaluate } from '../../src/sentiment/evaluation.js';
import { scratch } from '../support/cli.js';
import { expectTrainerOutput } from '../support/lstm-reference.js';
import { ratedReviews } from '../support/rated-reviews.js';

// PyTorch is a download of gigabytes, so this runs only where PYTHON names an interpreter that has it.
it.runIf(process.env.PYTHON)('trains an LSTM in PyTorch whose ONNX file gives the same answers', async () => {
  const folder = scratch();
  const rows = ratedReviews(4000).map((row, at) =>
    JSON.stringify({ ...row, id: `shop-${at}`, subject: 'shop', lang: 'en' }),
  );
  mkdirSync(join(folder, 'corpus'));
  writeFileSync(join(folder, 'corpus/malaysia.jsonl.gz'), gzipSync(rows.join('\n')));
  const corpus = readCorpus(join(folder, 'corpus'));

  writeDataset(corpus, folder);
  runTrainer(folder, ['--width', '24', '--units', '16', '--rate', '0.02', '--teachers', '1']);
  const { model, reference } = exportLstm(folder);

  const classifier = await openClassifier(model, 'small.onnx');
  await expectTrainerOutput(classifier, reference);
  expect((await evaluate(classifier, corpus.tuning.get('malaysia')!)).macroF1).toBeGreaterThan(0.95);
});
