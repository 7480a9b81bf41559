// Every format is read as rows of cells. A sample settles the layout, and the rest is streamed.
import { MAX_COLUMNS, MAX_ENTRIES } from '../../limits.js';
import { limitEntries } from '../reading.js';

export interface Row {
  readonly line: number;
  readonly cells: readonly string[];
}

export interface Table {
  /** Starts from the top at each call. */
  readonly rows: () => Iterable<Row>;
  /** The header, where the format settles it. Empty if there can be none. */
  readonly names?: readonly string[] | undefined;
  /** A sheet's name or a list's path, where a file has several tables, and what it says as a label. */
  readonly title?: string | undefined;
  readonly titleRank?: number;
  /** It is several lists of the file, one after another. */
  readonly isJoined?: boolean;
  /** Whether every cell is an entry, where that is known. */
  readonly isGrid?: boolean | undefined;
  /** Its lines look typed, so columns that all hold words are one wrapped list. */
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

/** The first rows that hold anything, clipped. */
export function takeSample(rows: Iterable<Row>): Row[] {
  const sample: Row[] = [];
  let room = SAMPLE_CELLS;
  for (const { line, cells } of rows) {
    const row = { line, cells: cells.slice(0, MAX_COLUMNS).map(clip) };
    if (!row.cells.some(Boolean)) continue;
    room -= row.cells.length;
    if (sample.push(row) === SAMPLE_ROWS || room <= 0) break;
  }
  return sample;
}

export function columnCells(rows: readonly Row[], index: number): string[] {
  return rows.map(({ cells }) => cells[index] ?? '').filter(Boolean);
}

export function splitWithinLimit(text: string, separator: string | RegExp): string[] {
  const cells = text.split(separator, MAX_ENTRIES + 1);
  limitEntries(cells.length);
  return cells;
}
