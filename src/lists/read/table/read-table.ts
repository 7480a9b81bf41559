// From rows of cells to entries: the header is passed over, and the column of words is taken.
import { FIRST_WORDS } from '../../limits.js';
import { bare, caseOf, isNumeric, isPlayable, isRule } from '../cells.js';
import { columnLetters } from '../column-letters.js';
import { isTotalLabel } from '../labels.js';
import type { Entry, Found, PassedOver } from '../reading.js';
import { cellsAt, clip, filledCells, type Row, sampleOf, type Table } from '../rows.js';
import {
  asColumn,
  askedColumn,
  isWrappedList,
  likeliestColumn,
  profileColumns,
} from './columns.js';
import { findTopRows } from './top-rows.js';

export interface FoundInTable extends Found {
  /** For choosing among tables: about how many words it starts with, and what its header says. */
  readonly merit: { readonly words: number; readonly says: number };
}

const EVERY_COLUMN = 'all';

export function asksForAll(column: string): boolean {
  return column.toLowerCase() === EVERY_COLUMN;
}

function* everyCell(rows: Iterable<Row>): Generator<Entry> {
  for (const { line, cells } of rows) {
    for (const cell of cells) yield { line, text: bare(cell) };
  }
}

/** `total` is a word too, so the row must also look unlike the one before it. */
function isTotalRow(last: Row, previous: Row, index: number): boolean {
  const label = clip(last.cells[index] ?? '');
  if (!isTotalLabel(label) || !last.cells.some((cell) => isNumeric(clip(cell)))) return false;
  const differsInCase = caseOf(label) !== caseOf(clip(previous.cells[index] ?? ''));
  return differsInCase || filledCells(last).length < filledCells(previous).length;
}

/** A lone `word` may be one of the words, unless its case sets it apart from the one before. */
function repeatsHeader(row: Row, names: readonly string[], previous: string): boolean {
  const [first, second] = names.filter(Boolean);
  if (!first || !names.every((name, index) => name === bare(row.cells[index] ?? ''))) return false;
  return second !== undefined || caseOf(first) !== caseOf(previous);
}

function* cellsOfColumn(
  rows: Iterable<Row>,
  index: number,
  names: readonly string[],
): Generator<Entry | PassedOver> {
  let previous: Row | undefined;
  let last: Row | undefined;
  const entryOf = (row: Row): Entry => ({ line: row.line, text: bare(row.cells[index] ?? '') });
  for (const row of rows) {
    const cell = row.cells[index]?.trim();
    if (!cell || isRule(cell)) continue;
    if (last && bare(cell) === names[index] && repeatsHeader(row, names, entryOf(last).text)) {
      yield { ...entryOf(row), reason: 'header' };
      continue;
    }
    if (last) yield entryOf(last);
    [previous, last] = [last, row];
  }
  if (!last) return;
  const isTotal = previous && isTotalRow(last, previous, index);
  yield isTotal ? { ...entryOf(last), reason: 'total' } : entryOf(last);
}

/** Drops rows by their count, as one line of text may give several. */
function* rowsBelow(rows: Iterable<Row>, topRows: number): Generator<Row> {
  let passed = 0;
  for (const row of rows) {
    if (passed === topRows) yield row;
    else passed += sampleOf([row]).length;
  }
}

export function readTable(table: Table, asked: string | undefined): FoundInTable {
  const sample = sampleOf(table.rows());
  const { passedOver, names, unclear } = table.names
    ? { passedOver: [], names: table.names.map(clip), unclear: undefined }
    : findTopRows(sample, asked);
  const body = sample.slice(passedOver.length);
  const columns = profileColumns(body, names);
  const used = columns.filter(({ isEmpty }) => !isEmpty);
  const hasHeader = names.filter(Boolean).length > 1 || table.names?.length === 1;
  const isGrid =
    asked === undefined
      ? table.isGrid === true || (!hasHeader && isWrappedList(body, columns, table.looksTyped))
      : asksForAll(asked) && !names.includes(asked);

  function* entries(index?: number): Generator<Entry | PassedOver> {
    yield* passedOver;
    const rows = rowsBelow(table.rows(), passedOver.length);
    yield* index === undefined
      ? everyCell(rows)
      : cellsOfColumn(rows, index, table.names ? [] : names);
  }

  function unsureAt(index: number): Entry | undefined {
    const text = bare(unclear?.cells[index] ?? '');
    return unclear && isPlayable(text) ? { line: unclear.line, text } : undefined;
  }

  if (isGrid) {
    const words = columns.reduce((sum, column) => sum + column.words, 0);
    const column = body.length > 1 && used.length > 1 ? EVERY_COLUMN : undefined;
    const unsure = table.isGrid || table.looksTyped ? undefined : unsureAt(0);
    return { entries: entries(), column, otherColumns: [], unsure, merit: { words, says: 0 } };
  }
  const taken = asked === undefined ? likeliestColumn(columns) : askedColumn(columns, asked);
  const others = columns.filter((column) => column !== taken && column.couldBeWords);
  const index = (taken?.number ?? 1) - 1;
  return {
    entries: entries(index),
    unsure: unsureAt(index),
    column: taken && (used.length > 1 || taken.isEmpty) ? asColumn(taken) : undefined,
    otherColumns: others.map(asColumn),
    candidates: (taken ? [taken, ...others] : []).map((column) => ({
      column: String(column.number),
      name: columnLetters(column.number) + (column.name ? ` (${column.name})` : ''),
      firstWords: cellsAt(body, column.number - 1)
        .map(bare)
        .filter(isPlayable)
        .slice(0, FIRST_WORDS),
      taken: column === taken,
    })),
    merit: { words: taken?.words ?? 0, says: taken?.says ?? 0 },
  };
}
