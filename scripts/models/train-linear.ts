// Trains the shipped `nb` and `lr`: npm run train:linear -- CORPUS
import { trainLinear } from '../../src/sentiment/training/linear.js';
import { readCorpus } from './corpus.js';
import { ship } from './manifest.js';

const { training, tuning } = readCorpus(process.argv[2]);
// Whole star ratings are missing from much of this file, and a linear model has no way to allow for that.
const examples = training.filter((review) => review.group !== 'english-skewed');
for (const kind of ['nb', 'lr'] as const) ship(kind, trainLinear(examples, [...tuning.values()], { kind, seed: 1 }));
