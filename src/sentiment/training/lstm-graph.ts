import type { ModelSettings } from '../model-file.js';
import { PIECES } from '../pieces.js';
import type { Calibration } from './calibration.js';
import { FLOAT, Graph, quantize } from './onnx-graph.js';

/** The trainer's tensors, flat and by their PyTorch names. */
export type LstmWeights = (name: string) => Float32Array;

/**
 * Writes the network of `models/training/network.py`, with every weight matrix in 8 bits.
 * The sums are done in floating point. ONNX Runtime's integer LSTM picks its scale from the whole batch, which would
 * make a review's score depend on its neighbours, and it can saturate on processors without VNNI.
 */
export function encodeLstmModel(weights: LstmWeights, calibration: Calibration, settings: ModelSettings): Buffer {
  const rows = settings.vocabulary.length + 1;
  const width = weights('vectors').length / rows;
  const units = weights('lstm.bias_ih_l0').length / 4;
  const graph = new Graph();
  const pieces = graph.input('pieces', ['distinct', PIECES]);
  const tokens = graph.input('tokens', ['steps', 'texts']);

  // Cast and Mul, not DequantizeLinear: the runtime folds these into constants when it loads the model.
  const matrix = (name: string, floats: Float32Array, dims: number[]): string => {
    const { values, scales } = quantize(floats, dims.at(-1));
    const cast = graph.node('Cast', [graph.constant(name, values, dims)], { to: FLOAT });
    return graph.node('Mul', [cast, graph.constant(`${name}.scales`, scales, [...dims.slice(0, -1), 1])]);
  };
  const dense = (name: string, input: string, outputs: number): string => {
    const inputs = weights(`${name}.weight`).length / weights(`${name}.bias`).length;
    const weight = matrix(name, weights(`${name}.weight`).subarray(0, outputs * inputs), [outputs, inputs]);
    const bias = graph.constant(`${name}.bias`, weights(`${name}.bias`).subarray(0, outputs));
    return graph.node('Gemm', [input, weight, bias], { transB: 1 });
  };
  /** Both directions' tensors, with PyTorch's gates (input, forget, cell, output) in ONNX's order. */
  const gates = (...names: string[]): Float32Array =>
    Float32Array.from(
      ['l0', 'l0_reverse'].flatMap((direction) =>
        names.flatMap((name) => {
          const all = weights(`lstm.${name}_${direction}`);
          return [0, 3, 1, 2].flatMap((gate) => [
            ...all.subarray((gate * all.length) / 4, ((gate + 1) * all.length) / 4),
          ]);
        }),
      ),
    );

  // The table stays in 8 bits in memory. Multiplying by the rows' scales also sums each token's pieces.
  const table = quantize(weights('vectors'), width);
  const picked = graph.node('Gather', [graph.constant('vectors', table.values, [rows, width]), pieces]);
  const scales = graph.node('Gather', [graph.constant('vectors.scales', table.scales), pieces]);
  const summed = graph.node('MatMul', [
    graph.node('Unsqueeze', [scales, graph.integers(1)]),
    graph.node('Cast', [picked], { to: FLOAT }),
  ]);
  const steps = graph.node('Gather', [graph.node('Squeeze', [summed, graph.integers(1)]), tokens]);

  const [states, ends] = graph.nodeWithOutputs(
    2,
    'LSTM',
    [
      steps,
      matrix('lstm.input', gates('weight_ih'), [2, 4 * units, width]),
      matrix('lstm.recurrent', gates('weight_hh'), [2, 4 * units, units]),
      graph.constant('lstm.bias', gates('bias_ih', 'bias_hh'), [2, 8 * units]),
    ],
    { direction: 'bidirectional', hidden_size: units },
  );
  const maxima = graph.node('ReduceMax', [states!], { axes: [0], keepdims: 0 });
  const byText = graph.node('Transpose', [graph.node('Concat', [maxima, ends!], { axis: 0 })], { perm: [1, 0, 2] });
  const hidden = dense('hidden', graph.node('Flatten', [byText]), weights('hidden.bias').length);
  // The outputs for the stars serve only in training.
  return graph.finish(dense('output', graph.node('Relu', [hidden]), 3), calibration, settings);
}
