// A table's columns as the choices that a report offers.
import { FIRST_WORDS } from '../../limits.js';
import { entryText, isPlayable } from '../cells.js';
import { columnLetters } from '../column-letters.js';
import type { Candidate } from '../reading.js';
import { cellsAt, filledCells, type Row, type Table } from '../rows.js';
import { share } from '../statistics.js';
import { type ColumnProfile, rankOf } from './columns.js';

function firstWords(cells: readonly string[]): string[] {
  return [...new Set(cells.map(entryText).filter(isPlayable))].slice(0, FIRST_WORDS);
}

/** `Sheet2: B (Word)` in a file with lettered columns, and `cards.front` in one with keys. */
function candidateName({ title, says }: Table, { number, name }: ColumnProfile): string {
  if (says !== undefined && (title || name)) return [title, name].filter(Boolean).join('.');
  return (title ? `${title}: ` : '') + columnLetters(number) + (name ? ` (${name})` : '');
}

/** The one taken comes first. A column of meanings, with only the odd short one, is left out. */
export function columnCandidates(
  table: Table,
  body: readonly Row[],
  columns: readonly ColumnProfile[],
  taken: ColumnProfile | undefined,
): Candidate[] {
  const rank = (column: ColumnProfile): number =>
    column === taken ? 100 : rankOf(column) + (column.couldBeWords ? 10 : 0);
  return columns
    .toSorted((one, other) => rank(other) - rank(one))
    .flatMap((column) => {
      const cells = cellsAt(body, column.number - 1);
      const words = firstWords(cells);
      const isUsable =
        column === taken || column.couldBeWords || share(cells.map(entryText), isPlayable) >= 0.25;
      const name = candidateName(table, column);
      return isUsable && words.length > 0
        ? { column: String(column.number), name, firstWords: words, taken: column === taken }
        : [];
    });
}

export function gridCandidate({ title }: Table, body: readonly Row[], taken: boolean): Candidate {
  const name = title ? `${title}: every column` : 'Every column';
  return { column: 'all', name, firstWords: firstWords(body.flatMap(filledCells)), taken };
}
