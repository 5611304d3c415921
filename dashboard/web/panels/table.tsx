import type { ComponentChildren, VNode } from 'preact';
import { type Changes, showReviews } from '../state/address.js';

export interface Column<Row> {
  title: string;
  cell(row: Row): ComponentChildren;
  /** `bar` takes the spare width; `extra` is dropped on a phone. */
  kind?: 'bar' | 'extra';
}

interface Props<Row> {
  heading: string;
  rows: readonly Row[];
  name(row: Row): string;
  before?(row: Row): ComponentChildren;
  after?(row: Row): ComponentChildren;
  columns: readonly (Column<Row> | false)[];
  /** The filter that finds the reviews behind a row. */
  behind(row: Row): Changes;
  longNames?: boolean;
}

/** A table in which each row opens its reviews. The name is the button, stretched over the row. */
export function Table<Row>({ heading, rows, name, before, after, columns, behind, longNames }: Props<Row>): VNode {
  const shown = columns.filter((column) => column !== false);
  return (
    <table class={longNames ? 'long-names' : undefined}>
      <thead>
        <tr>
          <th scope="col">{heading}</th>
          {shown.map(({ title, kind }) => (
            <th key={title} scope="col" class={kind && `${kind}-cell`}>
              {title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={name(row)}>
            <th scope="row">
              <div class="line">
                {before?.(row)}
                <button type="button" class="clip" title={name(row)} onClick={() => showReviews(behind(row))}>
                  {name(row)}
                </button>
                {after?.(row)}
              </div>
            </th>
            {shown.map(({ title, cell, kind }) => (
              <td key={title} class={kind && `${kind}-cell`}>
                {cell(row)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
