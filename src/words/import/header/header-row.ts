// Which row of a table of several columns is its header.
import { detectCase, isNumeric, isUnderline, splitAtSpaces, wordLikeness } from '../table/cells.js';
import { isLabel, isSingularLabel, isTopic, normalizeLabel, RANK, rankLabel } from './labels.js';
import { columnCells, filledCells, type Row } from '../table/rows.js';
import { median, share, usualValue } from '../table/statistics.js';

export const MAX_TOP_ROWS = 10;
export const ROWS_COMPARED = 200;
const MISSING_VALUE = /^(n\/?a|nan|null|none|inf(inity)?|unknown|#.+|.*\s\d.*)$/i;
/** The evidence that makes a header of a row at the top. */
const HEADER_SCORE = 3;

/** A label counts for less where it could well be the first word of a list, as `level` could. */
function labelEvidence(label: string, index: number): number {
  if (rankLabel(label) >= RANK.wordPhrase) return 4;
  if (detectCase(label) === 'capitalised') return HEADER_SCORE;
  if (splitAtSpaces(label).length > 1) return 2;
  return index > 0 || label.length < 3 || label.length > 7 ? HEADER_SCORE : 2;
}

/** What speaks for a cell being a header, or against it, given the cells under it. */
function cellEvidence(cell: string, index: number, under: readonly string[]): number {
  const numbers = share(under, isNumeric);
  if (isNumeric(cell)) return numbers >= 0.5 ? -4 : 0;
  const repeats = under.filter((other) => other === cell).length;
  const tokens = splitAtSpaces(cell).length;
  const tokensUnder = median(under.map((other) => splitAtSpaces(other).length));
  const isProse = tokensUnder > 1 && (tokens > 3 || /^(an?|the|to) /i.test(cell));
  if (isLabel(cell) && repeats <= 1) return isProse ? 0 : labelEvidence(cell, index);
  if (repeats > 0) return -2;
  if (numbers >= 0.8) return /\p{L}/u.test(cell) && !MISSING_VALUE.test(cell) ? 4 : 0;
  if (isProse) return -2;
  if (rankLabel(cell) === RANK.question) return HEADER_SCORE;

  const usualCase = usualValue(under.map(detectCase));
  const differsInCase = usualCase && usualCase !== detectCase(cell) && detectCase(cell) !== 'small';
  return differsInCase || isTopic(cell) || (tokens === 1 && tokensUnder > 3) ? 2 : 0;
}

/** `mother, father, name, sister` above more such words: one label among them makes no header. */
function isRowOfWords(row: Row, below: readonly Row[]): boolean {
  const cells = filledCells(row);
  const isAlike = (cell: string): boolean =>
    wordLikeness(cell) === 1 && detectCase(cell) === detectCase(cells[0] ?? '');
  const isEven = below.every((other) => filledCells(other).length === cells.length);
  return (
    share(cells, (cell) => isLabel(cell) || isTopic(cell)) < 0.5 &&
    !(
      isEven && cells.some((cell) => isSingularLabel(cell) || (isLabel(cell) && cell.length > 7))
    ) &&
    share(cells, isAlike) >= 0.75 &&
    share(below.slice(0, 20).flatMap(filledCells), isAlike) >= 0.9
  );
}

function headerScore(row: Row, below: readonly Row[]): number {
  if (below[0] && filledCells(below[0]).every(isUnderline)) return Infinity;
  const score = row.cells.reduce(
    (sum, cell, index) => sum + (cell ? cellEvidence(cell, index, columnCells(below, index)) : 0),
    0,
  );
  return score > 0 && isRowOfWords(row, below) ? 0 : score;
}

/** Equal for rows with numbers, capitals and gaps in the same places. */
function rowPattern(row: Row | undefined): string {
  return String(row?.cells.map((cell) => cell && (isNumeric(cell) ? 'number' : detectCase(cell))));
}

export function hasWordLabel(row: Row): boolean {
  return row.cells.some((cell) => isLabel(cell) && rankLabel(cell) > RANK.unknown);
}

/** Far down, only an unmistakable header may turn the rows above it into titles. */
export function findHeaderRow(sample: readonly Row[], asked: string | undefined): number {
  const width = median(sample.map((row) => filledCells(row).length));
  let found = -1;
  let isAtTop = true;
  for (const [place, row] of sample.slice(0, MAX_TOP_ROWS).entries()) {
    const cells = filledCells(row);
    const below = sample.slice(place + 1, place + ROWS_COMPARED);
    const isWide = cells.length > 1 || row.cells[0] === '';
    const isUnmistakable =
      hasWordLabel(row) && cells.filter(isLabel).length > 1 && !cells.some(isNumeric);
    const isAmidData = rowPattern(sample[place - 1]) === rowPattern(below[0]);
    if (isAtTop && cells.some((cell) => isAskedFor(cell, asked))) return place;
    if (below.length === 0) {
      return found < 0 && isAtTop && isWide && cells.every(isLabel) ? place : found;
    }
    const mayBeTitle = cells.length === 1 && width > 1 && splitAtSpaces(cells[0] ?? '').length > 1;
    if (place === 0 && cells.length === 1 && cells.every(isSingularLabel)) return 0;
    const score = isWide ? headerScore(row, below) : 0;
    if (
      score >= HEADER_SCORE &&
      hasWordLabel(row) &&
      !mayBeTitle &&
      (isAtTop || (isUnmistakable && !isAmidData && score >= 2 * HEADER_SCORE))
    )
      return place;
    if (score >= HEADER_SCORE && isAtTop && (found < 0 || cells.some(isLabel))) found = place;
    else isAtTop &&= cells.length < width || cells.some((cell) => cell.endsWith(':'));
  }
  return found;
}

/** One letter or a number is a column's place, which a cell may equal by chance. */
export function isAskedFor(cell: string, asked: string | undefined): boolean {
  return (
    asked !== undefined &&
    !/^(\d+|[a-z]|all)$/i.test(asked) &&
    normalizeLabel(cell) === normalizeLabel(asked)
  );
}

/** A row of text alone, with no label that settles it, may be a header or not. */
export function isUnclearHeader(row: Row, below: readonly Row[], isPassedOver: boolean): boolean {
  if (below.length === 0 || row.cells.some(isNumeric)) return false;
  const score = headerScore(row, below);
  return isPassedOver ? score < 2 * HEADER_SCORE && !hasWordLabel(row) : score >= 0;
}
