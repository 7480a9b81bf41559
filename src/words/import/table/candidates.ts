// A table's columns as the choices that a report offers.
import { FIRST_WORDS } from '../../limits.js';
import { extractEntry, isPlayable } from './cells.js';
import { columnLetters } from './column-letters.js';
import type { Candidate, Column } from '../reading.js';
import { columnCells, filledCells, type Table } from './rows.js';
import { share } from './statistics.js';
import { type ColumnProfile, rankColumn } from './columns.js';
import { EVERY_COLUMN, type TableLayout } from './read-table.js';

/** `cards.front` in a file with keys, and `Sheet2: B (Word)` in one with lettered columns. */
function displayName({ title, titleRank: says }: Table, column?: Column): string {
  const { number = 0, name } = column ?? {};
  const path = [title, name].filter(Boolean).join('.');
  if (column && says !== undefined && path) return path;
  const letters = column ? columnLetters(number) : 'Every column';
  return (title ? `${title}: ` : '') + letters + (name ? ` (${name})` : '');
}

/** The one taken comes first. A column of meanings, with only the odd short one, is left out. */
export function listCandidates(layout: TableLayout, isChosen: boolean): Candidate[] {
  const { table, place, body, columns, taken, mayBeGrid } = layout;
  const rank = (column: ColumnProfile): number =>
    rankColumn(column) + (column.couldBeWords ? 10 : 0);
  const isOneRow = !taken && (body.length === 1 || columns.length === 1);
  const ranked = isOneRow ? [] : columns.toSorted((one, other) => rank(other) - rank(one));
  // As in `taken`, no column stands for every column.
  return [...new Set([taken, ...ranked, mayBeGrid ? undefined : taken])].flatMap((each) => {
    const cells = each ? columnCells(body, each.number - 1) : body.flatMap(filledCells);
    const entries = cells.map(extractEntry);
    const firstWords = [...new Set(entries.filter(isPlayable))].slice(0, FIRST_WORDS);
    const isUsable = each === taken || share(entries, isPlayable) >= 0.25;
    if (!isUsable || firstWords.length === 0) return [];
    const [column, name] = [`${place}!${each?.number ?? EVERY_COLUMN}`, displayName(table, each)];
    const wholeTable = each ? undefined : { title: table.title };
    return { column, name, wholeTable, firstWords, taken: isChosen && each === taken };
  });
}
