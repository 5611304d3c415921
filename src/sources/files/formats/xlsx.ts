// Reads only cell values, a row at a time. Spreadsheet libraries load the whole workbook, styles and all.
import { posix } from 'node:path';
import { FILE_LIMITS, FileError, rowTooLong, tooManyColumns } from '../limits.js';
import { damaged } from './bytes.js';
import { textOf } from './encoding.js';
import { bodyRows, findHeader } from './header.js';
import { firstOf, type RawRow, type Table } from './table.js';
import type { ZipEntry } from './zip.js';

const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));

// Tags may carry a namespace prefix, as in `<x:row>`.
const elementPattern = (tag: string): RegExp =>
  new RegExp(`<(?:\\w+:)?${tag}(\\s[^<>]*?)?(?:/>|>([^]*?)(?:</(?:\\w+:)?${tag}>|$))`, 'g');
const CELL = elementPattern('c');
const TEXT = elementPattern('t');
const PHONETIC = elementPattern('rPh');
const VALUE = /<(?:\w+:)?v(?:\s[^<>]*)?>([^<]*)</;

export async function xlsxTable(
  entries: Map<string, ZipEntry>,
  options: { sheet?: string | undefined; header?: boolean | undefined },
): Promise<Table> {
  const attributesOf = async (part: string, tag: string): Promise<string[]> =>
    (await firstOf(elements(entries.get(part), tag), 10_000)).map(([, attributes]) => attributes ?? '');
  const relations = await attributesOf('xl/_rels/workbook.xml.rels', 'Relationship');
  const partWhere = (test: (relation: string) => boolean): ZipEntry | undefined =>
    entries.get(posix.resolve('/xl', attribute(relations.find(test) ?? '', 'Target') ?? '').slice(1));
  const strings = await sharedStrings(partWhere((relation) => /\/sharedStrings["']/.test(relation)));

  const sheets = [];
  for (const attributes of await attributesOf('xl/workbook.xml', 'sheet')) {
    const part = partWhere((relation) => attribute(relation, 'Id') === attribute(attributes, '\\w+:id'));
    const rows = (): AsyncIterable<RawRow[]> => sheetRows(part, strings);
    const header = findHeader(await firstOf(rows(), 100), options.header);
    const hidden = /hidden/i.test(attribute(attributes, 'state') ?? '');
    sheets.push({ name: attribute(attributes, 'name') ?? '', hidden, header, rows });
  }

  const used = sheets.filter(({ hidden, header }) => !hidden && header.names.length > 0);
  const withText = used.filter(({ header }) => header.namesText);
  const named = sheets.filter(({ name }) => name.toLowerCase() === options.sheet?.toLowerCase());
  const [sheet, ...rivals] = options.sheet !== undefined ? named : withText.length > 0 ? withText : used;
  if (!sheet && options.sheet === undefined) throw new FileError('is empty.', 'Check that it is the right file.');
  if (!sheet || rivals.length > 0) {
    throw new FileError(
      sheet ? 'has several sheets that may hold reviews.' : `has no sheet "${options.sheet}".`,
      `Choose one at a time with --sheet: ${used.map(({ name }) => `"${name}"`).join(', ')}.`,
    );
  }

  const [properties = ''] = await attributesOf('xl/workbook.xml', 'workbookPr');
  return {
    format: 'xlsx',
    header: sheet.header.names,
    notes: [...(used.length > 1 ? [`Only the sheet "${sheet.name}" was read.`] : []), ...sheet.header.notes],
    from1904: /^(1|true)$/.test(attribute(properties, 'date1904') ?? ''),
    rows: () => bodyRows(sheet.rows(), sheet.header),
  };
}

/** Each element with this tag, as its attributes and its content. */
async function* elements(part: ZipEntry | undefined, tag: string): AsyncGenerator<RegExpExecArray[]> {
  if (!part) return;
  const pattern = elementPattern(tag);
  let rest = '';
  let count = 0;
  for await (const chunk of textOf(part.bytes, 'utf-8')) {
    const text = rest + chunk;
    const found = [...text.matchAll(pattern)];
    const last = found.at(-1);
    // The last match may have been ended by the chunk rather than by its tag.
    const unfinished = last?.[2] !== undefined && last[0].length === last[0].indexOf('>') + 1 + last[2].length;
    const end = last ? last.index + last[0].length : 0;
    rest = unfinished ? text.slice(found.pop()!.index) : text.slice(Math.max(end, text.lastIndexOf('<')));
    count += found.length;
    if (rest.length > FILE_LIMITS.row) throw rowTooLong(count + 1);
    yield found;
  }
  if (rest.search(pattern) >= 0) throw damaged('a sheet stops part-way');
}

async function sharedStrings(part: ZipEntry | undefined): Promise<string[]> {
  if (part && part.size > FILE_LIMITS.sharedStrings) {
    const limit = `${FILE_LIMITS.sharedStrings / 2 ** 20} MB`;
    throw new FileError(`holds more than a workbook's limit of ${limit} of text.`, 'Save it as CSV UTF-8.');
  }
  const strings: string[] = [];
  for await (const batch of elements(part, 'si')) for (const item of batch) strings.push(richText(item[2] ?? ''));
  return strings;
}

async function* sheetRows(part: ZipEntry | undefined, strings: string[]): AsyncGenerator<RawRow[]> {
  let line = 0;
  for await (const batch of elements(part, 'row')) {
    yield batch.map(([, rowAttributes = '', content = '']) => {
      line = Number(attribute(rowAttributes, 'r')) || line + 1;
      const record: unknown[] = [];
      let column = -1;
      for (const [, attributes = '', inner] of content.matchAll(CELL)) {
        const letters = /\sr=["']([A-Z]+)/.exec(attributes)?.[1];
        column = letters
          ? [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1
          : column + 1;
        if (!inner) continue;
        if (column >= FILE_LIMITS.columns) throw tooManyColumns();
        while (record.length < column) record.push(null);
        record[column] = cellValue(/\st=["'](\w+)/.exec(attributes)?.[1] ?? 'n', inner, strings);
      }
      return { line, record };
    });
  }
}

function cellValue(type: string, inner: string, strings: string[]): unknown {
  if (type === 'inlineStr') return richText(inner);
  const value = VALUE.exec(inner)?.[1];
  if (!value) return null;
  if (type === 's') return strings[Number(value)] ?? null;
  if (type === 'b') return value === '1';
  return type === 'n' && !/^\d{16,}$/.test(value) ? Number(value) : unescaped(value);
}

function richText(xml: string): string {
  let text = '';
  for (const [, , run] of (xml.includes('rPh') ? xml.replace(PHONETIC, '') : xml).matchAll(TEXT)) text += run ?? '';
  return unescaped(text);
}

function attribute(attributes: string, name: string): string | undefined {
  const value = new RegExp(`\\s${name}=(["'])(.*?)\\1`).exec(attributes)?.[2];
  return value && unescaped(value);
}

function unescaped(xml: string): string {
  return xml
    .replace(/\r\n?/g, '\n')
    .replace(/<!\[CDATA\[(.*?)\]\]>|&(#x?)?(\w+);/gs, (whole, data?: string, numeric?: string, name = '') => {
      if (!numeric) return data ?? ENTITIES.get(name) ?? whole;
      const code = Number.parseInt(name, numeric === '#x' ? 16 : 10);
      return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
    })
    .replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
}
