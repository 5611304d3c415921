// Trains the shipped `nb` and `lr`: npm run train:linear -- CORPUS
import { writeFileSync } from 'node:fs';
import { modelPath } from '../../src/sentiment/classifier.js';
import { trainLinear } from '../../src/sentiment/training/linear.js';
import { readCorpus } from './corpus.js';

const { training, tuning } = readCorpus(process.argv[2]);
const examples = training.filter((review) => !review.skewed || review.group !== 'english-skewed');
for (const kind of ['nb', 'lr'] as const) {
  writeFileSync(modelPath(kind), trainLinear(examples, [...tuning.values()], { kind, seed: 1 }));
  console.log(`Wrote ${modelPath(kind)}`);
}
