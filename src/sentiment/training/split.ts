import { UserError } from '../../errors.js';
import { SENTIMENTS } from '../../review/record.js';
import type { Example } from '../evaluation.js';
import { lotOf } from './random.js';

export interface Split {
  training: Example[];
  /** For the calibration and the decision rule. */
  tuning: Example[];
  test: Example[];
}

const LEAST_EXAMPLES = 20;
/** Texts this long are alike only when one is a copy of the other. */
const COPY_LENGTH = 40;

/**
 * 80, 10 and 10 parts in a hundred of each sentiment. Copies of a long review stay together, so that the test is not
 * of memory; short ones such as "good" are spread over all three parts, as they are in life.
 */
export function splitExamples(examples: readonly Example[], seed: number): Split {
  const split: Split = { training: [], tuning: [], test: [] };
  const present = SENTIMENTS.filter((_, label) => examples.some((example) => example.label === label));
  if (examples.length < LEAST_EXAMPLES) {
    throw new UserError(
      `Training needs at least ${LEAST_EXAMPLES} rated or labelled reviews; there are ${examples.length}.`,
      {
        remedy: 'Add more files. It takes a few thousand reviews to beat the shipped models.',
      },
    );
  }
  if (present.length < 2) {
    throw new UserError(`Every review is ${present[0]}, so there is no difference to learn.`, {
      remedy: 'Add reviews of another sentiment.',
    });
  }
  for (const label of SENTIMENTS.keys()) {
    const drawn = examples
      .filter((example) => example.label === label)
      .map((example, at) => ({
        example,
        lot: lotOf(example.text.length < COPY_LENGTH ? String(at) : example.text, seed),
      }))
      .sort((one, other) => one.lot - other.lot);
    let part = split.training;
    drawn.forEach(({ example, lot }, at) => {
      const share = at / drawn.length;
      if (lot !== drawn[at - 1]?.lot && share >= 0.8) part = share >= 0.9 ? split.test : split.tuning;
      part.push(example);
    });
  }
  if (split.tuning.length === 0 || split.test.length === 0) {
    throw new UserError('There are too few different reviews to keep some back for testing.', {
      remedy: 'Add more reviews: copies of one text count once.',
    });
  }
  return split;
}
