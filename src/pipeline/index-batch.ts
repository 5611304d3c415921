import type { IndexName } from '../../dashboard/opensearch/mappings.js';
import { digest } from '../review/identity.js';
import type { DocumentSet } from './documents/scores.js';
import { type Backlog, changeBacklog, owing, readHead } from './index-backlog.js';
import type { IndexChange, IndexRejection, SearchIndex, StateStore } from './ports.js';

/** Bounds memory. */
const CHANGES_AT_ONCE = 2000;
/** Bounds the work lost to an interruption. */
const CHANGES_A_COMMIT = 20_000;
const STEPS_A_COMMIT = 200;

/** A piece of one subject's backlog that has been handed to the batch. */
export interface Step {
  buckets: readonly string[];
  /** Takes it off the backlog. */
  done(backlog: Backlog): Backlog;
}

/** One run's writes. A step leaves the backlog only after the index has taken all of it. */
export class IndexBatch {
  readonly revision: number;
  readonly rejections: IndexRejection[] = [];
  written = 0;
  /** A later run has begun, and will do the rest. */
  overtaken = false;

  readonly #index: SearchIndex;
  readonly #state: StateStore;
  #changes: IndexChange[] = [];
  #sets: { index: IndexName; name: string; before: number }[] = [];
  #steps: (Step & { subject: string })[] = [];
  #committed = 0;

  constructor(index: SearchIndex, state: StateStore, revision: number) {
    this.#index = index;
    this.#state = state;
    this.revision = revision;
  }

  async add(changes: readonly IndexChange[]): Promise<void> {
    for (const change of changes) this.#changes.push(change);
    if (this.#changes.length >= CHANGES_AT_ONCE) await this.#send();
  }

  /** Documents are named by their place in the set, so a reader never sees an old one beside its replacement. */
  replace({ index, name, documents }: DocumentSet): Promise<void> {
    this.sweep(index, name, this.revision);
    const stamp = { set: name, revision: this.revision };
    return this.add(
      documents.map((document, at) => ({ index, id: digest([name, at]), document: { ...document, ...stamp } })),
    );
  }

  /** At the next commit, deletes what the set still holds from before a revision. */
  sweep(index: IndexName, name: string, before: number): void {
    this.#sets.push({ index, name, before });
  }

  async finishStep(subject: string, step: Step): Promise<void> {
    this.#steps.push({ subject, ...step });
    if (this.written - this.#committed >= CHANGES_A_COMMIT || this.#steps.length >= STEPS_A_COMMIT) await this.commit();
  }

  async commit(): Promise<void> {
    await this.#send();
    for (const { index, before } of new Map(this.#sets.map((set) => [`${set.index} ${set.before}`, set])).values()) {
      const names = this.#sets.filter((set) => set.index === index && set.before === before).map(({ name }) => name);
      await this.#index.sweep(index, names, before);
    }
    // Versions keep this run from overwriting a later one, but not from adding what that one has already swept for.
    // So an overtaken run leaves its steps to be done again.
    this.overtaken = (await readHead(this.#state)).revision > this.revision;
    for (const subject of new Set(this.#steps.map((step) => step.subject))) {
      const steps = this.#steps.filter((step) => step.subject === subject);
      await changeBacklog(this.#state, subject, (backlog) =>
        this.overtaken
          ? owing(
              { ...backlog, allTime: null },
              steps.flatMap(({ buckets }) => buckets),
              this.revision,
            )
          : steps.reduce((left, step) => step.done(left), backlog),
      );
    }
    [this.#sets, this.#steps, this.#committed] = [[], [], this.written];
  }

  async #send(): Promise<void> {
    const changes = this.#changes;
    this.#changes = [];
    const rejections = await this.#index.write(changes, this.revision);
    for (const rejection of rejections) this.rejections.push(rejection);
    this.written += changes.length - rejections.length;
  }
}
