// Reads a table's entries: it passes over the header, and takes the column of words.
import { isTotalLabel } from '../header/labels.js';
import { findTopRows, type TopRows } from '../header/top-rows.js';
import type { Entry, FoundEntries } from '../reading.js';
import { cleanCell, detectCase, extractEntry } from './cells.js';
import { isNumeric, isPlayable, isUnderline } from './cells.js';
import type { ColumnProfile } from './columns.js';
import { asColumn, findColumn, guessColumn, isWrappedList, profileColumns } from './columns.js';
import { clip, filledCells, type Row, type Table, takeSample } from './rows.js';

/** What a sample of a table's rows shows. */
export interface TableLayout extends TopRows {
  readonly table: Table;
  /** The sample's rows below the header. */
  readonly body: readonly Row[];
  /** The columns that are not empty. */
  readonly columns: readonly ColumnProfile[];
  /** The column to read. If it is undefined, every column is read. */
  readonly taken: ColumnProfile | undefined;
  readonly mayBeGrid: boolean;
  /** About how many different words the sample gives. */
  readonly words: number;
}

export const EVERY_COLUMN = 'all';

/** `total` is a word too, so the row must also look unlike the one before it. */
function isTotalRow(row: Row & Entry, previous: Row & Entry): boolean {
  if (!isTotalLabel(row.text) || !row.cells.some((cell) => isNumeric(clip(cell)))) return false;
  const isShorter = filledCells(row).length < filledCells(previous).length;
  return isShorter || detectCase(row.text) !== detectCase(previous.text);
}

/** A lone `word` may be one of the words, unless its case sets it apart from the one before. */
function repeatsHeader({ cells }: Row, names: readonly string[], previous: Entry): boolean {
  const [first, second] = names.filter(Boolean);
  if (!first || !names.every((name, index) => name === cleanCell(cells[index] ?? ''))) return false;
  return second !== undefined || detectCase(first) !== detectCase(previous.text);
}

/** Each row is held back until the next, as only the last one can be a row of totals. */
function* readColumn(rows: Iterable<Row>, index: number, names: string[]): FoundEntries['entries'] {
  let previous: (Row & Entry) | undefined;
  let held: (Row & Entry) | undefined;
  for (const { line, cells } of rows) {
    const cell = cells[index]?.trim();
    if (!cell || isUnderline(cell)) continue;
    const row = { line, cells, text: extractEntry(cell) };
    if (held && cleanCell(cell) === names[index] && repeatsHeader(row, names, held)) {
      yield { ...row, reason: 'header' };
      continue;
    }
    if (held) yield held;
    [previous, held] = [held, row];
  }
  if (held && previous && isTotalRow(held, previous)) yield { ...held, reason: 'total' };
  else if (held) yield held;
}

/** Rows are dropped by count and not by line number, as one line of text may give several. */
function* dropRows(rows: Iterable<Row>, count: number): Generator<Row> {
  let dropped = 0;
  for (const row of rows) {
    if (dropped === count) yield row;
    else dropped += takeSample([row]).length;
  }
}

function* readEntries({ table, passedOver, names, taken }: TableLayout): FoundEntries['entries'] {
  yield* passedOver;
  const rows = dropRows(table.rows(), passedOver.length);
  if (taken) yield* readColumn(rows, taken.number - 1, table.names ? [] : names);
  else
    for (const { line, cells } of rows)
      for (const cell of cells) yield { line, text: extractEntry(cell) };
}

/** Returns undefined if the table lacks the column asked for. A number never matches a header. */
export function findLayout(table: Table, asked?: string | number): TableLayout | undefined {
  const name = typeof asked === 'string' ? asked : undefined;
  const sample = takeSample(table.rows());
  const given = table.names?.map(clip);
  const top = given ? { passedOver: [], names: given } : findTopRows(sample, name);
  const body = sample.slice(top.passedOver.length);
  const all = profileColumns(body, top.names);
  const columns = all.filter(({ isEmpty }) => !isEmpty);
  const hasHeader = top.names.filter(Boolean).length > 1 || given?.length === 1;
  const isGrid = asked
    ? name?.toLowerCase() === EVERY_COLUMN && !top.names.includes(name)
    : (table.isGrid ?? (!hasHeader && isWrappedList(body, columns, table.looksTyped)));
  const named = name ? findColumn(all, name) : all[Number(asked) - 1];
  const found = asked ? named : guessColumn(all);
  if (asked && !isGrid && !found) return undefined;
  const taken = isGrid ? undefined : found;
  const words = taken?.words ?? columns.reduce((sum, each) => sum + each.words, 0);
  const mayBeGrid = !hasHeader && columns.filter(({ couldBeWords }) => couldBeWords).length > 1;
  return { ...top, table, body, columns, taken, mayBeGrid, words };
}

export function readTable(layout: TableLayout): Omit<FoundEntries, 'format' | 'candidates'> {
  const { table, body, columns, taken, unclear } = layout;
  const entries = readEntries(layout);
  const text = cleanCell(unclear?.cells[(taken?.number ?? 1) - 1] ?? '');
  const isKnownGrid = !taken && (table.isGrid ?? table.looksTyped);
  const isUnsure = unclear && isPlayable(text) && !isKnownGrid;
  const unsure = isUnsure ? { line: unclear.line, text } : undefined;
  if (!taken) {
    const column = columns.length > 1 && body.length > 1 ? EVERY_COLUMN : undefined;
    return { entries, column, otherColumns: [], unsure };
  }
  const column = columns.length > 1 || taken.isEmpty ? asColumn(taken) : undefined;
  const otherColumns = columns.filter((each) => each !== taken && each.couldBeWords).map(asColumn);
  return { entries, column, otherColumns, unsure };
}
