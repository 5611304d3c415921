import type { Tally } from './ports.js';

export function emptyTally(): Tally {
  return { added: 0, updated: 0, unchanged: 0, setAside: 0, queued: 0 };
}

export function addTally(total: Tally, more: Tally): Tally {
  return {
    added: total.added + more.added,
    updated: total.updated + more.updated,
    unchanged: total.unchanged + more.unchanged,
    setAside: total.setAside + more.setAside,
    queued: total.queued + more.queued,
  };
}
