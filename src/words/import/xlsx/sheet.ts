// Reads a worksheet's rows. A cell far down or far to the right costs no more memory than any other.
import { MAX_COLUMNS } from '../../limits.js';
import { limitEntries } from '../reading.js';
import { columnNumber } from '../table/column-letters.js';
import { clip, type Row } from '../table/rows.js';
import { readElements } from './xml.js';

export function sharedStrings(xml: readonly Buffer[]): string[] {
  const strings: string[] = [];
  for (const { text } of readElements(xml, 'si')) limitEntries(strings.push(clip(text)));
  return strings;
}

function cellValue(text: string, type: string | undefined, strings: readonly string[]): string {
  if (type === 's') return text ? (strings[Number(text)] ?? '') : '';
  // A tick box is no word, but Excel stores a typed `false` the same way. The `=` gets it reported.
  if (type === 'b') return text === '1' ? '=TRUE' : '=FALSE';
  return text;
}

export function* sheetRows(xml: readonly Buffer[], strings: readonly string[]): Generator<Row> {
  let cells: string[] = [];
  let [line, column, rows] = [0, 0, 0];
  for (const { tag, attributes, text } of readElements(xml, 'c', 'row')) {
    const { r: reference = '', t: type } = attributes;
    if (tag === 'row') {
      line = /^\d{1,9}$/.test(reference) ? Number(reference) : line + 1;
      if (cells.length > 0) {
        limitEntries(++rows);
        yield { line, cells };
      }
      [cells, column] = [[], 0];
      continue;
    }
    column = columnNumber(/^[A-Z]{1,4}/i.exec(reference)?.[0] ?? '') || column + 1;
    const value = cellValue(clip(text), type, strings);
    if (!value) continue;
    // Past `MAX_COLUMNS`, gaps are dropped but cells are kept, as a list may run along one row.
    while (cells.length < Math.min(column - 1, MAX_COLUMNS)) cells.push('');
    limitEntries(cells.push(value));
  }
}
