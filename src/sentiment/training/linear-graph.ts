import type { ModelSettings } from '../model-file.js';
import type { Calibration } from './calibration.js';
import { FLOAT, Graph, INT32, quantize } from './onnx-graph.js';

/**
 * Writes `nb` or `lr`: three weights for each feature, summed over a text, divided by the root of the number of
 * features, then calibrated. The texts of a batch lie end to end and each sum is the difference of two running totals.
 * So nothing is padded, and as the totals are integers, a text's sum is exact whatever its neighbours.
 */
export function encodeLinearModel(weights: Float32Array, calibration: Calibration, settings: ModelSettings): Buffer {
  const { values, scales } = quantize(weights);
  const graph = new Graph();
  const features = graph.input('features', ['features']);
  const first = graph.input('first', ['texts']);
  const last = graph.input('last', ['texts']);

  const table = graph.constant('weights', values, [values.length / 3, 3]);
  const rows = graph.node('Cast', [graph.node('Gather', [table, features])], { to: INT32 });
  const totals = graph.node('CumSum', [rows, graph.constant('axis', Int32Array.of(0), [])]);
  const before = graph.node('Sub', [graph.node('Gather', [totals, first]), graph.node('Gather', [rows, first])]);
  const sums = graph.node('Cast', [graph.node('Sub', [graph.node('Gather', [totals, last]), before])], { to: FLOAT });

  const counts = graph.node('Add', [graph.node('Sub', [last, first]), graph.constant('one', Int32Array.of(1))]);
  const roots = graph.node('Sqrt', [graph.node('Cast', [counts], { to: FLOAT })]);
  const scores = graph.node('Div', [sums, graph.node('Unsqueeze', [roots, graph.integers(1)])]);

  const matrix = calibration.matrix.map((value) => value * scales[0]!);
  return graph.finish(scores, { ...calibration, matrix }, settings);
}
