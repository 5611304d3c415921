// What every report is given, and what it gives back.
import type { Rollup } from '../../insights/rollup.js';
import type { Embedded } from '../../local/embedded.js';
import type { Scope } from '../../review/bucket.js';
import { dayCutter } from '../../review/days.js';
import { count } from '../terminal.js';

export interface Request {
  embedded: Embedded;
  scope: Scope;
  json?: boolean | undefined;
  by?: string | undefined;
  topic?: string | undefined;
  limit?: number | undefined;
}

export interface Report {
  /** For `--json`. */
  rows: readonly unknown[];
  /** For people: paragraphs and tables. */
  sections: string[];
  /** What is missing, and why. These go to stderr. */
  notes?: string[];
}

/** A table for every one of a thousand products would help nobody. */
const MOST_SUBJECTS_SHOWN = 10;

/**
 * Reduces each subject's rollups in turn, so that only one subject's are in memory. The largest subject comes first.
 */
export async function perSubject<T>(
  { embedded, scope }: Request,
  reduce: (subject: string, rollups: Rollup[]) => T,
): Promise<T[]> {
  const results: { total: number; result: T }[] = [];
  let rollups: Rollup[] = [];
  const finish = (): void => {
    if (rollups.length === 0) return;
    const total = rollups.reduce((sum, rollup) => sum + rollup.total, 0);
    results.push({ total, result: reduce(rollups[0]!.subject, rollups) });
    rollups = [];
  };
  for await (const rollup of embedded.store.readRollups(scope)) {
    if (rollup.subject !== rollups[0]?.subject) finish();
    rollups.push(rollup);
  }
  finish();
  return results.sort((a, b) => b.total - a.total).map(({ result }) => result);
}

/** The subjects to show: all of them in JSON or when they were asked for by name, and otherwise the first few. */
export function shownSubjects<T>({ json, scope }: Request, all: readonly T[]): { shown: T[]; notes: string[] } {
  const shown = json || scope.subjects ? [...all] : all.slice(0, MOST_SUBJECTS_SHOWN);
  const hidden = all.length - shown.length;
  const note = `${count(hidden)} more with fewer reviews not shown. Name one with --subject, or add --json for all.`;
  return { shown, notes: hidden > 0 ? [note] : [] };
}

/** A report with one table for each subject that has rows. `whenEmpty` says why none has. */
export function tablePerSubject<Row extends { subject: string }>(
  request: Request,
  groups: readonly Row[][],
  render: (rows: Row[]) => string,
  whenEmpty: string,
): Report {
  const { shown, notes } = shownSubjects(
    request,
    groups.filter((rows) => rows.length > 0),
  );
  return { rows: shown.flat(), sections: shown.map(render), notes: shown.length > 0 ? notes : [whenEmpty] };
}

/** Reports that look at the latest days stop here, so that one review dated in the future cannot move them. */
export function today({ embedded }: Request): string {
  return dayCutter(embedded.config.timeZone)(new Date().toISOString());
}
