// Which row of a table of several columns is its header.
import { caseOf, isNumeric, isRule, tokensOf, wordLikeness } from '../table/cells.js';
import { isLabel, isSingularLabel, isTopic, labelKey, SAYS, whatItSays } from './labels.js';
import { cellsAt, filledCells, type Row } from '../table/rows.js';
import { median, share, usual } from '../table/statistics.js';

export const MAX_TOP_ROWS = 10;
export const ROWS_COMPARED = 200;
const MISSING_VALUE = /^(n\/?a|nan|null|none|inf(inity)?|unknown|#.+|.*\s\d.*)$/i;
/** The evidence that makes a header of a row at the top. */
const ENOUGH = 3;

/** A label counts for less where it could well be the first word of a list, as `level` could. */
function labelEvidence(label: string, index: number): number {
  if (whatItSays(label) >= SAYS.someWord) return 4;
  if (caseOf(label) === 'capitalised') return ENOUGH;
  if (tokensOf(label).length > 1) return 2;
  return index > 0 || label.length < 3 || label.length > 7 ? ENOUGH : 2;
}

/** What speaks for a cell being a header, or against it, given the cells under it. */
function cellEvidence(cell: string, index: number, under: readonly string[]): number {
  const numbers = share(under, isNumeric);
  if (isNumeric(cell)) return numbers >= 0.5 ? -4 : 0;
  const repeats = under.filter((other) => other === cell).length;
  const tokens = tokensOf(cell).length;
  const tokensUnder = median(under.map((other) => tokensOf(other).length));
  const isProse = tokensUnder > 1 && (tokens > 3 || /^(an?|the|to) /i.test(cell));
  if (isLabel(cell) && repeats <= 1) return isProse ? 0 : labelEvidence(cell, index);
  if (repeats > 0) return -2;
  if (numbers >= 0.8) return /\p{L}/u.test(cell) && !MISSING_VALUE.test(cell) ? 4 : 0;
  if (isProse) return -2;
  if (whatItSays(cell) === SAYS.mention) return ENOUGH;

  const usualCase = usual(under.map(caseOf));
  const differsInCase = usualCase && usualCase !== caseOf(cell) && caseOf(cell) !== 'small';
  return differsInCase || isTopic(cell) || (tokens === 1 && tokensUnder > 3) ? 2 : 0;
}

/** `mother, father, name, sister` above more such words: one label among them makes no header. */
function isRowOfWords(row: Row, below: readonly Row[]): boolean {
  const cells = filledCells(row);
  const isAlike = (cell: string): boolean =>
    wordLikeness(cell) === 1 && caseOf(cell) === caseOf(cells[0] ?? '');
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
  if (below[0] && filledCells(below[0]).every(isRule)) return Infinity;
  const score = row.cells.reduce(
    (sum, cell, index) => sum + (cell ? cellEvidence(cell, index, cellsAt(below, index)) : 0),
    0,
  );
  return score > 0 && isRowOfWords(row, below) ? 0 : score;
}

/** Equal for rows with numbers, capitals and gaps in the same places. */
function lookOf(row: Row | undefined): string {
  return String(row?.cells.map((cell) => cell && (isNumeric(cell) ? 'number' : caseOf(cell))));
}

export function saysWords(row: Row): boolean {
  return row.cells.some((cell) => isLabel(cell) && whatItSays(cell) > SAYS.nothing);
}

/** Far down, only an unmistakable header may turn the rows above it into titles. */
export function headerPlace(sample: readonly Row[], asked: string | undefined): number {
  const width = median(sample.map((row) => filledCells(row).length));
  let found = -1;
  let isAtTop = true;
  for (const [place, row] of sample.slice(0, MAX_TOP_ROWS).entries()) {
    const cells = filledCells(row);
    const below = sample.slice(place + 1, place + ROWS_COMPARED);
    const isWide = cells.length > 1 || row.cells[0] === '';
    const isUnmistakable =
      saysWords(row) && cells.filter(isLabel).length > 1 && !cells.some(isNumeric);
    const isAmidData = lookOf(sample[place - 1]) === lookOf(below[0]);
    if (isAtTop && cells.some((cell) => isNamed(cell, asked))) return place;
    if (below.length === 0) {
      return found < 0 && isAtTop && isWide && cells.every(isLabel) ? place : found;
    }
    const mayBeTitle = cells.length === 1 && width > 1 && tokensOf(cells[0] ?? '').length > 1;
    if (place === 0 && cells.length === 1 && cells.every(isSingularLabel)) return 0;
    const score = isWide ? headerScore(row, below) : 0;
    if (
      score >= ENOUGH &&
      saysWords(row) &&
      !mayBeTitle &&
      (isAtTop || (isUnmistakable && !isAmidData && score >= 2 * ENOUGH))
    )
      return place;
    if (score >= ENOUGH && isAtTop && (found < 0 || cells.some(isLabel))) found = place;
    else isAtTop &&= cells.length < width || cells.some((cell) => cell.endsWith(':'));
  }
  return found;
}

/** One letter or a number is a column's place, which a cell may equal by chance. */
export function isNamed(cell: string, asked: string | undefined): boolean {
  return (
    asked !== undefined && !/^(\d+|[a-z]|all)$/i.test(asked) && labelKey(cell) === labelKey(asked)
  );
}

/** A row of text alone, with no label that settles it, may be a header or not. */
export function isUnclearHeader(row: Row, below: readonly Row[], isPassedOver: boolean): boolean {
  if (below.length === 0 || row.cells.some(isNumeric)) return false;
  const score = headerScore(row, below);
  return isPassedOver ? score < 2 * ENOUGH && !saysWords(row) : score >= 0;
}
