import { rankOf } from './column-names.js';
import type { RawRow } from './formats/table.js';

const PERSONAL = /user|author|reviewer|customer|name|nama|pengguna|pelanggan|avatar|image|photo|profile|e-?mail|phone/i;
const REMOVED = '[removed]';
const JSON_PAIR =
  /((["'])([^"']{1,80})\2\s*:\s*)(\{[^{}]*\}?|"(?:[^"\\]|\\.)*"?|'(?:[^'\\]|\\.)*'?|[^\s,{}[\]"'][^,{}]*)?/g;

const isPersonal = (name: string): boolean =>
  rankOf(name, 'author') !== undefined ||
  (PERSONAL.test(name) && rankOf(name, 'subject') === undefined && rankOf(name, 'text') === undefined);

/** A row that could not be split into fields, without anything that may name its reviewer. */
export function redacted({ record }: RawRow, header: readonly string[] | null): unknown {
  if (typeof record === 'string') return redactedJson(record.slice(0, 100_000));
  const cells = record as unknown[];
  const personal = (header ?? []).flatMap((name, index) => (isPersonal(name) ? [index] : []));
  // With too many or too few cells, a name may have moved by as many places.
  const shift = cells.length - (header?.length ?? 0);
  const mayBeName = (at: number): boolean =>
    personal.some((index) => at >= index + Math.min(shift, 0) && at <= index + Math.max(shift, 0));
  return cells.map((cell, at) => (cell !== null && mayBeName(at) ? REMOVED : cell));
}

function redactedJson(text: string, depth = 0): string {
  // Without keys there is no telling which value is a name.
  if (!/["']\s*:/.test(text) || depth > 8) return text.length > 2 ? REMOVED : text;
  return text.replace(JSON_PAIR, (pair, start: string, _quote, key: string, value = '') => {
    if (isPersonal(key)) return `${start}"${REMOVED}"`;
    return value.startsWith('{') ? start + redactedJson(value, depth + 1) : pair;
  });
}
