// Reads one row's meaning. Unlike a word, it keeps its brackets, quotes and later lines.
import type { Column } from '../reading.js';
import type { Row, Table } from '../table/rows.js';

/** No more of a list of senses, or of cells to join, could fit in a meaning. */
const MAX_PARTS = 100;

interface Headed {
  readonly table: Table;
  readonly names: readonly string[];
}

function joinSenses(value: unknown): string {
  const senses: unknown[] = Array.isArray(value) ? value.slice(0, MAX_PARTS) : [];
  return senses.filter((sense) => typeof sense === 'string').join('; ');
}

/**
 * People who type CSV seldom quote a meaning that has a comma. The cells after it are then part of
 * it, if no header names them, or if they start with a space and it does not.
 */
function countSplitCells([first = '', ...rest]: readonly string[], isLastNamed: boolean): number {
  if (isLastNamed) return [first, ...rest].findLastIndex((cell) => cell.trim()) + 1;
  const end = /^\S/.test(first) ? rest.findIndex((cell) => !/^ +\S/.test(cell)) : 0;
  return 1 + (end < 0 ? rest.length : end);
}

export function readMeaning(row: Row, { number, name }: Column, { table, names }: Headed): string {
  const { separator } = table;
  // A row with as many cells as the header has names has had no meaning split.
  const fitsHeader = row.cells.length === names.length && Boolean(names[number]);
  if ((separator !== ',' && separator !== ';') || fitsHeader)
    return row.cells[number - 1] || joinSenses(row.values?.[number - 1]);
  const cells = row.cells.slice(number - 1, number + MAX_PARTS);
  const isLastNamed = !table.names && names.length === number && names.at(-1) === name;
  return cells.slice(0, countSplitCells(cells, isLastNamed)).join(separator);
}
