// Prints how many texts a built model labels in a second of CPU time; for `lstm`, bare ONNX Runtime's rate too.
// It is plain JavaScript so that no loader stands between Node and the built code.
import { readFileSync } from 'node:fs';

const [model = '', file = ''] = process.argv.slice(2);
const built = (/** @type {string} */ path) => import(new URL(`../../../dist/src/${path}`, import.meta.url).href);

/** @type {typeof import('../../../src/sentiment/classifier.js')} */
const { batcherFor, chunkAt, loadClassifier, modelPath } = await built('sentiment/classifier.js');
/** @type {typeof import('../../../src/sentiment/model-file.js')} */
const { parseModelFile } = await built('sentiment/model-file.js');

const texts = readFileSync(file, 'utf8')
  .split('\n')
  .flatMap((line) => (line ? [String(JSON.parse(line).text)] : []));
const warmUp = texts.slice(0, texts.length / 4 + 1);

/** @param {() => Promise<void>} work */
async function rateOf(work) {
  const start = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(start);
  return texts.length / ((user + system) / 1e6);
}

const classifier = await loadClassifier(model, { threads: 1 });

/** @param {string[]} some */
async function label(some) {
  const labels = (await classifier.classify(some)).map(({ sentiment }) => sentiment);
  if (labels.length !== some.length) throw new Error(`${some.length} texts got ${labels.length} labels.`);
}

/** Only the calls of the graph are timed: the classifier's own batches are made into tensors beforehand. */
async function bareRate() {
  /** @type {typeof import('onnxruntime-web')} */
  const ort = await import(classifier.runtime === 'native' ? 'onnxruntime-node' : 'onnxruntime-web');
  const bytes = readFileSync(modelPath(model));
  const session = await ort.InferenceSession.create(bytes, { intraOpNumThreads: 1, interOpNumThreads: 1 });
  const batchesOf = batcherFor(parseModelFile(bytes, model));

  /** @param {string[]} some */
  function prepare(some) {
    /** @type {Record<string, import('onnxruntime-web').Tensor>[]} */
    const calls = [];
    for (let first = 0; first < some.length; ) {
      const chunk = chunkAt(some, first);
      first += chunk.length;
      for (const { inputs } of batchesOf(chunk)) {
        // Copied, since an encoder may use its buffers again.
        const tensors = Object.entries(inputs).map(([name, { data, shape }]) => [
          name,
          new ort.Tensor('int32', data.slice(), shape),
        ]);
        calls.push(Object.fromEntries(tensors));
      }
    }
    return async () => {
      for (const feeds of calls) await session.run(feeds);
    };
  }
  const timed = prepare(texts);
  await prepare(warmUp)();
  return rateOf(timed);
}

await label(warmUp);
const rate = await rateOf(() => label(texts));
console.log(JSON.stringify({ rate, ...(model === 'lstm' && { bareRate: await bareRate() }) }));
