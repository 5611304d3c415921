import type { Observation } from '../../src/review/record.js';
import type { HomeUnderTest } from '../contract/home-contract.js';
import type { Referee } from './referee.js';
import type { Zone } from './workload.js';

/** One home, empty at first, whose calls to its stores go through a referee. Messages are as they are on the stream. */
export interface Rig {
  referee: Referee;
  /** A message that this home can only set aside. */
  poison: string;
  publish(observations: Observation[]): Promise<unknown>;
  /** The messages that have reached the stream since the last call. */
  take(): Promise<string[]>;
  /** Fails unless the whole batch is dealt with. It may first take out the messages that need not come again. */
  classify(messages: string[]): Promise<void>;
  /** An `overdue` run has outlived its lease, so others start beside it. */
  aggregate(overdue: boolean): Promise<unknown>;
  /** Puts a batch that kept failing where `replay` finds it. */
  giveUpOn(messages: string[]): Promise<void>;
  replay(): Promise<unknown>;
  setZone(zone: Zone): void;
  /** Time passes, and whatever crashed is started again. */
  rest(): Promise<void>;
  home(): HomeUnderTest;
}

export type OpenRig = (random: () => number) => Promise<Rig>;
