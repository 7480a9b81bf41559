// From rows of cells to entries: the header is passed over, and the column of words is taken.
import {
  cleanCell,
  detectCase,
  extractEntry,
  isNumeric,
  isPlayable,
  isUnderline,
} from './cells.js';
import { isTotalLabel } from '../header/labels.js';
import type { Entry, FoundEntries, PassedOver } from '../reading.js';
import { clip, filledCells, type Row, takeSample, type Table } from './rows.js';
import * as column from './columns.js';
import { findTopRows, type TopRows } from '../header/top-rows.js';

/** What a sample of a table's rows shows. */
export interface TableLayout extends TopRows {
  readonly table: Table;
  /** Among the file's tables, from 1. */
  readonly place: number;
  readonly body: readonly Row[];
  /** Those that are not empty. */
  readonly columns: readonly column.ColumnProfile[];
  /** Undefined if every column is taken. */
  readonly taken: column.ColumnProfile | undefined;
  readonly mayBeGrid: boolean;
  /** About how many different words of the sample are taken. */
  readonly words: number;
}

export const EVERY_COLUMN = 'all';

/** `total` is a word too, so the row must also look unlike the one before it. */
function isTotalRow(last: Row, previous: Row, index: number): boolean {
  const label = clip(last.cells[index] ?? '');
  if (!isTotalLabel(label) || !last.cells.some((cell) => isNumeric(clip(cell)))) return false;
  const differsInCase = detectCase(label) !== detectCase(clip(previous.cells[index] ?? ''));
  return differsInCase || filledCells(last).length < filledCells(previous).length;
}

/** A lone `word` may be one of the words, unless its case sets it apart from the one before. */
function repeatsHeader(row: Row, names: readonly string[], previous: string): boolean {
  const [first, second] = names.filter(Boolean);
  if (!first || !names.every((name, index) => name === cleanCell(row.cells[index] ?? '')))
    return false;
  return second !== undefined || detectCase(first) !== detectCase(previous);
}

function* readColumn(rows: Iterable<Row>, index: number, names: string[]): FoundEntries['entries'] {
  let previous: Row | undefined;
  let last: (Row & Entry) | undefined;
  for (const { line, cells } of rows) {
    const cell = cells[index]?.trim();
    if (!cell || isUnderline(cell)) continue;
    const row = { line, cells, text: extractEntry(cell) };
    if (last && cleanCell(cell) === names[index] && repeatsHeader(row, names, last.text)) {
      yield { ...row, reason: 'header' };
      continue;
    }
    if (last) yield last;
    [previous, last] = [last, row];
  }
  if (last)
    yield previous && isTotalRow(last, previous, index) ? { ...last, reason: 'total' } : last;
}

/** Drops rows by their count, as one line of text may give several. */
function* rowsBelow(rows: Iterable<Row>, topRows: number): Generator<Row> {
  let passed = 0;
  for (const row of rows) {
    if (passed === topRows) yield row;
    else passed += takeSample([row]).length;
  }
}

function* readEntries({ table, passedOver, names, taken }: TableLayout): FoundEntries['entries'] {
  yield* passedOver;
  const rows = rowsBelow(table.rows(), passedOver.length);
  if (taken) return yield* readColumn(rows, taken.number - 1, table.names ? [] : names);
  for (const { line, cells } of rows)
    for (const cell of cells) yield { line, text: extractEntry(cell) };
}

/** Undefined if the table lacks the column asked for. A number asks by place alone. */
export function findLayout(
  table: Table,
  place: number,
  asked?: string | number,
): TableLayout | undefined {
  const name = typeof asked === 'string' ? asked : undefined;
  const sample = takeSample(table.rows());
  const top = table.names
    ? { passedOver: [], names: table.names.map(clip) }
    : findTopRows(sample, name);
  const body = sample.slice(top.passedOver.length);
  const all = column.profileColumns(body, top.names);
  const columns = all.filter(({ isEmpty }) => !isEmpty);
  const hasHeader = top.names.filter(Boolean).length > 1 || table.names?.length === 1;
  const isGrid = asked
    ? name?.toLowerCase() === EVERY_COLUMN && !top.names.includes(name)
    : (table.isGrid ?? (!hasHeader && column.isWrappedList(body, columns, table.looksTyped)));
  const found = asked ? column.findColumn(all, asked) : column.guessColumn(all);
  if (asked && !isGrid && !found) return undefined;
  const taken = isGrid ? undefined : found;
  const words = taken?.words ?? columns.reduce((sum, each) => sum + each.words, 0);
  const mayBeGrid = !hasHeader && columns.filter(({ couldBeWords }) => couldBeWords).length > 1;
  return { ...top, table, place, body, columns, taken, mayBeGrid, words };
}

export function readTable(layout: TableLayout): FoundEntries {
  const { table, body, columns, taken, unclear } = layout;
  const text = cleanCell(unclear?.cells[(taken?.number ?? 1) - 1] ?? '');
  const isKnownGrid = !taken && (table.isGrid ?? table.looksTyped);
  const hasChoice = taken
    ? columns.length > 1 || taken.isEmpty
    : columns.length > 1 && body.length > 1;
  const others = columns.filter((each) => taken && each !== taken && each.couldBeWords);
  return {
    entries: readEntries(layout),
    unsure: unclear && isPlayable(text) && !isKnownGrid ? { line: unclear.line, text } : undefined,
    column: hasChoice ? (taken ? column.asColumn(taken) : EVERY_COLUMN) : undefined,
    otherColumns: others.map(column.asColumn),
  };
}
