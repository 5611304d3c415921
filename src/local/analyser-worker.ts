// The thread that `AnalyserThread` starts.
import { on } from 'node:events';
import { parentPort, workerData } from 'node:worker_threads';
import type { Config } from '../config/config.js';
import { messageOf, UserError } from '../errors.js';
import { createAnalyser } from '../pipeline/analyse.js';
import type { Analyser } from '../pipeline/ports.js';
import { loadClassifier } from '../sentiment/classifier.js';
import type { AnalysisReply, AnalysisRequest } from './analyser-thread.js';
import { packAnalyses } from './analysis-message.js';

const port = parentPort!;
const config = workerData as Config;
let analyse: Analyser | undefined;

async function answer({ id, texts, sources }: AnalysisRequest): Promise<AnalysisReply> {
  try {
    analyse ??= createAnalyser(await loadClassifier(config.model), config);
    return { id, json: packAnalyses(await analyse(texts.map((text, index) => ({ text, source: sources[index] })))) };
  } catch (error) {
    // A model that does not load is never a review's fault.
    const remedy = error instanceof UserError ? (error.remedy ?? '') : analyse ? undefined : 'Reinstall reviewpulse.';
    return { id, message: messageOf(error), remedy };
  }
}

for await (const [request] of on(port, 'message') as AsyncIterable<[AnalysisRequest | null]>) {
  if (request === null) break;
  port.postMessage(await answer(request));
}
port.close();
