import type { Command } from 'commander';
import { loadConfig } from '../../config/config.js';
import { loadClassifier } from '../../sentiment/classifier.js';
import { Evaluator } from '../../sentiment/evaluation.js';
import { MODEL_KINDS } from '../../sentiment/model-file.js';
import { readReviewFiles } from '../../sources/files/read-reviews.js';
import { describeEvaluations } from '../evaluation-text.js';
import { addExampleOptions, type ExampleOptions, examplesOf } from '../examples.js';
import { readOptionsOf } from '../file-options.js';
import { type CommonOptions, repeated } from '../options.js';
import { count, print, printJson } from '../terminal.js';

export function define(command: Command): void {
  command.option(
    '--model <model>',
    'lstm, nb, lr, an .onnx file, or all; may be repeated (default: the one in the config)',
    repeated,
  );
  addExampleOptions(command).action(
    async (paths: string[], options: CommonOptions & ExampleOptions & { model?: string[] }) => {
      const configured = loadConfig(options.config).model;
      const names = (options.model ?? [configured]).flatMap((name) =>
        name === 'all' ? [...MODEL_KINDS, configured] : name,
      );
      const classifiers = await Promise.all([...new Set(names)].map((name) => loadClassifier(name)));
      for await (const file of readReviewFiles(paths, readOptionsOf(options))) {
        const evaluators = classifiers.map((classifier) => new Evaluator(classifier));
        for await (const examples of examplesOf(file, options)) {
          for (const evaluator of evaluators) await evaluator.add(examples);
        }
        const results = evaluators.map((evaluator) => evaluator.result());
        if (options.json) await printJson(results.map((result) => ({ file: file.name, ...result })));
        else await print(`${file.name}: ${count(results[0]!.reviews)} reviews\n\n${describeEvaluations(results)}\n`);
      }
    },
  );
}
