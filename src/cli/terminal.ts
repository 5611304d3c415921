// Control characters could move the cursor or set the title; direction overrides could reorder what follows them.
const UNSAFE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** Text from outside, made safe to show on one line of a terminal. */
export function printable(text: string): string {
  return text.replace(/[\r\n\t]+/g, ' ').replace(UNSAFE, '\ufffd');
}

function printableLines(text: string): string {
  return text.split('\n').map(printable).join('\n');
}

async function write(text: string): Promise<void> {
  clearProgress();
  // A failure is left to stdout's error listener.
  await new Promise((resolve) => process.stdout.write(text, resolve));
}

/** For work that matters more than its summary: it goes on when stdout's reader, such as `head`, has gone. */
export function outliveReader(): void {
  process.stdout.removeAllListeners('error').on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') return;
    warn(`The summary could not be written: ${error.message}`);
    process.exitCode = 1;
  });
}

/** Prints results to stdout. */
export function print(text: string): Promise<void> {
  return write(`${printableLines(text)}\n`);
}

/** One line of JSON Lines. The characters that JSON lets through but a terminal acts on are escaped too. */
export function jsonLine(value: unknown): string {
  const escaped = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${JSON.stringify(value).replace(UNSAFE, escaped)}\n`;
}

export function printJson(rows: readonly unknown[]): Promise<void> {
  return write(rows.map(jsonLine).join(''));
}

/** Prints a note or warning to stderr. */
export function warn(text: string): void {
  clearProgress();
  process.stderr.write(`${printableLines(text)}\n`);
}

let progressShown = false;
let progressAt = performance.now();

/** Shows how far long work has come: one line that rewrites itself on a terminal, a line every 2 s in a log. */
export function progress(text: string): void {
  const { isTTY, columns } = process.stderr;
  if (performance.now() - progressAt < (isTTY ? 100 : 2000)) return;
  progressAt = performance.now();
  progressShown = isTTY;
  process.stderr.write(isTTY ? `\r\x1b[K${printable(text).slice(0, (columns || 80) - 1)}` : `${printable(text)}\n`);
}

export function clearProgress(): void {
  if (progressShown) process.stderr.write('\r\x1b[K');
  progressShown = false;
}

/** `15000` as `15,000`. */
export function count(value: number): string {
  return String(value).replace(/\B(?=(\d{3})+$)/g, ',');
}
