// Writes files of synthetic reviews in each format, and reads them back.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import zlib from 'node:zlib';
import { type ReadOptions, type Row, readReviewFiles } from '../../src/sources/files/read-reviews.js';
import { scratch } from './cli.js';

type Cell = string | number | null;

export function aFile(content: string | Uint8Array, name = 'reviews.csv', folder = scratch()): string {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

export async function readFiles(paths: string[], options: ReadOptions = {}) {
  const rows: Row[] = [];
  const files = [];
  for await (const file of readReviewFiles(paths, options)) {
    files.push(file);
    for await (const batch of file.rows) for (const row of batch) rows.push(row);
  }
  const reviews = rows.flatMap((row) => (row.kind === 'review' ? [row.review] : []));
  const leftOut = rows.flatMap((row) => (row.kind === 'review' ? [] : [`${row.line} ${row.kind}: ${row.reason}`]));
  return { ...files[0]!, rows, reviews, leftOut, texts: reviews.map(({ text }) => text) };
}

export function read(content: string | Uint8Array, options: ReadOptions = {}) {
  return readFiles([aFile(content)], options);
}

export function jsonLines(rows: readonly unknown[]): string {
  return rows.map((row) => `${JSON.stringify(row)}\n`).join('');
}

export function csv(rows: readonly Cell[][], delimiter = ',', lineEnd = '\n'): string {
  const cell = (value: Cell) => {
    const text = String(value ?? '');
    return /["\r\n]/.test(text) || text.includes(delimiter) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return rows.map((row) => row.map(cell).join(delimiter) + lineEnd).join('');
}

export function zip(files: Record<string, string | Buffer>): Buffer {
  const parts: Buffer[] = [];
  const directory: Buffer[] = [];
  let offset = 0;
  for (const [path, content] of Object.entries(files)) {
    const name = Buffer.from(path);
    // A gzip file is Deflate between a header and a trailer that begins with the same checksum as zip's.
    const gzipped = zlib.gzipSync(content);
    const packed = gzipped.subarray(10, -8);
    const fields = Buffer.alloc(26);
    fields.writeUInt16LE(20, 0);
    fields.writeUInt16LE(8, 4);
    gzipped.copy(fields, 10, gzipped.length - 8, gzipped.length - 4);
    fields.writeUInt32LE(packed.length, 14);
    fields.writeUInt32LE(Buffer.byteLength(content), 18);
    fields.writeUInt16LE(name.length, 22);
    const place = Buffer.alloc(14);
    place.writeUInt32LE(offset, 10);
    parts.push(Buffer.from('PK\x03\x04'), fields, name, packed);
    directory.push(Buffer.from('PK\x01\x02\x14\x00'), fields, place, name);
    offset += 30 + name.length + packed.length;
  }
  const end = Buffer.from('PK\x05\x06'.padEnd(22, '\0'));
  end.writeUInt16LE(Object.keys(files).length, 8);
  end.writeUInt16LE(Object.keys(files).length, 10);
  end.writeUInt32LE(Buffer.concat(directory).length, 12);
  end.writeUInt32LE(offset, 16);
  return Buffer.concat([...parts, ...directory, end]);
}

export function xlsx(sheets: Record<string, readonly Cell[][]>, properties = ''): Buffer {
  const strings: string[] = [];
  const escaped = (text: string) =>
    text
      .replace(/_(?=x[\da-f]{4})|\p{Cc}/giu, (char) => `_x${char.charCodeAt(0).toString(16).padStart(4, '0')}_`)
      .replace(/[&<>]/g, (char) => `&#${char.charCodeAt(0)};`);
  const cell = (value: Cell, column: number, row: number) => {
    const place = `r="${String.fromCharCode(65 + column)}${row}"`;
    if (typeof value !== 'string') return value === null ? `<c ${place} s="1"/>` : `<c ${place}><v>${value}</v></c>`;
    return `<c ${place} t="s"><v>${strings.push(`<si><t xml:space="preserve">${escaped(value)}</t></si>`) - 1}</v></c>`;
  };
  const names = Object.keys(sheets);
  const parts = Object.values(sheets).map((rows, index) => {
    const xml = rows.map(
      (cells, at) => `<row r="${at + 1}">${cells.map((each, column) => cell(each, column, at + 1)).join('')}</row>`,
    );
    return [`xl/worksheets/sheet${index}.xml`, `<worksheet><sheetData>${xml.join('')}</sheetData></worksheet>`];
  });
  const listed = names.map((name, index) => `<sheet name="${name}" r:id="rId${index}"/>`);
  const relations = names.map((_, index) => `<Relationship Id="rId${index}" Target="worksheets/sheet${index}.xml"/>`);
  return zip({
    'xl/workbook.xml': `<workbook><workbookPr ${properties}/><sheets>${listed.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${relations.join('')}<Relationship Id="s" Type="x/sharedStrings" Target="sharedStrings.xml"/></Relationships>`,
    'xl/sharedStrings.xml': `<sst>${strings.join('')}</sst>`,
    ...Object.fromEntries(parts),
  });
}
