// Finds where a table's data starts, under any titles and header.
import type { Entry, PassedOver } from '../reading.js';
import { cleanCell, differsInCase, isPlayable, isUnderline } from '../table/cells.js';
import { columnCells, filledCells, type Row } from '../table/rows.js';
import { headingKind, isUnclearFirstLine } from './first-line.js';
import { findHeaderRow, hasWordLabel, isAskedFor, isUnclearHeader } from './header-row.js';
import { MAX_TOP_ROWS, ROWS_COMPARED } from './header-row.js';

export interface TopRows {
  /** The rows above the data. */
  readonly passedOver: readonly PassedOver[];
  /** The header's cells, or none if there is no header. */
  readonly names: string[];
  /** The row, if any, that could as well have been data as a heading. */
  readonly unclear?: Row | undefined;
}

function asEntry(row: Row): Entry {
  return { line: row.line, text: filledCells(row).join(', ') };
}

/** A lone cell above wider rows may be a word with no meaning, unless its case differs too. */
function isTableTitle(text: string, below: readonly Row[]): boolean {
  const words = below.map((row) => filledCells(row).find(isPlayable) ?? '');
  const areWider = below.length > 1 && below.every((row) => filledCells(row).length > 1);
  return areWider && differsInCase(text, words);
}

/** Finds the titles and header that fill only one cell of their row. */
function findLoneHeadings(sample: readonly Row[], asked: string | undefined): PassedOver[] {
  const found: PassedOver[] = [];
  for (const [index, row] of sample.slice(0, MAX_TOP_ROWS).entries()) {
    if (filledCells(row).length > 1) break;
    const column = row.cells.findIndex(Boolean);
    const below = sample.slice(index + 1, index + ROWS_COMPARED).map((other) => ({
      line: other.line,
      text: other.cells[column] || (filledCells(other)[0] ?? ''),
    }));
    const top = asEntry(row);
    const reason = isAskedFor(cleanCell(top.text), asked) ? 'header' : headingKind(top, below);
    if (!reason && !isTableTitle(top.text, sample.slice(index + 1))) break;
    found.push({ ...top, reason: reason ?? 'title' });
    if (reason === 'header' && !isUnderline(below[0]?.text ?? '')) break;
  }
  return found;
}

function isUnclearRow(row: Row, below: readonly Row[], isPassedOver: boolean): boolean {
  const [cell = '', second] = filledCells(row);
  if (second) return isUnclearHeader(row, below, isPassedOver);
  if (isPassedOver && isPlayable(cell) && !hasWordLabel(row)) return true;
  return isUnclearFirstLine(cell, columnCells(below, row.cells.indexOf(cell)));
}

function findRowsAbove(sample: readonly Row[], asked: string | undefined): PassedOver[] {
  const isOneColumn = sample.every((row) => row.cells.length === 1);
  const header = isOneColumn ? -1 : findHeaderRow(sample, asked);
  if (header < 0) return findLoneHeadings(sample, asked);
  const above = sample.slice(0, header + 1).map(asEntry);
  return above.map((entry, index) => ({ ...entry, reason: index < header ? 'title' : 'header' }));
}

export function findTopRows(sample: readonly Row[], asked: string | undefined): TopRows {
  const passedOver = findRowsAbove(sample, asked);
  const header = sample[passedOver.findIndex(({ reason }) => reason === 'header')];
  const names = header?.cells.map(cleanCell) ?? [];
  const last = Math.max(0, passedOver.length - 1);
  const [row, ...below] = sample.slice(last, last + ROWS_COMPARED);
  if (!row || names.some((name) => isAskedFor(name, asked))) return { passedOver, names };
  const unclear = isUnclearRow(row, below, passedOver.length > 0) ? row : undefined;
  return { passedOver, names, unclear };
}
