// Makes list files, and reads them.
import { strToU8, zipSync } from 'fflate';
import { expect } from 'vitest';
import { readList } from '../../../src/words/import/read-list.js';
import type { Reading, ReadOptions, ReadRefusal } from '../../../src/words/import/reading.js';

type File = string | Uint8Array;
type Sheet = readonly (readonly (string | number)[])[];

export function attempt(file: File, options: Partial<ReadOptions> = {}) {
  return readList(typeof file === 'string' ? Buffer.from(file) : file, {
    language: 'en',
    ...options,
  });
}

export async function read(file: File, options?: Partial<ReadOptions>) {
  const result = await attempt(file, options);
  expect(result.kind === 'read' || result).toBe(true);
  return result as Reading;
}

export async function wordsOf(file: File, options?: Partial<ReadOptions>) {
  return (await read(file, options)).words;
}

export async function refusalOf(file: File, options?: Partial<ReadOptions>) {
  const result = await attempt(file, options);
  expect(result.kind).toBe('unreadable');
  return result as ReadRefusal;
}

/** Different words of six letters. */
export function manyWords(amount: number) {
  return Array.from({ length: amount }, (_, place) =>
    (place + 26 ** 5).toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'.charAt(Number(digit))),
  );
}

export function zip(files: Record<string, File>) {
  const entries = Object.entries(files).map(([name, file]) => [
    name,
    typeof file === 'string' ? strToU8(file) : file,
  ]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { level: 1, mtime: '2026-01-01' }));
}

/** A workbook from the XML of each sheet's rows, and of its shared strings. */
export function rawWorkbook(sheets: Record<string, string>, strings = '') {
  const names = Object.keys(sheets);
  const tabs = names.map((name, id) => {
    return `<sheet name="${name}" r:id="s${id}" state="${name === 'Hidden' ? 'hidden' : 'visible'}"/>`;
  });
  const links = names.map((_, id) => `<Relationship Id="s${id}" Target="worksheets/${id}.xml"/>`);
  const parts = Object.values(sheets).map((rows, id) => [
    `xl/worksheets/${id}.xml`,
    `<worksheet><sheetData>${rows}</sheetData></worksheet>`,
  ]);
  return zip({
    'xl/workbook.xml': `<workbook><sheets>${tabs.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${links.join('')}
      <Relationship Id="t" Type="x/sharedStrings" Target="/xl/sharedStrings.xml"/></Relationships>`,
    'xl/sharedStrings.xml': `<sst>${strings}</sst>`,
    ...Object.fromEntries(parts),
  });
}

export function workbook(sheets: Record<string, Sheet>) {
  const strings: string[] = [];
  const cellXml = (cell: string | number, column: number, row: number) => {
    const place = `r="${String.fromCharCode(65 + column)}${row}"`;
    if (typeof cell === 'number') return `<c ${place}><v>${cell}</v></c>`;
    return cell && `<c ${place} t="s"><v>${strings.push(`<si><t>${cell}</t></si>`) - 1}</v></c>`;
  };
  const rowXml = (cells: Sheet[number], index: number) =>
    `<row r="${index + 1}">${cells.map((cell, at) => cellXml(cell, at, index + 1)).join('')}</row>`;
  const xml = Object.entries(sheets).map(([name, rows]) => [name, rows.map(rowXml).join('')]);
  return rawWorkbook(Object.fromEntries(xml), strings.join(''));
}
