import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { packagePath } from '../../src/package-root.js';
import { modelPath } from '../../src/sentiment/classifier.js';
import { MODEL_FORMAT, MODEL_KINDS, type ModelKind, parseModelFile } from '../../src/sentiment/model-file.js';

export const MANIFEST = packagePath('models/onnx/manifest.json');

/** What is shipped, for people and audits. Inference needs only the model file. */
export function describeShipped(): object {
  const models = MODEL_KINDS.filter((name) => existsSync(modelPath(name))).map((name) => {
    const bytes = readFileSync(modelPath(name));
    const { vocabulary, neutralWeight } = parseModelFile(bytes, name);
    const sha256 = createHash('sha256').update(bytes).digest('hex');
    return { name, file: `${name}.onnx`, bytes: bytes.length, sha256, features: vocabulary.length, neutralWeight };
  });
  return { format: MODEL_FORMAT, models };
}

/** Replaces a shipped model. */
export function ship(name: ModelKind, bytes: Buffer): void {
  writeFileSync(modelPath(name), bytes);
  writeFileSync(MANIFEST, `${JSON.stringify(describeShipped(), null, 2)}\n`);
  console.log(`Wrote ${modelPath(name)}`);
}
