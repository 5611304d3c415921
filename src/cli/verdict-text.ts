import type { Verdict } from '../pipeline/analyse.js';

/** One line, such as `negative   93%  mixed, login: negative`. */
export function describeVerdict({ sentiment, confidence, mixed, aspects }: Verdict): string {
  const notes = [...(mixed ? ['mixed'] : []), ...aspects.map((found) => `${found.aspect}: ${found.sentiment}`)];
  return `${sentiment.padEnd(8)}  ${String(Math.round(confidence * 100)).padStart(3)}%  ${notes.join(', ')}`.trimEnd();
}
