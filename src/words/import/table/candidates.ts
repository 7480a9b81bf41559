// Lists the columns that could be the words, so that the admin can choose another.
import { FIRST_WORDS, MAX_CANDIDATES } from '../../limits.js';
import type { Candidate, Column } from '../reading.js';
import { columnAddress } from './addresses.js';
import { extractEntry, isPlayable } from './cells.js';
import { columnLetters } from './column-letters.js';
import { type ColumnProfile, rankColumn } from './columns.js';
import type { TableLayout } from './read-table.js';
import { columnCells, filledCells, type Table } from './rows.js';
import { share } from './statistics.js';

/** Gives `cards.front` in a file with keys, and `Sheet2: B (Word)` in one with lettered columns. */
function displayName({ title, titleRank }: Table, column?: Column): string {
  const path = [title, column?.name].filter(Boolean).join('.');
  if (column && titleRank !== undefined && path) return path;
  const letters = column ? columnLetters(column.number) : 'Every column';
  return (title ? `${title}: ` : '') + letters + (column?.name ? ` (${column.name})` : '');
}

/** The column taken comes first. `undefined` stands for every column at once. */
function orderColumns({ body, columns, taken, mayBeGrid }: TableLayout): (Column | undefined)[] {
  if (!taken && (body.length === 1 || columns.length === 1)) return [undefined];
  const rank = (each: ColumnProfile): number => rankColumn(each) + (each.couldBeWords ? 10 : 0);
  const others = columns.filter((each) => each !== taken).sort((a, b) => rank(b) - rank(a));
  return taken && mayBeGrid ? [taken, ...others, undefined] : [taken, ...others];
}

/** The first layout is the one that was read. A column of long meanings is no candidate. */
export function listCandidates(layouts: TableLayout[], tables: readonly Table[]): Candidate[] {
  const candidates: Candidate[] = [];
  for (const layout of layouts) {
    const { table, body, taken } = layout;
    for (const column of orderColumns(layout)) {
      const cells = column ? columnCells(body, column.number - 1) : body.flatMap(filledCells);
      const entries = cells.map(extractEntry);
      const firstWords = [...new Set(entries.filter(isPlayable))].slice(0, FIRST_WORDS);
      if (!firstWords[0] || (column !== taken && share(entries, isPlayable) < 0.25)) continue;
      const address = columnAddress(tables, table, column);
      const isTaken = layout === layouts[0] && column === taken;
      const name = displayName(table, column);
      const wholeTable = column ? undefined : { title: table.title };
      candidates.push({ column: address, name, wholeTable, firstWords, taken: isTaken });
    }
  }
  return candidates.length > 1 ? candidates.slice(0, MAX_CANDIDATES) : [];
}
