// Finds where a table's data starts, under any titles and header.
import { cleanCell, detectCase, isPlayable, isUnderline } from '../table/cells.js';
import type { Entry, PassedOver } from '../reading.js';
import { columnCells, filledCells, type Row } from '../table/rows.js';
import { usualValue } from '../table/statistics.js';
import { isUnclearFirstLine, headingKind } from './first-line.js';
import * as header from './header-row.js';

export interface TopRows {
  /** One for each row above the data. */
  readonly passedOver: readonly PassedOver[];
  readonly names: string[];
  /** The row that could as well have been taken the other way, as data or as above it. */
  readonly unclear?: Row | undefined;
}

function asEntry(row: Row): Entry {
  return { line: row.line, text: filledCells(row).join(', ') };
}

/** A lone cell may be a word that lacks its meaning, unless its capitals differ too. */
function detectTableTitle(top: Entry, below: readonly Row[]): 'title' | undefined {
  const usualCase = usualValue(
    below.map((row) => detectCase(filledCells(row).find(isPlayable) ?? '')),
  );
  const isAlone = below.length > 1 && below.every((row) => filledCells(row).length > 1);
  return isAlone && usualCase && usualCase !== detectCase(top.text) ? 'title' : undefined;
}

/** Lines of one cell, above a column or above wider rows. */
function headingLines(sample: readonly Row[], asked: string | undefined): PassedOver[] {
  const found: PassedOver[] = [];
  for (const [place, row] of sample.slice(0, header.MAX_TOP_ROWS).entries()) {
    if (filledCells(row).length > 1) break;
    const index = row.cells.findIndex(Boolean);
    const below = sample.slice(place + 1, place + header.ROWS_COMPARED).map((other) => ({
      line: other.line,
      text: other.cells[index] || (filledCells(other)[0] ?? ''),
    }));
    const top = asEntry(row);
    const reason = header.isAskedFor(cleanCell(top.text), asked)
      ? 'header'
      : (headingKind(top, below) ?? detectTableTitle(top, sample.slice(place + 1)));
    if (!reason) break;
    found.push({ ...top, reason });
    if (reason === 'header' && !isUnderline(below[0]?.text ?? '')) break;
  }
  return found;
}

function isUnclearRow(row: Row, below: readonly Row[], isPassedOver: boolean): boolean {
  const cells = filledCells(row);
  if (cells.length === 1) {
    const isAsWord = isPassedOver && isPlayable(cells[0] ?? '') && !header.hasWordLabel(row);
    return (
      isAsWord ||
      isUnclearFirstLine(cells[0] ?? '', columnCells(below, row.cells.findIndex(Boolean)))
    );
  }
  return header.isUnclearHeader(row, below, isPassedOver);
}

function rowsAbove(sample: readonly Row[], asked: string | undefined): PassedOver[] {
  const isOneColumn = sample.every((row) => row.cells.length === 1);
  const place = isOneColumn ? -1 : header.findHeaderRow(sample, asked);
  if (place < 0) return headingLines(sample, asked);
  return sample.slice(0, place + 1).map((row, index) => ({
    ...asEntry(row),
    reason: index < place ? 'title' : 'header',
  }));
}

export function findTopRows(sample: readonly Row[], asked: string | undefined): TopRows {
  const passedOver = rowsAbove(sample, asked);
  const headerRow = sample[passedOver.findIndex(({ reason }) => reason === 'header')];
  const names = headerRow?.cells.map(cleanCell) ?? [];
  const place = Math.max(0, passedOver.length - 1);
  const [row, ...below] = sample.slice(place, place + header.ROWS_COMPARED);
  const isSettled = !row || names.some((name) => header.isAskedFor(name, asked));
  const isOpen = !isSettled && isUnclearRow(row, below, passedOver.length > 0);
  return { passedOver, names, unclear: isOpen ? row : undefined };
}
