import { classifyBatch, type ShardBatch } from '../../src/aws/classify-batch.js';
import { lambdaHandler } from '../../src/aws/invocation.js';
import { createAnalyser } from '../../src/pipeline/analyse.js';
import type { Analyser } from '../../src/pipeline/ports.js';
import { loadClassifier } from '../../src/sentiment/classifier.js';

/** Kept between invocations. A new model or config is a new bundle, and so a new process. */
let analyse: Analyser | undefined;

/** From Kinesis: a shard's batch, into the lake and the table. */
export const handler = lambdaHandler(async ({ config, home }, batch: ShardBatch) => {
  analyse ??= createAnalyser(await loadClassifier(config.model), config);
  return classifyBatch(batch, { ...home, analyse, timeZone: config.timeZone });
});
