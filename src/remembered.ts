const MOST_REMEMBERED = 1000;

/** The same function, which works out its result only once for each of the texts it was lately given. */
export function remembered<Result>(work: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    if (!results.has(text)) {
      if (results.size >= MOST_REMEMBERED) results.clear();
      results.set(text, work(text));
    }
    return results.get(text)!;
  };
}
