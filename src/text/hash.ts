// 32-bit FNV-1a over code points. Model files name their features by these hashes, so they can never change.

export const HASH_SEED = 0x811c9dc5 | 0;

export function extendHash(hash: number, value: number): number {
  return Math.imul(hash ^ value, 0x01000193);
}

export function hashOf(text: string): number {
  let hash = HASH_SEED;
  for (let at = 0; at < text.length; at++) {
    const code = text.codePointAt(at)!;
    if (code > 0xffff) at++;
    hash = extendHash(hash, code);
  }
  return hash;
}

const SCATTER = 0x9e3779b1 | 0;
const sought = new Int32Array(512);

/** Numbers hashes from 1 in the order they are added. Several times faster to fill and to search than a `Map`. */
export class HashIndex {
  size = 0;
  /** Pairs of a hash and its number, open-addressed and at most half full. */
  private cells: Int32Array;
  private shift: number;

  constructor(expected = 0) {
    const bits = 33 - Math.clz32(Math.max(expected, 255));
    this.cells = new Int32Array(2 << bits);
    this.shift = 32 - bits;
  }

  static of(hashes: Int32Array): HashIndex {
    const index = new HashIndex(hashes.length);
    const { cells, shift } = index;
    // `add`, written out: loading a model runs this loop, before the compiler could do that by itself.
    let size = 0;
    for (let at = 0; at < hashes.length; at++) {
      const hash = hashes[at]!;
      let cell = (Math.imul(hash, SCATTER) >>> shift) << 1;
      while (cells[cell + 1] !== 0 && cells[cell] !== hash) cell = (cell + 2) & (cells.length - 1);
      cells[cell] = hash;
      cells[cell + 1] ||= ++size;
    }
    index.size = size;
    return index;
  }

  /** The hash's number, or 0 if it was never added. */
  find(hash: number): number {
    return this.cells[this.cellOf(hash) + 1]!;
  }

  /**
   * Writes what `find` gives for the first `count` hashes, in half the time. Each round tries one more cell for those
   * that are still sought. No branch depends on a cell, so none is mispredicted and the reads wait for memory together.
   */
  findEach(hashes: Int32Array, count: number, found: Int32Array): void {
    for (let first = 0; first < count; first += sought.length) {
      this.findSome(hashes, first, Math.min(count - first, sought.length), found);
    }
  }

  private findSome(hashes: Int32Array, first: number, count: number, found: Int32Array): void {
    const { cells, shift } = this;
    const mask = cells.length - 1;
    // `homeOf`, written out: calling it in these loops slows the linear models.
    for (let at = first; at < first + count; at++) {
      sought[at - first] = at;
      found[at] = cells[(Math.imul(hashes[at]!, SCATTER) >>> shift) << 1]!;
    }
    for (let step = 0, left = count; left > 0; step++) {
      const tried = left;
      left = 0;
      for (let next = 0; next < tried; next++) {
        const at = sought[next]!;
        const hash = hashes[at]!;
        const cell = (((Math.imul(hash, SCATTER) >>> shift) + step) << 1) & mask;
        const number = cells[cell + 1]!;
        found[at] = number;
        sought[left] = at;
        left += +(number !== 0) & +(cells[cell] !== hash);
      }
    }
  }

  /** The hash's number, given now if it had none. */
  add(hash: number): number {
    const cell = this.cellOf(hash);
    if (this.cells[cell + 1] !== 0) return this.cells[cell + 1]!;
    this.cells[cell] = hash;
    this.cells[cell + 1] = ++this.size;
    if (this.size * 4 > this.cells.length) this.grow();
    return this.size;
  }

  /** Every hash, in the order added. */
  hashes(): Int32Array {
    const hashes = new Int32Array(this.size);
    for (let cell = 0; cell < this.cells.length; cell += 2) {
      if (this.cells[cell + 1] !== 0) hashes[this.cells[cell + 1]! - 1] = this.cells[cell]!;
    }
    return hashes;
  }

  private homeOf(hash: number): number {
    return (Math.imul(hash, SCATTER) >>> this.shift) << 1;
  }

  private cellOf(hash: number): number {
    const { cells } = this;
    let cell = this.homeOf(hash);
    while (cells[cell + 1] !== 0 && cells[cell] !== hash) cell = (cell + 2) & (cells.length - 1);
    return cell;
  }

  private grow(): void {
    const hashes = this.hashes();
    this.cells = new Int32Array(this.cells.length * 2);
    this.shift--;
    this.size = 0;
    for (const hash of hashes) this.add(hash);
  }
}
