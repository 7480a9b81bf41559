// Finds the header row of a table that has several columns.
import { sum } from '../../../engine/sum.js';
import { countWords, detectCase, differsInCase, isNumeric } from '../table/cells.js';
import { isUnderline, wordLikeness } from '../table/cells.js';
import { columnCells, filledCells, type Row } from '../table/rows.js';
import { median, share } from '../table/statistics.js';
import { isLabel, isSingularLabel, isTopic, normalizeLabel, RANK, rankLabel } from './labels.js';

export const MAX_TOP_ROWS = 10;
export const ROWS_COMPARED = 200;
const MISSING_VALUE = /^(n\/?a|nan|null|none|inf(inity)?|unknown|#.+|.*\s\d.*)$/i;
/** A row at the top is a header if the scores of its cells add up to this. */
const HEADER_SCORE = 3;

/** A label scores less if it could well be the first word of a list, as `level` could. */
function scoreLabel(label: string, index: number): number {
  if (rankLabel(label) >= RANK.wordPhrase) return 4;
  if (detectCase(label) === 'capitalised') return HEADER_SCORE;
  if (countWords(label) > 1) return 2;
  return index > 0 || label.length < 3 || label.length > 7 ? HEADER_SCORE : 2;
}

/** The score is positive if the cell looks like a header, and negative if it looks like data. */
function scoreCell(cell: string, index: number, under: readonly string[]): number {
  const numbers = share(under, isNumeric);
  if (isNumeric(cell)) return numbers >= 0.5 ? -4 : 0;
  const repeats = under.filter((other) => other === cell).length;
  const wordsUnder = median(under.map(countWords));
  const isProse = wordsUnder > 1 && (countWords(cell) > 3 || /^(an?|the|to) /i.test(cell));
  if (isLabel(cell) && repeats <= 1) return isProse ? 0 : scoreLabel(cell, index);
  if (repeats > 0) return -2;
  if (numbers >= 0.8) return /\p{L}/u.test(cell) && !MISSING_VALUE.test(cell) ? 4 : 0;
  if (isProse) return -2;
  if (rankLabel(cell) === RANK.question) return HEADER_SCORE;
  const hasCapitals = detectCase(cell) !== 'small' && differsInCase(cell, under);
  return hasCapitals || isTopic(cell) || (countWords(cell) === 1 && wordsUnder > 3) ? 2 : 0;
}

/** One label does not make a header of `mother, father, name, sister` above more such words. */
function isRowOfWords(row: Row, below: readonly Row[]): boolean {
  const cells = filledCells(row);
  if (share(cells, (cell) => isLabel(cell) || isTopic(cell)) >= 0.5) return false;
  const isEven = below.every((next) => filledCells(next).length === cells.length);
  const hasLongLabel = cells.some((cell) => isLabel(cell) && cell.length > 7);
  if (isEven && (hasLongLabel || cells.some(isSingularLabel))) return false;
  const rowCase = detectCase(cells[0] ?? '');
  const isAlike = (cell: string): boolean =>
    wordLikeness(cell) === 1 && detectCase(cell) === rowCase;
  const cellsBelow = below.slice(0, 20).flatMap(filledCells);
  return share(cells, isAlike) >= 0.75 && share(cellsBelow, isAlike) >= 0.9;
}

function scoreRow(row: Row, below: readonly Row[]): number {
  if (below[0] && filledCells(below[0]).every(isUnderline)) return Infinity;
  const scores = row.cells.map((cell, at) =>
    cell ? scoreCell(cell, at, columnCells(below, at)) : 0,
  );
  const score = sum(scores);
  return score > 0 && isRowOfWords(row, below) ? 0 : score;
}

/** Rows have the same pattern if they have numbers, capitals and gaps in the same columns. */
function rowPattern(row: Row | undefined): string {
  return String(row?.cells.map((cell) => cell && (isNumeric(cell) ? 'number' : detectCase(cell))));
}

export function hasWordLabel(row: Row): boolean {
  return row.cells.some((cell) => isLabel(cell) && rankLabel(cell) > RANK.unknown);
}

/** Returns the header's index, or -1. Below rows of data, only an unmistakable header counts. */
export function findHeaderRow(sample: readonly Row[], asked: string | undefined): number {
  const width = median(sample.map((row) => filledCells(row).length));
  let found = -1;
  let isAtTop = true;
  for (const [index, row] of sample.slice(0, MAX_TOP_ROWS).entries()) {
    const cells = filledCells(row);
    const below = sample.slice(index + 1, index + ROWS_COMPARED);
    const isWide = cells.length > 1 || row.cells[0] === '';
    if (isAtTop && cells.some((cell) => isAskedFor(cell, asked))) return index;
    if (below.length === 0) {
      const isLoneHeader = share(cells, isLabel) >= (cells.includes('Word') ? 0.7 : 1);
      return found < 0 && isAtTop && isWide && isLoneHeader ? index : found;
    }
    if (index === 0 && cells.length === 1 && cells.every(isSingularLabel)) return 0;

    const score = isWide ? scoreRow(row, below) : 0;
    const mayBeTitle = cells.length === 1 && width > 1 && countWords(cells[0] ?? '') > 1;
    const isAmidData = rowPattern(sample[index - 1]) === rowPattern(below[0]);
    const hasLabels = cells.filter(isLabel).length > 1 && !cells.some(isNumeric);
    const isUnmistakable = hasLabels && !isAmidData && score >= 2 * HEADER_SCORE;
    const isTopHeader = isAtTop && score >= HEADER_SCORE;
    if ((isTopHeader || isUnmistakable) && hasWordLabel(row) && !mayBeTitle) return index;
    if (isTopHeader && (found < 0 || cells.some(isLabel))) found = index;
    else isAtTop &&= cells.length < width || cells.some((cell) => cell.endsWith(':'));
  }
  return found;
}

/** One letter or a number asks for a column by position, so a cell may equal it only by chance. */
export function isColumnName(asked: unknown): asked is string {
  return typeof asked === 'string' && !/^(\d*|[a-z]|all)$/i.test(asked);
}

export function isAskedFor(cell: string, asked = ''): boolean {
  return isColumnName(asked) && normalizeLabel(cell) === normalizeLabel(asked);
}

/** A row that has no number, and no label such as `Word`, could be either a header or data. */
export function isUnclearHeader(row: Row, below: readonly Row[], isPassedOver: boolean): boolean {
  if (below.length === 0 || row.cells.some(isNumeric)) return false;
  const score = scoreRow(row, below);
  const namesWords = row.cells.some((cell) => rankLabel(cell) >= RANK.answer);
  return isPassedOver ? score < 2 * HEADER_SCORE && !namesWords : score >= 0;
}
