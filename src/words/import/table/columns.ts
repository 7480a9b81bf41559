// Which of a table's columns holds the words.
import { extractEntry, countLetters, wordLikeness } from './cells.js';
import { columnNumber } from './column-letters.js';
import { normalizeLabel, RANK, rankLabel } from '../header/labels.js';
import type { Column } from '../reading.js';
import { columnCells, filledCells, type Row } from './rows.js';
import { distinctShare, median, share, usualValue } from './statistics.js';

export interface ColumnProfile extends Column {
  /** About how many different words the sample has in this column. */
  readonly words: number;
  readonly isEmpty: boolean;
  /** Holds mostly words, and not the same few again and again as a category does. */
  readonly couldBeWords: boolean;
  readonly rank: number;
}

type Profiles = readonly ColumnProfile[];

/** A header one cell short lacks the row numbers' name, the words' name, or its last. */
function alignHeader(names: readonly string[], body: readonly Row[], wordy: boolean[]): string[] {
  const width = median(body.map(({ cells }) => cells.findLastIndex(Boolean) + 1));
  if (names.findLastIndex(Boolean) + 2 !== width || names.length === 0) return [...names];
  const said = names.findIndex((name) => rankLabel(name) > RANK.unknown);
  if (said >= 0) return !wordy[said] && wordy[said + 1] ? ['', ...names] : [...names];
  const first = wordy.indexOf(true);
  const isMisnamed = rankLabel(names[first] ?? '') === RANK.other;
  return isMisnamed ? names.toSpliced(first, 0, '') : [...names];
}

export function profileColumns(body: readonly Row[], header: readonly string[]): ColumnProfile[] {
  const width = Math.max(header.length, ...body.map(({ cells }) => cells.length));
  const columns = Array.from({ length: width }, (_, index) => {
    const cells = columnCells(body, index);
    const distinct = [...new Set(cells)];
    const words = distinct.reduce((sum, cell) => sum + wordLikeness(cell), 0);
    const couldBeWords = words >= distinct.length / 2 && distinctShare(cells) > 0.5;
    return { words, couldBeWords, isEmpty: cells.length === 0 };
  });
  const wordy = columns.map(({ couldBeWords }) => couldBeWords);
  const names = alignHeader(header, body, wordy);
  return columns.map((column, index) => {
    const name = names[index] || undefined;
    return { ...column, number: index + 1, name, rank: rankLabel(name ?? '') };
  });
}

export function asColumn({ number, name }: Column): Column {
  return name === undefined ? { number } : { number, name };
}

/** JSON's `name.english` is also found as `name` or as `english`. */
function isOnPath(asked: string, name = ''): boolean {
  return !/^(\d+|[A-Z])$/.test(asked) && name.includes('.') && `.${name}.`.includes(`.${asked}.`);
}

/** A name comes first, as `ID` is also the letters of a column. */
export function findColumn(columns: Profiles, asked: string | number): ColumnProfile | undefined {
  if (typeof asked === 'number') return columns[asked - 1];
  const place = /^[a-z]{1,2}$/i.test(asked) ? columnNumber(asked) : Number(asked);
  const key = normalizeLabel(asked);
  return (
    columns.find(({ name }) => name === asked) ??
    columns.find(({ name }) => name !== undefined && key !== '' && normalizeLabel(name) === key) ??
    columns.find(({ name, words }) => words > 0 && isOnPath(asked, name)) ??
    columns[place - 1]
  );
}

/** Only a plain `Word` outranks another header that says so. `Name` may be anyone's. */
export function rankColumn({ rank: says, couldBeWords }: ColumnProfile): number {
  if (says === RANK.wordPhrase || says === RANK.answer)
    return couldBeWords ? RANK.wordPhrase : RANK.answer;
  return says === RANK.name ? RANK.unknown : says;
}

/** The one whose header says so, else the first that could be, else the one with most words. */
export function guessColumn(columns: Profiles): ColumnProfile | undefined {
  const most = Math.max(0, ...columns.map(({ words }) => words));
  const candidates = columns.filter(({ words, couldBeWords, rank: says }) =>
    says >= RANK.answer ? words > 0 : couldBeWords && words >= most / 4,
  );
  return (
    candidates.toSorted((one, other) => rankColumn(other) - rankColumn(one))[0] ??
    columns.find(({ words, isEmpty }) => words === most && !isEmpty)
  );
}

/** Whether rows with no header are a list wrapped over lines, and not columns of their own. */
export function isWrappedList(body: readonly Row[], used: Profiles, looksTyped = false): boolean {
  if (used.length < 2) return false;
  if (body.length === 1) return true;
  const cells = body.slice(0, 200).flatMap(filledCells).map(extractEntry);
  if (!used.every(({ couldBeWords }) => couldBeWords) && used.length < 10) return false;
  if (share(cells, (cell) => wordLikeness(cell) >= 0.5) < 0.8) return false;

  const isSorted = cells.every((cell, place) => (cells[place - 1] ?? '') <= cell);
  if (looksTyped || used.length > 3 || (isSorted && cells.length >= 12)) return true;
  const isRagged = body.some((row) => filledCells(row).length < used.length);
  return used.length === 3 && (isRagged || usualValue(cells.map(countLetters)) !== undefined);
}
