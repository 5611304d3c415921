// Turns the trainer's output into the model file.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SENTIMENTS, sentimentOfStars } from '../../src/review/record.js';
import {
  type Calibration,
  chooseNeutralWeight,
  confusionOf,
  fitCalibration,
  type Scored,
} from '../../src/sentiment/training/calibration.js';
import { encodeLstmModel } from '../../src/sentiment/training/lstm-graph.js';
import { PROBES } from './lstm-dataset.js';

/** What the trainer computed, in floating point, for a test to hold the model file to. */
export interface Reference {
  calibration: Calibration;
  probes: { text: string; logits: number[] }[];
}

export interface Export {
  model: Buffer;
  reference: Reference;
  /** The accuracy of the trainer's own output on each tuning group, before quantizing. */
  accuracies: number[];
}

export function exportLstm(folder: string): Export {
  const bytes = (name: string): ArrayBuffer => new Uint8Array(readFileSync(join(folder, name))).buffer;
  const integers = (name: string): Int32Array => new Int32Array(bytes(`${name}.i32`));
  const floats = (name: string): Float32Array => new Float32Array(bytes(`${name}.f32`));

  const [logits, stars, sources] = [floats('tuning.logits'), integers('tuning.stars'), integers('tuning.sources')];
  const groups = [...new Set(sources)].map((source): Scored => {
    const [first, end] = [sources.indexOf(source), sources.lastIndexOf(source) + 1];
    const labels = stars.slice(first, end).map((rating) => SENTIMENTS.indexOf(sentimentOfStars(rating)));
    return { scores: logits.subarray(3 * first, 3 * end), labels };
  });
  const calibration = fitCalibration(groups, 'temperature');
  // The LSTM is more accurate than the linear models, and spends some of that on finding neutral reviews.
  const neutralWeight = chooseNeutralWeight(groups, calibration, 2);

  const probeLogits = floats('probes.logits');
  const probes = [...integers('probes.rows')].map((row, at) => ({
    text: PROBES[row]!,
    logits: [...probeLogits.subarray(3 * at, 3 * at + 3)],
  }));
  return {
    model: encodeLstmModel(floats, calibration, { kind: 'lstm', neutralWeight, vocabulary: integers('vocabulary') }),
    reference: { calibration, probes },
    accuracies: groups.map((group) => confusionOf(group, calibration, neutralWeight).accuracy()),
  };
}
