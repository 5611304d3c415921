// A spreadsheet runs a cell that starts with = + - or @, even in quotes. An apostrophe in front makes it text.
// A cell that already looks guarded is guarded again, so that taking one apostrophe off always restores it.
const FORMULA = /^'*(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;

export function guarded(cell: string): string {
  return FORMULA.test(cell) ? `'${cell}` : cell;
}

export function unguarded<T>(cell: T): T | string {
  return typeof cell === 'string' && cell[0] === "'" && FORMULA.test(cell) ? cell.slice(1) : cell;
}
