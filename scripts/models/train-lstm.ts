// Trains the shipped `lstm`: npm run train:lstm -- CORPUS [flags of models/training/train.py]
import { writeFileSync } from 'node:fs';
import { packagePath } from '../../src/package-root.js';
import { openClassifier } from '../../src/sentiment/classifier.js';
import { evaluate } from '../../src/sentiment/evaluation.js';
import { readCorpus } from './corpus.js';
import { exportLstm } from './export-lstm.js';
import { writeDataset } from './lstm-dataset.js';
import { ship } from './manifest.js';
import { runTrainer } from './trainer.js';

const [corpusFolder, ...flags] = process.argv.slice(2);
const folder = packagePath('.cache/training/lstm');
const corpus = readCorpus(corpusFolder);
writeDataset(corpus, folder);
runTrainer(folder, flags);

const { model, reference } = exportLstm(folder);
const classifier = await openClassifier(model, 'lstm');
for (const [group, reviews] of corpus.tuning) {
  const { accuracy, macroF1 } = await evaluate(classifier, reviews);
  console.log(`Tuning group ${group}: accuracy ${accuracy.toFixed(4)}, macro F1 ${macroF1.toFixed(3)}`);
}
ship('lstm', model);
writeFileSync(packagePath('models/training/reference.data.json'), `${JSON.stringify(reference, null, 2)}\n`);
