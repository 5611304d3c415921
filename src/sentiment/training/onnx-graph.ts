import proto, { type onnx as Onnx } from 'onnx-proto';
import { type ModelSettings, metadataOf } from '../model-file.js';
import { OUTPUT } from '../runtime.js';
import type { Calibration } from './calibration.js';

const { onnx } = proto;
const { DataType } = onnx.TensorProto;
const { AttributeType } = onnx.AttributeProto;

export const FLOAT = DataType.FLOAT;
export const INT32 = DataType.INT32;

type Values = Float32Array | Int8Array | Int32Array | BigInt64Array;
type Attribute = number | number[] | string;
type Shape = (number | string)[];

/** Builds an ONNX graph of standard operators. Each method returns the name of the value it adds. */
export class Graph {
  private readonly inputs: Onnx.IValueInfoProto[] = [];
  private readonly constants: Onnx.ITensorProto[] = [];
  private readonly nodes: Onnx.INodeProto[] = [];

  input(name: string, shape: Shape): string {
    this.inputs.push(valueInfo(name, INT32, shape));
    return name;
  }

  constant(name: string, values: Values, dims: number[] = [values.length]): string {
    const rawData = new Uint8Array(values.buffer, values.byteOffset, values.byteLength);
    this.constants.push({ name, dims, dataType: dataTypeOf(values), rawData });
    return name;
  }

  /** A list of axes or sizes. */
  integers(...values: number[]): string {
    return this.constant(`integers${this.constants.length}`, BigInt64Array.from(values, BigInt));
  }

  node(opType: string, input: string[], attributes: Record<string, Attribute> = {}): string {
    return this.nodeWithOutputs(1, opType, input, attributes)[0]!;
  }

  nodeWithOutputs(count: number, opType: string, input: string[], attributes: Record<string, Attribute>): string[] {
    const name = `${opType}${this.nodes.length}`;
    const output = Array.from({ length: count }, (_, index) => `${name}.${index}`);
    this.nodes.push({ opType, name, input, output, attribute: Object.entries(attributes).map(attribute) });
    return output;
  }

  /** Ends the graph with the calibrated probabilities of three `scores`, and encodes the whole model file. */
  finish(scores: string, calibration: Calibration, settings: ModelSettings): Buffer {
    const matrix = this.constant('calibration', Float32Array.from(calibration.matrix), [3, 3]);
    const bias = this.constant('bias', Float32Array.from(calibration.bias));
    const logits = this.node('Gemm', [scores, matrix, bias], { transB: 1 });
    const graph = {
      name: settings.kind,
      input: this.inputs,
      initializer: this.constants,
      node: [...this.nodes, { opType: 'Softmax', input: [logits], output: [OUTPUT] }],
      output: [valueInfo(OUTPUT, FLOAT, ['texts', 3])],
    };
    const model = {
      irVersion: 8,
      producerName: 'reviewpulse',
      opsetImport: [{ version: 17 }],
      graph,
      metadataProps: metadataOf(onnx.GraphProto.encode(graph).finish(), settings),
    };
    return Buffer.from(onnx.ModelProto.encode(model).finish());
  }
}

/** Symmetric 8-bit weights, with one scale for each run of `width` values. */
export function quantize(weights: Float32Array, width = weights.length): { values: Int8Array; scales: Float32Array } {
  const values = new Int8Array(weights.length);
  const scales = new Float32Array(weights.length / width);
  for (let row = 0; row < scales.length; row++) {
    const run = weights.subarray(row * width, (row + 1) * width);
    const scale = run.reduce((most, weight) => Math.max(most, Math.abs(weight)), 0) / 127 || 1;
    scales[row] = scale;
    for (let at = 0; at < width; at++) values[row * width + at] = Math.round(run[at]! / scale);
  }
  return { values, scales };
}

function dataTypeOf(values: Values): number {
  if (values instanceof Float32Array) return FLOAT;
  if (values instanceof Int8Array) return DataType.INT8;
  return values instanceof Int32Array ? INT32 : DataType.INT64;
}

function valueInfo(name: string, elemType: number, shape: Shape): Onnx.IValueInfoProto {
  const dim = shape.map((size) => (typeof size === 'string' ? { dimParam: size } : { dimValue: size }));
  return { name, type: { tensorType: { elemType, shape: { dim } } } };
}

function attribute([name, value]: [string, Attribute]): Onnx.IAttributeProto {
  if (typeof value === 'string') return { name, type: AttributeType.STRING, s: Buffer.from(value) };
  return Array.isArray(value)
    ? { name, type: AttributeType.INTS, ints: value }
    : { name, type: AttributeType.INT, i: value };
}
