import { Worker } from 'node:worker_threads';
import type { Config } from '../config/config.js';
import { messageOf, UserError } from '../errors.js';
import { packagePath } from '../package-root.js';
import type { Analyser } from '../pipeline/ports.js';
import type { Analysis } from '../review/record.js';
import { unpackAnalyses } from './analysis-message.js';

export interface AnalysisRequest {
  id: number;
  texts: string[];
  sources: (string | undefined)[];
}

/** `json` is from `packAnalyses`. Only a `UserError` has a remedy. */
export type AnalysisReply = { id: number } & ({ json: string } | { message: string; remedy?: string | undefined });

/** With a limit of 2 GB or more, V8 lets a heap grow to four times what is in use. Below that, to less than twice. */
const RESOURCE_LIMITS = { maxOldGenerationSizeMb: 1800 };

interface Waiter {
  resolve(analyses: Analysis[]): void;
  reject(error: Error): void;
}

/**
 * Runs the model on a thread of its own, started when first needed. Reading and storing then use the other core, and
 * the dashboard keeps answering during a backfill.
 */
export class AnalyserThread {
  readonly #config: Config;
  readonly #waiting = new Map<number, Waiter>();
  #worker: Worker | undefined;
  #ended: Promise<unknown> = Promise.resolve();
  #lastId = 0;

  constructor(config: Config) {
    this.#config = config;
  }

  readonly analyse: Analyser = (reviews) =>
    new Promise((resolve, reject) => {
      const id = ++this.#lastId;
      this.#waiting.set(id, { resolve, reject });
      this.#worker ??= this.#start();
      this.#worker.ref();
      const request: AnalysisRequest = {
        id,
        texts: reviews.map(({ text }) => text),
        sources: reviews.map(({ source }) => source),
      };
      this.#worker.postMessage(request);
    });

  /** Lets the thread finish by itself: ending it inside ONNX Runtime would abort the process. Later work starts another. */
  close(): Promise<unknown> {
    const worker = this.#worker;
    this.#worker = undefined;
    if (worker) {
      worker.ref();
      worker.postMessage(null);
      this.#ended = Promise.all([this.#ended, new Promise((resolve) => worker.once('exit', resolve))]);
    }
    return this.#ended;
  }

  #start(): Worker {
    const worker = new Worker(packagePath('dist/src/local/analyser-worker.js'), {
      workerData: this.#config,
      resourceLimits: RESOURCE_LIMITS,
    });
    worker.on('message', (reply: AnalysisReply) => {
      const { resolve, reject } = this.#waiting.get(reply.id)!;
      this.#waiting.delete(reply.id);
      if (this.#waiting.size === 0 && worker === this.#worker) worker.unref();
      if ('json' in reply) resolve(unpackAnalyses(reply.json));
      else
        reject(
          reply.remedy === undefined
            ? new Error(reply.message)
            : new UserError(reply.message, { remedy: reply.remedy }),
        );
    });
    worker.on('error', (cause) => {
      const error = new UserError(`The classifier stopped: ${messageOf(cause)}`, {
        remedy: 'Run the command again.',
        cause,
      });
      for (const { reject } of this.#waiting.values()) reject(error);
      this.#waiting.clear();
      this.#worker = undefined;
    });
    return worker;
  }
}
