// Reads a table's entries: it passes over the header, and takes the column of words.
import { isColumnName } from '../header/header-row.js';
import { isTotalLabel } from '../header/labels.js';
import { findTopRows, type TopRows } from '../header/top-rows.js';
import { readMeaning } from '../meanings/read-meaning.js';
import type { Entry, FoundEntries, PassedOver } from '../reading.js';
import { cleanCell, detectCase, extractEntry } from './cells.js';
import { isNumeric, isPlayable, isUnderline } from './cells.js';
import type { ColumnProfile } from './columns.js';
import { asColumn, findColumn, guessColumnBeside } from './columns.js';
import { isWrappedList, profileColumns } from './columns.js';
import { clip, dropRows, filledCells, type Row, type Table, takeSample } from './rows.js';

/** What a sample of a table's rows shows. */
export interface TableLayout extends TopRows {
  readonly table: Table;
  /** The sample's rows below the header. */
  readonly body: readonly Row[];
  /** The columns that are not empty. */
  readonly columns: readonly ColumnProfile[];
  /** The column to read. If it is undefined, every column is read. */
  readonly taken: ColumnProfile | undefined;
  /** The column to read the words' meanings from, if any. */
  readonly meanings: ColumnProfile | undefined;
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
function* readColumn(
  rows: Iterable<Row>,
  index: number,
  names: string[],
): Generator<Row & (Entry | PassedOver)> {
  let previous: (Row & Entry) | undefined;
  let held: (Row & Entry) | undefined;
  for (const next of rows) {
    const cell = next.cells[index]?.trim();
    if (!cell || isUnderline(cell)) continue;
    const row = {
      line: next.line,
      cells: next.cells,
      values: next.values,
      text: extractEntry(cell),
    };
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

function* readAsWritten(rows: Iterable<Row>, index: number): Generator<Row & Entry> {
  for (const row of rows) yield { ...row, text: row.cells[index] ?? '' };
}

function* readEntries(layout: TableLayout): FoundEntries['entries'] {
  const { table, passedOver, names, taken, meanings } = layout;
  yield* passedOver;
  const rows = dropRows(table.rows(), passedOver.length);
  if (!taken) {
    for (const { line, cells } of rows)
      for (const cell of cells) yield { line, text: extractEntry(cell) };
    return;
  }
  const index = taken.number - 1;
  const entries = table.isExport
    ? readAsWritten(rows, index)
    : readColumn(rows, index, table.names ? [] : names);
  for (const entry of entries)
    yield meanings ? { ...entry, meaning: readMeaning(entry, meanings, layout) } : entry;
}

/** A column's name or letters, or its number. A number never matches a header. */
export type ColumnChoice = string | number | undefined;

function findChosen(all: ColumnProfile[], choice: ColumnChoice): ColumnProfile | undefined {
  return typeof choice === 'string' ? findColumn(all, choice) : all[Number(choice) - 1];
}

/** Returns undefined if the table lacks a column asked for. The two columns may be the same. */
export function findLayout(
  table: Table,
  asked?: ColumnChoice,
  askedMeanings?: ColumnChoice,
): TableLayout | undefined {
  const name = typeof asked === 'string' ? asked : undefined;
  const sample = takeSample(table.rows());
  const given = table.names?.map(clip);
  const inHeader = [asked, askedMeanings].find(isColumnName);
  const top = given ? { passedOver: [], names: given } : findTopRows(sample, inHeader);
  const body = sample.slice(top.passedOver.length);
  const all = profileColumns(body, top.names);
  const columns = all.filter(({ isEmpty }) => !isEmpty);
  const meanings = findChosen(all, askedMeanings);
  if (askedMeanings && !meanings) return undefined;

  const hasHeader = top.names.filter(Boolean).length > 1 || given?.length === 1;
  const isGrid = asked
    ? name?.toLowerCase() === EVERY_COLUMN && !top.names.includes(name)
    : !meanings && (table.isGrid ?? (!hasHeader && isWrappedList(body, columns, table.looksTyped)));
  const found = asked ? findChosen(all, asked) : guessColumnBeside(all, meanings);
  if (asked && !isGrid && !found) return undefined;
  const taken = isGrid ? undefined : found;
  const words = taken?.words ?? columns.reduce((sum, each) => sum + each.words, 0);
  const mayBeGrid = !hasHeader && columns.filter(({ couldBeWords }) => couldBeWords).length > 1;
  const exported = table.isExport && taken?.number === 1 ? all[1] : undefined;
  return { ...top, table, body, columns, taken, meanings: meanings ?? exported, mayBeGrid, words };
}

export function readTable(layout: TableLayout): Omit<FoundEntries, 'format' | 'candidates'> {
  const { table, body, columns, taken, meanings, unclear } = layout;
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
  const unused = columns.filter((each) => each !== taken && each !== meanings);
  const otherColumns = unused.filter(({ couldBeWords }) => couldBeWords).map(asColumn);
  return { entries, column, otherColumns, unsure };
}
