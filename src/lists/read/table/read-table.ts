// From rows of cells to entries: the header is passed over, and the column of words is taken.
import { bare, caseOf, entryText, isNumeric, isPlayable, isRule } from '../cells.js';
import { isTotalLabel, SAYS } from '../labels.js';
import type { Candidate, Column, Entry, Found, PassedOver } from '../reading.js';
import { clip, filledCells, type Row, sampleOf, type Table } from '../rows.js';
import { columnCandidates, gridCandidate } from './candidates.js';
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
  readonly columns: readonly Column[];
  readonly candidates: readonly Candidate[];
}

const EVERY_COLUMN = 'all';

export function asksForAll(column: string): boolean {
  return column.toLowerCase() === EVERY_COLUMN;
}

function* everyCell(rows: Iterable<Row>): Generator<Entry> {
  for (const { line, cells } of rows) {
    for (const cell of cells) yield { line, text: entryText(cell) };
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
  const entryOf = (row: Row): Entry => ({
    line: row.line,
    text: entryText(row.cells[index] ?? ''),
  });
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

/** Undefined if the table lacks the column asked for. A number asks by place alone. */
export function readTable(table: Table, asked?: string | number): FoundInTable | undefined {
  const askedName = typeof asked === 'string' ? asked : undefined;
  const sample = sampleOf(table.rows());
  const { passedOver, names, unclear } = table.names
    ? { passedOver: [], names: table.names.map(clip), unclear: undefined }
    : findTopRows(sample, askedName);
  const body = sample.slice(passedOver.length);
  const columns = profileColumns(body, names);
  const used = columns.filter(({ isEmpty }) => !isEmpty);
  const hasHeader = names.filter(Boolean).length > 1 || table.names?.length === 1;
  const isGrid =
    asked === undefined
      ? (table.isGrid ?? (!hasHeader && isWrappedList(body, columns, table.looksTyped)))
      : askedName !== undefined && asksForAll(askedName) && !names.includes(askedName);

  function* entries(index?: number): Generator<Entry | PassedOver> {
    yield* passedOver;
    const rows = rowsBelow(table.rows(), passedOver.length);
    yield* index === undefined
      ? everyCell(rows)
      : cellsOfColumn(rows, index, table.names ? [] : names);
  }

  const taken = isGrid
    ? undefined
    : asked === undefined
      ? likeliestColumn(columns)
      : askedColumn(columns, asked);
  if (!isGrid && !taken && asked !== undefined) return undefined;
  const index = (taken?.number ?? 1) - 1;
  const first = bare(unclear?.cells[index] ?? '');
  const isUnsure = unclear && isPlayable(first) && !(isGrid && (table.isGrid ?? table.looksTyped));
  const unsure = isUnsure ? { line: unclear.line, text: first } : undefined;
  const hasRows = body.length > 1 || hasHeader;
  const offered = hasRows || !isGrid ? columnCandidates(table, body, used, taken) : [];
  const shared = { unsure, columns: used.map(asColumn) };

  if (isGrid) {
    const words = columns.reduce((sum, column) => sum + column.words, 0);
    const column = body.length > 1 && used.length > 1 ? EVERY_COLUMN : undefined;
    const candidates = [gridCandidate(table, body, true), ...(used.length > 1 ? offered : [])];
    return {
      ...shared,
      entries: entries(),
      column,
      otherColumns: [],
      candidates,
      merit: { words, says: 0 },
    };
  }
  const others = columns.filter((column) => column !== taken && column.couldBeWords);
  const mayBeGrid = !hasHeader && others.length > 0;
  const says = table.says === SAYS.otherwise ? table.says : (taken?.says ?? 0) || (table.says ?? 0);
  return {
    ...shared,
    entries: entries(index),
    column: taken && (used.length > 1 || taken.isEmpty) ? asColumn(taken) : undefined,
    otherColumns: others.map(asColumn),
    candidates: mayBeGrid ? [...offered, gridCandidate(table, body, false)] : offered,
    merit: { words: taken?.words ?? 0, says },
  };
}
