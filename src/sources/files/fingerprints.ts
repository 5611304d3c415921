/** A 32-bit hash. Two with different seeds make a fingerprint. */
export function hash32(text: string, seed: number): number {
  let hash = seed ^ text.length;
  for (let at = 0; at < text.length; at++) {
    hash = Math.imul(hash ^ text.charCodeAt(at), 0x5bd1e995);
    hash ^= hash >>> 15;
  }
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return (hash ^ (hash >>> 16)) >>> 0;
}

const SLOT = 3;

/**
 * A map from strings to positive 32-bit numbers that keeps only 64 bits of each string: 16 to 32 bytes an entry, where
 * a `Map` takes over a hundred.
 */
export class FingerprintMap {
  #slots = new Uint32Array(SLOT * 1024);
  size = 0;

  /** Replaces the key's value with `change(value)`, and returns the value it had: 0 if it had none. */
  update(key: string, change: (value: number) => number): number {
    if (this.size * 4 > this.#slots.length) this.#grow();
    const at = this.#place(hash32(key, 0x9e3779b9), hash32(key, 0x7f4a7c15));
    const value = this.#slots[at]!;
    if (value === 0) this.size++;
    this.#slots[at] = change(value);
    return value;
  }

  /** Finds or claims the fingerprint's slot, and returns the index of its value. */
  #place(high: number, low: number): number {
    const slots = this.#slots;
    let at = (low % (slots.length / SLOT)) * SLOT;
    while (slots[at + 2] !== 0 && (slots[at] !== high || slots[at + 1] !== low)) at = (at + SLOT) % slots.length;
    slots[at] = high;
    slots[at + 1] = low;
    return at + 2;
  }

  #grow(): void {
    const old = this.#slots;
    this.#slots = new Uint32Array(old.length * 2);
    for (let at = 0; at < old.length; at += SLOT) {
      if (old[at + 2] !== 0) this.#slots[this.#place(old[at]!, old[at + 1]!)] = old[at + 2]!;
    }
  }
}
