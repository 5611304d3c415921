import { resolve } from 'node:path';
import * as z from 'zod';

export const modelSettings = {
  /** A shipped model's name, or the path of an `.onnx` file. */
  model: z.string().min(1).default('lstm'),
};

/** A model file named in a config is found relative to that config. */
export function resolveModel(model: string, configFolder: string): string {
  return model.endsWith('.onnx') ? resolve(configFolder, model) : model;
}
