import { FileError } from '../limits.js';
import { type Bytes, headOf, OpenFile, unpack } from './bytes.js';
import { csvTable } from './csv.js';
import { decode } from './encoding.js';
import { jsonTable } from './json.js';
import type { Table } from './table.js';
import { zipEntries } from './zip.js';

const HEAD_CHARACTERS = 64 * 1024;
const MOST_LAYERS = 3;

const UNREADABLE: [mark: RegExp, what: string, remedy: string][] = [
  [/^\xd0\xcf.\xe0\xa1/, 'an old Excel file (.xls), or one with a password', 'Save it as .xlsx or CSV UTF-8.'],
  [/^%PDF/, 'a PDF', 'Export the reviews as CSV, JSON or xlsx.'],
  [/^(?:BZh\d1AY|\xfd7zXZ|7z\xbc\xaf|Rar!|\(\xb5\/\xfd)/, 'packed, but not with gzip or zip', 'Unpack it first.'],
  [/^.{257}ustar/s, 'a tar archive', 'Unpack it, and import the files in it.'],
  [/^(?:\xef\xbb\xbf)?\s*<(?:!doctype|html|\?xml|table)/i, 'HTML or XML', 'Export the reviews as CSV, JSON or xlsx.'],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer, not the data', 'Fetch the data with `git lfs pull`.'],
];

export interface FormatOptions {
  encoding?: string | undefined;
  sheet?: string | undefined;
  /** False if the first row is already a review. */
  header?: boolean | undefined;
}

/** Tells the format from the content, since a file's name often lies. `opened` gathers what the caller must close. */
export async function openTable(path: string, options: FormatOptions, opened: OpenFile[]): Promise<Table> {
  const kept = (file: OpenFile): OpenFile => {
    opened.push(file);
    return file;
  };
  const file = kept(await OpenFile.at(path));
  let bytes: Bytes = () => file.chunks();

  for (let layer = 0; layer <= MOST_LAYERS; layer++) {
    const outer = bytes;
    // Parquet and zip are read from their ends, which a stream that is being unpacked does not allow.
    const seekable = async (): Promise<OpenFile> => (layer === 0 ? file : kept(await OpenFile.copyOf(outer())));
    const mark = (await headOf(outer, 300)).toString('latin1');
    const unreadable = UNREADABLE.find(([pattern]) => pattern.test(mark));
    if (unreadable) throw new FileError(`is ${unreadable[1]}.`, unreadable[2]);

    if (mark.startsWith('PAR1')) return (await import('./parquet.js')).parquetTable(await seekable());
    if (mark.startsWith('\x1f\x8b')) bytes = () => unpack(outer(), 'gzip');
    else if (mark.startsWith('PK\x03\x04')) {
      const entries = await zipEntries(await seekable());
      if (entries.has('xl/workbook.xml')) return (await import('./xlsx.js')).xlsxTable(entries, options);
      const names = [...entries.keys()].filter((name) => !/\/$|^__MACOSX\/|\.DS_Store$/.test(name));
      if (names.length !== 1) {
        throw new FileError(
          `is a zip archive of ${names.length} files, and not an xlsx workbook.`,
          'Unpack it and import the files in it. Save other kinds of spreadsheet as xlsx or CSV UTF-8.',
        );
      }
      bytes = entries.get(names[0]!)!.bytes;
    } else return textTable(outer, options);
  }
  throw new FileError(`is packed more than the limit of ${MOST_LAYERS} times over.`, 'Unpack it first.');
}

async function textTable(bytes: Bytes, options: FormatOptions): Promise<Table> {
  const { text, notes, damaged } = await decode(bytes, options.encoding);
  let head = '';
  for await (const chunk of text()) {
    head += chunk;
    if (head.length > HEAD_CHARACTERS) break;
  }
  if (head.trim() === '') throw new FileError('is empty.', 'Check that the export or download finished.');
  const table = jsonTable(text, head) ?? csvTable(text, head.slice(0, HEAD_CHARACTERS), options.header ?? true);
  if (table.format === 'csv' && /^[^,;\t]*\n\s*[[{\s]+"\w+"\s*:/.test(head.slice(0, 1000))) {
    throw new FileError('has JSON below something that is not JSON.', 'Remove the lines above the first bracket.');
  }
  return { ...table, notes: [...notes, ...table.notes], damaged };
}
