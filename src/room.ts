/** The same array if it is long enough, or else a longer copy. For lists too long or too hot for a plain array. */
export function withRoom(items: Int32Array, length: number): Int32Array {
  if (length <= items.length) return items;
  const longer = new Int32Array(2 * length);
  longer.set(items);
  return longer;
}
