import { UserError } from '../../errors.js';

export const FILE_LIMITS = {
  /** Characters in one CSV row, JSON line or JSON array element. */
  row: 2_000_000,
  columns: 2_000,
  /** Levels of JSON arrays and objects. */
  nesting: 64,
  /** Bytes that one file may unpack to. */
  unpacked: 16 * 2 ** 30,
  /** Reviews pack about tenfold. Past `ratioFrom` bytes, a file that unpacks to this many times its size is a bomb. */
  ratio: 500,
  ratioFrom: 64 * 2 ** 20,
  /** Bytes of a workbook's shared strings, or of one Parquet row group: the two things held in memory whole. */
  sharedStrings: 256 * 2 ** 20,
  rowGroup: 2 ** 30,
} as const;

/** Something wrong with a file as a whole. The message goes on from the file's name: "is empty." */
export class FileError extends UserError {
  override readonly name: string = 'FileError';

  constructor(problem: string, remedy: string, cause?: unknown) {
    super(problem, { remedy, cause });
  }
}

export function rowTooLong(line: number): FileError {
  return new FileError(
    `has a row of more than ${FILE_LIMITS.row / 1e6} million characters at line ${line}, which is past the limit.`,
    'Remove that row, or save the file with one review on each line.',
  );
}

export function tooManyColumns(): FileError {
  return new FileError(`has more than the limit of ${FILE_LIMITS.columns} columns.`, 'Save it with one review a row.');
}

export function checkUnpacked(unpacked: number, packed: number): void {
  const { ratio, ratioFrom } = FILE_LIMITS;
  const remedy = 'If it really holds reviews, unpack it yourself and import the result.';
  if (unpacked > FILE_LIMITS.unpacked) {
    throw new FileError(`unpacks to more than the limit of ${FILE_LIMITS.unpacked / 2 ** 30} GB.`, remedy);
  }
  if (unpacked > ratioFrom && unpacked > packed * ratio) {
    throw new FileError(`unpacks to more than the limit of ${ratio} times its size.`, remedy);
  }
}
