import type * as Ort from 'onnxruntime-web';
import { messageOf, UserError } from '../errors.js';

export type RuntimeName = 'native' | 'wasm';

export interface RuntimeOptions {
  /** Insists on one runtime. By default the native one is used wherever it loads. */
  runtime?: RuntimeName;
  /** Threads for each batch of the native runtime. The default is 1: these models are too small to gain from more. */
  threads?: number;
}

export type Inputs = Record<string, { data: Int32Array; shape: number[] }>;

export interface Session {
  runtime: RuntimeName;
  /** Three probabilities for each text in the batch. */
  run(inputs: Inputs): Promise<Float32Array>;
}

export const OUTPUT = 'probabilities';

const PACKAGES: Record<RuntimeName, string> = { native: 'onnxruntime-node', wasm: 'onnxruntime-web' };

export interface Runtime {
  name: RuntimeName;
  open(model: Uint8Array): Promise<Session>;
}

/** `onnxruntime-node` is optional: it cannot be installed everywhere, and has no binary for some platforms. */
export async function loadRuntime({ runtime, threads = 1 }: RuntimeOptions = {}): Promise<Runtime> {
  process.env.ORT_DISABLE_TELEMETRY = '1';
  const problems: string[] = [];
  for (const name of runtime ? [runtime] : (['native', 'wasm'] as const)) {
    try {
      // A computed name keeps bundlers away from packages that find their binaries by relative path.
      const ort = (await import(PACKAGES[name])) as typeof Ort;
      if (name === 'wasm') ort.env.wasm.numThreads = 1;
      return { name, open: (model) => openSession(ort, name, model, threads) };
    } catch (error) {
      problems.push(`${PACKAGES[name]}: ${messageOf(error)}`);
    }
  }
  throw new UserError(`ONNX Runtime could not be loaded.\n${problems.join('\n')}`, {
    remedy: 'Install reviewpulse again.',
  });
}

async function openSession(
  ort: typeof Ort,
  runtime: RuntimeName,
  model: Uint8Array,
  threads: number,
): Promise<Session> {
  const session = await ort.InferenceSession.create(model, {
    intraOpNumThreads: threads,
    interOpNumThreads: 1,
    // A plan is kept for every shape of input, and ours rarely repeat.
    enableMemPattern: false,
    logSeverityLevel: 4,
  });
  return {
    runtime,
    async run(inputs) {
      const feeds: Record<string, Ort.Tensor> = {};
      for (const [name, { data, shape }] of Object.entries(inputs)) feeds[name] = new ort.Tensor('int32', data, shape);
      return (await session.run(feeds))[OUTPUT]!.data as Float32Array;
    },
  };
}
