// Finds where a table's data starts, under any titles and header.
import { bare, caseOf, isNumeric, isPlayable, isRule, tokensOf } from './cells.js';
import { headingKind, isUnclear } from './heading.js';
import { isLabel, isSingularLabel, isTopic, labelKey, SAYS, whatItSays } from './labels.js';
import type { Entry, PassedOver } from './reading.js';
import { cellsAt, filled, type Row } from './rows.js';
import { median, share, usual } from './statistics.js';

export interface Top {
  /** One for each row above the data. */
  readonly passedOver: readonly PassedOver[];
  readonly names: readonly string[];
  /** The row that could as well have been taken the other way, as data or as above it. */
  readonly unclear?: Row | undefined;
}

const MAX_TOP_ROWS = 10;
const ROWS_COMPARED = 200;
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
function evidence(cell: string, index: number, under: readonly string[]): number {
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

function headerScore(row: Row, below: readonly Row[]): number {
  if (below[0] && filled(below[0]).every(isRule)) return Infinity;
  return row.cells.reduce(
    (sum, cell, index) => sum + (cell ? evidence(cell, index, cellsAt(below, index)) : 0),
    0,
  );
}

/** Equal for rows with numbers, capitals and gaps in the same places. */
function lookOf(row: Row | undefined): string {
  return String(row?.cells.map((cell) => cell && (isNumeric(cell) ? 'number' : caseOf(cell))));
}

function saysWords(row: Row): boolean {
  return row.cells.some((cell) => isLabel(cell) && whatItSays(cell) > SAYS.nothing);
}

/** Far down, only an unmistakable header may turn the rows above it into titles. */
function headerPlace(sample: readonly Row[], asked: string | undefined): number {
  const width = median(sample.map((row) => filled(row).length));
  let found = -1;
  let isAtTop = true;
  for (const [place, row] of sample.slice(0, MAX_TOP_ROWS).entries()) {
    const cells = filled(row);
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
function isNamed(cell: string, asked: string | undefined): boolean {
  return (
    asked !== undefined && !/^(\d+|[a-z]|all)$/i.test(asked) && labelKey(cell) === labelKey(asked)
  );
}

function asEntry(row: Row): Entry {
  return { line: row.line, text: filled(row).join(', ') };
}

/** A lone cell may be a word that lacks its meaning, unless its capitals differ too. */
function titleOfTable(top: Entry, below: readonly Row[]): 'title' | undefined {
  const usualCase = usual(below.map((row) => caseOf(filled(row).find(isPlayable) ?? '')));
  const isAlone = below.length > 1 && below.every((row) => filled(row).length > 1);
  return isAlone && usualCase && usualCase !== caseOf(top.text) ? 'title' : undefined;
}

/** Lines of one cell, above a column or above wider rows. */
function headings(sample: readonly Row[], asked: string | undefined): PassedOver[] {
  const found: PassedOver[] = [];
  for (const [place, row] of sample.slice(0, MAX_TOP_ROWS).entries()) {
    if (filled(row).length > 1) break;
    const index = row.cells.findIndex(Boolean);
    const below = sample
      .slice(place + 1, place + ROWS_COMPARED)
      .map((other) => ({ line: other.line, text: other.cells[index] || (filled(other)[0] ?? '') }));
    const top = asEntry(row);
    const reason = isNamed(bare(top.text), asked)
      ? 'header'
      : (headingKind(top, below) ?? titleOfTable(top, sample.slice(place + 1)));
    if (!reason) break;
    found.push({ ...top, reason });
    if (reason === 'header' && !isRule(below[0]?.text ?? '')) break;
  }
  return found;
}

/** A row of text alone, with no label that settles it, may be a header or not. */
function isUnclearRow(row: Row, below: readonly Row[], isPassedOver: boolean): boolean {
  const cells = filled(row);
  if (cells.length === 1) {
    const isAsWord = isPassedOver && isPlayable(cells[0] ?? '') && !saysWords(row);
    return isAsWord || isUnclear(cells[0] ?? '', cellsAt(below, row.cells.findIndex(Boolean)));
  }
  if (below.length === 0 || cells.some(isNumeric)) return false;
  const score = headerScore(row, below);
  return isPassedOver ? score < 2 * ENOUGH && !saysWords(row) : score >= 0;
}

function rowsAbove(sample: readonly Row[], asked: string | undefined): PassedOver[] {
  const isOneColumn = sample.every((row) => row.cells.length === 1);
  const place = isOneColumn ? -1 : headerPlace(sample, asked);
  if (place < 0) return headings(sample, asked);
  return sample.slice(0, place + 1).map((row, index) => ({
    ...asEntry(row),
    reason: index < place ? 'title' : 'header',
  }));
}

export function findTop(sample: readonly Row[], asked: string | undefined): Top {
  const passedOver = rowsAbove(sample, asked);
  const header = sample[passedOver.findIndex(({ reason }) => reason === 'header')];
  const names = header?.cells.map(bare) ?? [];
  const place = Math.max(0, passedOver.length - 1);
  const [row, ...below] = sample.slice(place, place + ROWS_COMPARED);
  const isSettled = !row || names.some((name) => isNamed(name, asked));
  const isOpen = !isSettled && isUnclearRow(row, below, passedOver.length > 0);
  return { passedOver, names, unclear: isOpen ? row : undefined };
}
