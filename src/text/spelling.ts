/** Whether one letter added, dropped, changed or swapped with its neighbour turns one word into the other. */
export function oneSlipApart(a: string, b: string): boolean {
  if (a === b || Math.abs(a.length - b.length) > 1) return false;
  let at = 0;
  while (a[at] === b[at]) at++;
  const sameFrom = (inA: number, inB: number): boolean => a.slice(at + inA) === b.slice(at + inB);
  const swapped = a[at] === b[at + 1] && a[at + 1] === b[at] && sameFrom(2, 2);
  return sameFrom(1, 1) || sameFrom(1, 0) || sameFrom(0, 1) || swapped;
}

/** Whether `short` is `long` with letters left out, as "tokped" is "tokopedia". */
export function abbreviates(short: string, long: string): boolean {
  let matched = 0;
  for (const letter of long) if (letter === short[matched]) matched++;
  return matched === short.length && short[0] === long[0];
}
