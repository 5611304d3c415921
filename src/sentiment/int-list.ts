/** A list of 32-bit integers that grows, for lists too long or too hot for a plain array. */
export class IntList {
  length = 0;
  private items = new Int32Array(1024);

  push(value: number): void {
    if (this.length === this.items.length) {
      const { items } = this;
      this.items = new Int32Array(items.length * 2);
      this.items.set(items);
    }
    this.items[this.length++] = value;
  }

  /** The items, without a copy. */
  view(): Int32Array {
    return this.items.subarray(0, this.length);
  }
}
