import type { Command } from 'commander';
import { type QueryPage, queryReviews } from '../../local/read-only-sql.js';
import { interruption } from '../interrupt.js';
import type { CommonOptions } from '../options.js';
import { type Column, table } from '../table.js';
import { count, print, printable, printJson, warn } from '../terminal.js';
import { withEmbedded } from '../workspace.js';

/** A table's widths depend on all its rows, so they are all in memory. */
const ROWS_SHOWN = 10_000;

export function define(command: Command): void {
  command
    .argument('<query>', 'one SELECT, in the SQL of DuckDB; DESCRIBE reviews lists the columns')
    .action((query: string, options: CommonOptions) =>
      withEmbedded(options, async ({ database }) => {
        const pages = queryReviews(database, query, interruption());
        if (!options.json) return printTable(pages);
        for await (const { columns, rows } of pages) {
          await printJson(rows.map((row) => Object.fromEntries(columns.map((name, index) => [name, row[index]]))));
        }
      }),
    );
}

async function printTable(pages: AsyncIterable<QueryPage>): Promise<void> {
  const rows: unknown[][] = [];
  let names: string[] = [];
  for await (const page of pages) {
    names = page.columns;
    if (rows.push(...page.rows) > ROWS_SHOWN) break;
  }
  const columns = names.map(
    (name, index): Column<unknown[]> => ({
      title: printable(name),
      cell: (row) => shown(row[index]),
      width: names.length === 1 ? 1000 : 80,
      ...(rows.some((row) => typeof row[index] === 'number') && { align: 'right' }),
    }),
  );
  await print(table(columns, rows.slice(0, ROWS_SHOWN)));
  if (rows.length > ROWS_SHOWN) warn(`Only the first ${count(ROWS_SHOWN)} rows are shown. --json prints them all.`);
}

function shown(value: unknown): string {
  if (value === null) return '';
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}
