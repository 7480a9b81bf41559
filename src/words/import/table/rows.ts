// Every format is read as rows of cells. A sample settles the layout, and the rest is streamed.
import { MAX_COLUMNS, MAX_ENTRIES } from '../../limits.js';
import { type FileLayout, limitEntries } from '../reading.js';

export interface Row {
  readonly line: number;
  readonly cells: readonly string[];
  /** In JSON, YAML and code: what each cell was made from. A list makes an empty cell. */
  readonly values?: readonly unknown[] | undefined;
}

export interface Table {
  /** Each call starts again from the first row. */
  readonly rows: () => Iterable<Row>;
  /** The format to report, if it is not plain text. */
  readonly format?: FileLayout['format'];
  /** The character between the cells, if the table is CSV. */
  readonly separator?: string;
  /** True if Wordz wrote the table. Nothing in it is cleaned, and its second column has meanings. */
  readonly isExport?: boolean;
  /** The column names, if the format gives them. No row is then taken for a header. */
  readonly names?: readonly string[] | undefined;
  /** The sheet's name or the list's path, if the file has several tables. */
  readonly title?: string | undefined;
  /** The `RANK` of the key that holds the list. Only JSON, YAML and code have one. */
  readonly titleRank?: number;
  /** True if the table is several of the file's lists, one after another. */
  readonly isJoined?: boolean;
  /** True if every cell is an entry. If it is undefined, the cells decide. */
  readonly isGrid?: boolean | undefined;
  /** True if a person seems to have typed the lines, which makes a wrapped list likelier. */
  readonly looksTyped?: boolean;
}

export const SAMPLE_ROWS = 1000;
const SAMPLE_CELLS = 20_000;
/** No pattern is tried on more of a cell or line than this. */
export const CLIP_LENGTH = 500;

export function clip(text: string): string {
  return text.trim().slice(0, CLIP_LENGTH);
}

export function filledCells(row: Row): string[] {
  return row.cells.filter(Boolean);
}

/** Returns the first rows that are not empty, with their cells clipped. */
export function takeSample(rows: Iterable<Row>): Row[] {
  const sample: Row[] = [];
  let cellsLeft = SAMPLE_CELLS;
  for (const { line, cells } of rows) {
    const row = { line, cells: cells.slice(0, MAX_COLUMNS).map(clip) };
    if (!row.cells.some(Boolean)) continue;
    cellsLeft -= row.cells.length;
    if (sample.push(row) === SAMPLE_ROWS || cellsLeft <= 0) break;
  }
  return sample;
}

/** Rows are dropped by count and not by line number, as one line of text may give several. */
export function* dropRows(rows: Iterable<Row>, count: number): Generator<Row> {
  let dropped = 0;
  for (const row of rows) {
    if (dropped === count) yield row;
    else dropped += takeSample([row]).length;
  }
}

export function columnCells(rows: readonly Row[], index: number): string[] {
  return rows.map(({ cells }) => cells[index] ?? '').filter(Boolean);
}

export function splitWithinLimit(text: string, separator: string | RegExp): string[] {
  const cells = text.split(separator, MAX_ENTRIES + 1);
  limitEntries(cells.length);
  return cells;
}
