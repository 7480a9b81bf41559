// Reads an Excel workbook. read-excel-file 9 has no limits: a 400 KB zip bomb fills a 512 MB heap,
// and 300,000 words need 190 MB, where yauzl and saxes need 60.
import { posix } from 'node:path';
import { type AskedColumns, type FoundEntries, type OtherFormat, Unreadable } from '../reading.js';
import { chooseTable } from '../table/choose-table.js';
import { clip, type Table } from '../table/rows.js';
import { sharedStrings, sheetRows } from './sheet.js';
import { type Attributes, readElements } from './xml.js';
import { type Archive, openArchive } from './zip.js';

type Sheet = Record<'name' | 'path', string>;

const WORKBOOK = 'xl/workbook.xml';
const MAX_SHEETS = 10;
const MAX_PARTS = 1000;

async function detectZipFormat(archive: Archive): Promise<OtherFormat> {
  const has = (path: RegExp): boolean => archive.names.some((name) => path.test(name));
  if (has(/^(word|ppt)\//)) return 'document';
  if (has(/^xl\/|\.iwa$/)) return 'other-spreadsheet';
  const openDocumentType = (await archive.read('mimetype'))[0]?.toString();
  if (!openDocumentType) return 'archive';
  return openDocumentType.includes('spreadsheet') ? 'other-spreadsheet' : 'document';
}

async function readTags(archive: Archive, path: string, wanted: string): Promise<Attributes[]> {
  const tags: Attributes[] = [];
  for (const { attributes } of readElements(await archive.read(path), wanted)) {
    if (Object.keys(attributes).length < 20 && tags.push(attributes) === MAX_PARTS) break;
  }
  return tags;
}

/** Finds the visible sheets in the order of their tabs, and the file of shared strings. */
async function findParts(archive: Archive): Promise<{ sheets: Sheet[]; stringsPath: string }> {
  const links = await readTags(archive, 'xl/_rels/workbook.xml.rels', 'Relationship');
  const toPath = (link?: Attributes): string => posix.resolve('/xl', link?.Target ?? '').slice(1);
  const sheets = (await readTags(archive, WORKBOOK, 'sheet'))
    .filter(({ state = 'visible' }) => state === 'visible')
    .slice(0, MAX_SHEETS)
    .map((sheet) => {
      const id = Object.entries(sheet).find(([name]) => name.endsWith(':id'))?.[1];
      return { name: clip(sheet.name ?? ''), path: toPath(links.find(({ Id }) => Id === id)) };
    });
  const stringsPath = toPath(links.find(({ Type }) => Type?.endsWith('/sharedStrings')));
  return { sheets, stringsPath };
}

export async function readXlsx(bytes: Buffer, asked: AskedColumns): Promise<FoundEntries> {
  const archive = await openArchive(bytes);
  if (!archive.names.includes(WORKBOOK)) {
    throw new Unreadable({ cause: 'other-format', format: await detectZipFormat(archive) });
  }
  const { sheets, stringsPath } = await findParts(archive);
  // Everything is unzipped before anything is parsed, so that a zip bomb is refused early.
  const stringsXml = await archive.read(stringsPath);
  const unzipped = [];
  for (const { name, path } of sheets) unzipped.push({ name, xml: await archive.read(path) });
  const strings = sharedStrings(stringsXml);
  if (sheets.length === 0) throw new Unreadable({ cause: 'broken-xlsx' });
  const tables = unzipped.map(({ name, xml }): Table => ({
    format: 'xlsx',
    title: sheets.length > 1 ? name : undefined,
    rows: () => sheetRows(xml, strings),
  }));
  return chooseTable(tables, asked);
}
