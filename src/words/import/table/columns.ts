// Decides which of a table's columns holds the words.
import { normalizeLabel, RANK, rankLabel } from '../header/labels.js';
import type { Column } from '../reading.js';
import { countLetters, extractEntry, wordLikeness } from './cells.js';
import { columnNumber } from './column-letters.js';
import { columnCells, filledCells, type Row } from './rows.js';
import { distinctShare, median, share, usualValue } from './statistics.js';

export interface ColumnProfile extends Column {
  /** About how many different words the sample has in this column. */
  readonly words: number;
  readonly isEmpty: boolean;
  /** True if the column holds mostly words, and does not repeat a few as a category would. */
  readonly couldBeWords: boolean;
  /** The `RANK` of the column's header. */
  readonly rank: number;
}

/** A header that is one cell short may lack the name of the row numbers or of the words. */
function alignHeader(names: string[], body: readonly Row[], hasWords: boolean[]): string[] {
  const width = median(body.map(({ cells }) => cells.findLastIndex(Boolean) + 1));
  if (names.findLastIndex(Boolean) + 2 !== width || names.length === 0) return names;
  const labelled = names.findIndex((name) => rankLabel(name) > RANK.unknown);
  if (labelled >= 0) return !hasWords[labelled] && hasWords[labelled + 1] ? ['', ...names] : names;
  const first = hasWords.indexOf(true);
  return rankLabel(names[first]) === RANK.other ? names.toSpliced(first, 0, '') : names;
}

export function profileColumns(body: readonly Row[], header: string[]): ColumnProfile[] {
  const width = Math.max(header.length, ...body.map(({ cells }) => cells.length));
  const columns = Array.from({ length: width }, (_, index) => {
    const cells = columnCells(body, index);
    const distinct = [...new Set(cells)];
    const words = distinct.reduce((sum, cell) => sum + wordLikeness(cell), 0);
    const couldBeWords = words >= distinct.length / 2 && distinctShare(cells) > 0.5;
    return { words, couldBeWords, isEmpty: cells.length === 0 };
  });
  const hasWords = columns.map(({ couldBeWords }) => couldBeWords);
  const names = alignHeader(header, body, hasWords);
  return columns.map((column, index) => {
    const name = names[index] || undefined;
    return { ...column, number: index + 1, name, rank: rankLabel(name) };
  });
}

export function asColumn({ number, name }: Column): Column {
  return name === undefined ? { number } : { number, name };
}

/** JSON's `name.english` is also found as `name` or as `english`. */
function isOnPath(asked: string, name = ''): boolean {
  return !/^(\d+|[A-Z])$/.test(asked) && name.includes('.') && `.${name}.`.includes(`.${asked}.`);
}

/** Tries `asked` as a name first, as a name such as `ID` is also a column's letters. */
export function findColumn(all: ColumnProfile[], asked: string): ColumnProfile | undefined {
  const number = /^[a-z]{1,2}$/i.test(asked) ? columnNumber(asked) : Number(asked);
  const key = normalizeLabel(asked);
  return (
    all.find(({ name }) => name === asked) ??
    all.find(({ name }) => key !== '' && normalizeLabel(name ?? '') === key) ??
    all.find(({ name, words }) => words > 0 && isOnPath(asked, name)) ??
    all[number - 1]
  );
}

/** `Answer` ranks with `Word of the day`. `Name` counts for nothing, as it may be a person's. */
export function rankColumn({ rank, couldBeWords }: ColumnProfile): number {
  if (rank === RANK.name) return RANK.unknown;
  if (rank !== RANK.wordPhrase && rank !== RANK.answer) return rank;
  return couldBeWords ? RANK.wordPhrase : RANK.answer;
}

/** Prefers the best header, then the first column of words, then the column with most words. */
function guessColumn(columns: ColumnProfile[]): ColumnProfile | undefined {
  const most = Math.max(0, ...columns.map(({ words }) => words));
  const candidates = columns.filter(({ words, couldBeWords, rank }) =>
    rank >= RANK.answer ? words > 0 : couldBeWords && words >= most / 4,
  );
  const [best] = candidates.toSorted((one, other) => rankColumn(other) - rankColumn(one));
  return best ?? columns.find(({ words, isEmpty }) => words === most && !isEmpty);
}

/**
 * Guesses the column of words, given the column of meanings. If that is the likeliest column, it
 * is still returned unless another plainly holds words.
 */
export function guessColumnBeside(
  columns: ColumnProfile[],
  meanings: ColumnProfile | undefined,
): ColumnProfile | undefined {
  const likeliest = guessColumn(columns);
  if (likeliest !== meanings) return likeliest;
  const other = guessColumn(columns.filter((each) => each !== meanings));
  return other?.couldBeWords && other.rank !== RANK.other ? other : likeliest;
}

/** True if rows with no header are one list wrapped over lines, and not separate columns. */
export function isWrappedList(body: Row[], used: ColumnProfile[], looksTyped = false): boolean {
  if (used.length < 2) return false;
  if (body.length === 1) return true;
  const cells = body.slice(0, 200).flatMap(filledCells).map(extractEntry);
  if (!used.every(({ couldBeWords }) => couldBeWords) && used.length < 10) return false;
  if (share(cells, (cell) => wordLikeness(cell) >= 0.5) < 0.8) return false;

  const isSorted = cells.every((cell, index) => (cells[index - 1] ?? '') <= cell);
  if (looksTyped || used.length > 3 || (isSorted && cells.length >= 12)) return true;
  const isRagged = body.some((row) => filledCells(row).length < used.length);
  return used.length === 3 && (isRagged || usualValue(cells.map(countLetters)) !== undefined);
}
