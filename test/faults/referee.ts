// Runs steps of the pipeline side by side, but lets their calls to the stores through one at a time. A seed then decides
// both how they interleave and which calls go wrong.
import { AsyncLocalStorage } from 'node:async_hooks';
import { setImmediate as tick } from 'node:timers/promises';
import type { Fault as ServiceFault } from '../support/emulators.js';

export type Fault = ServiceFault | 'crash-before' | 'crash-after';

export interface Step {
  /** Such as `dynamodb:UpdateItem`. */
  name: string;
  writes: boolean;
  /** What can go wrong with it, besides a crash. */
  faults: readonly ServiceFault[];
  /** The faults after which the adapter repeats it by itself. */
  retried?: readonly ServiceFault[];
}

interface Actor {
  name: string;
  priority: number;
  dead: boolean;
  finished: boolean;
  /** Set while a call is about to be repeated. The next turn waits for it, or a seed would not repeat itself. */
  retrying?: NodeJS.Timeout | undefined;
  waiting: (() => Promise<void>)[];
}

/** Low, so that one step is often held up for the whole of another. */
const CHANCE_OF_A_SWITCH = 0.12;
/** After this long, the adapter must have given up. */
const NO_RETRY_MS = 5000;

export class Referee {
  /** Every call, in order, with its fault. */
  readonly trace: string[] = [];
  /** What went wrong, by kind. */
  readonly fired = new Map<string, number>();
  choose: (step: Step) => Fault | undefined = () => undefined;
  /** Whether the last `together` had a crash. */
  crashed = false;
  readonly #random: () => number;
  readonly #oneProcess: boolean;
  readonly #current = new AsyncLocalStorage<Actor | undefined>();
  #actors: Actor[] = [];
  #wake = () => {};

  /** In `oneProcess`, a crash takes every step with it. */
  constructor(random: () => number, { oneProcess }: { oneProcess: boolean }) {
    this.#random = random;
    this.#oneProcess = oneProcess;
  }

  count(kind: string): void {
    this.fired.set(kind, (this.fired.get(kind) ?? 0) + 1);
  }

  /** Runs the jobs at once, and tells which of them finished. One that fails although nothing was done to it throws. */
  async together(jobs: [name: string, run: () => Promise<unknown>][]): Promise<boolean[]> {
    this.crashed = false;
    this.#actors = jobs.map(([name]) => ({
      name,
      priority: this.#random(),
      dead: false,
      finished: false,
      waiting: [],
    }));
    const start = this.trace.length;
    const outcomes = Promise.allSettled(
      this.#actors.map((actor, index) =>
        this.#current.run(actor, jobs[index]![1]).finally(() => {
          actor.finished = true;
          this.#wake();
        }),
      ),
    );
    for (let actor = await this.#next(); actor; actor = await this.#next()) {
      if (this.#random() < CHANCE_OF_A_SWITCH) actor.priority -= 1;
      await actor.waiting.splice(Math.floor(this.#random() * actor.waiting.length), 1)[0]!();
    }
    return (await outcomes).map((outcome, index) => {
      const { name, dead } = this.#actors[index]!;
      const harmed = this.trace.slice(start).some((line) => line.startsWith(`${name} `) && line.includes(' !'));
      if (outcome.status === 'rejected' && !harmed && !dead) throw outcome.reason;
      return outcome.status === 'fulfilled' && !dead;
    });
  }

  /** Makes a call when its turn comes. Calls from outside a job, or from inside another call, go straight through. */
  turn<T>(step: Step, perform: (fault?: ServiceFault) => Promise<T>): Promise<T> {
    const actor = this.#current.getStore();
    if (!actor) return perform();
    return new Promise((resolve, reject) => {
      actor.waiting.push(() =>
        this.#current.run(undefined, () => this.#take(actor, step, perform)).then(resolve, reject),
      );
      this.#resume(actor);
    });
  }

  #resume(actor: Actor): void {
    clearTimeout(actor.retrying);
    actor.retrying = undefined;
    this.#wake();
  }

  async #take<T>(actor: Actor, step: Step, perform: (fault?: ServiceFault) => Promise<T>): Promise<T> {
    if (!actor.dead) {
      const fault = this.choose(step);
      this.trace.push(`${actor.name} ${step.name}${fault ? ` !${fault}` : ''}`);
      if (fault) this.count(`${step.name.split(':')[0]} ${fault}`);
      if (step.retried?.includes(fault as ServiceFault))
        actor.retrying = setTimeout(() => this.#resume(actor), NO_RETRY_MS);
      if (fault !== 'crash-before' && fault !== 'crash-after') return perform(fault);
      if (fault === 'crash-after') await perform();
      this.crashed = true;
      for (const victim of this.#oneProcess ? this.#actors : [actor]) victim.dead ||= !victim.finished;
    }
    // Nothing that a dead step tries reaches a store, its clearing-up included.
    throw new Error('crashed');
  }

  /** Waits until every job is waiting or has finished. */
  async #next(): Promise<Actor | undefined> {
    while (this.#actors.some(({ finished, waiting, retrying }) => !finished && (retrying || waiting.length === 0))) {
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
      });
    }
    // For the rest of a burst of parallel calls to arrive.
    await tick();
    return this.#actors.filter(({ waiting }) => waiting.length > 0).sort((a, b) => b.priority - a.priority)[0];
  }
}
