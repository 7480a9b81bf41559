// The types that the reader takes and returns. Results are plain data, so they can leave a worker.
import { MAX_ENTRIES } from '../limits.js';

export interface ReadOptions {
  /** The list's language, as a canonical tag such as `es`. */
  readonly language: string;
  /** The column to read: a header's name, a letter, a number, or a candidate's `column`. */
  readonly column?: string | undefined;
  /** The column that says what each word means. It is named as `column` is. */
  readonly meanings?: string | undefined;
}

export type AskedColumns = Pick<ReadOptions, 'column' | 'meanings'>;

/** A text that may be a word. `line` is a row in a spreadsheet, and an item's number in JSON. */
export interface Entry {
  readonly line: number;
  readonly text: string;
}

interface EntryWithMeaning extends Entry {
  /** The row's cell in the column of meanings, as it is written. */
  readonly meaning?: string | undefined;
}

export interface Skipped extends Entry {
  readonly reason: 'too-short' | 'too-long' | 'not-letters';
}

export interface PassedOver extends Entry {
  readonly reason: 'header' | 'title' | 'total';
}

export interface Column {
  /** Columns are numbered from 1. */
  readonly number: number;
  readonly name?: string | undefined;
}

export interface MeaningColumn extends Column {
  /** The `meanings` option that selects exactly this column. It has at most 10 characters. */
  readonly column: string;
}

/** A column, array or field that holds usable words. */
export interface Candidate {
  /** The `column` option that selects exactly this candidate. It has at most 40 characters. */
  readonly column: string;
  /** Plain text to show, such as `B (Word)` or `ANSWERS`. It is not escaped. */
  readonly name: string;
  /** Set if this stands for all of a table's columns, so that a view can name it in any language. */
  readonly wholeTable?: { readonly title: string | undefined } | undefined;
  readonly firstWords: readonly string[];
  readonly taken: boolean;
}

/** How a file was read. */
export interface FileLayout {
  /** Source code counts as `json`. */
  readonly format: 'text' | 'csv' | 'json' | 'yaml' | 'xlsx' | 'typed';
  readonly encoding?: string | undefined;
  /** The sheet that was read, if the workbook has several. */
  readonly sheet?: string | undefined;
  /** The column that was read, if there was a choice. It is `all` for a grid of words. */
  readonly column?: Column | 'all' | undefined;
  /** The other columns that could be the words. */
  readonly otherColumns: readonly Column[];
  /** A first line that could be a word or a header. If it was not kept, `passedOver` has it too. */
  readonly unsure?: Entry | undefined;
  /** The choices, best first. A report has none if there is only one. */
  readonly candidates: readonly Candidate[];
  /** A column that seems to hold meanings, if none was read. */
  readonly likelyMeanings?: MeaningColumn | undefined;
}

/** What each format's reader returns. `entries` is read lazily, and can be read only once. */
export interface FoundEntries extends FileLayout {
  readonly entries: Iterable<EntryWithMeaning | PassedOver>;
  readonly meaningColumn?: MeaningColumn | undefined;
}

export interface MeaningsReport extends MeaningColumn {
  /** How many words have a meaning, and how many of those meanings were too long. */
  readonly count: number;
  readonly shortened: number;
  readonly first: { readonly word: string; readonly meaning: string } | undefined;
}

export interface ReadReport extends FileLayout {
  readonly firstWords: readonly string[];
  readonly passedOver: readonly PassedOver[];
  readonly language: string;
  readonly duplicates: number;
  /** The number of words of each length. */
  readonly lengths: Readonly<Record<number, number>>;
  /** Only the first `MAX_LISTED_SKIPS` entries are listed. `skippedCount` counts them all. */
  readonly skipped: readonly Skipped[];
  readonly skippedCount: number;
  readonly offensive: readonly string[];
  /** Letters that the language does not use, commonest first. */
  readonly foreignLetters: readonly string[];
  /** A language that does use those letters, if one stands out. */
  readonly fittingLanguage?: string | undefined;
  /** Set if a column of meanings was read. */
  readonly meaningColumn?: MeaningsReport | undefined;
}

export interface Reading {
  readonly kind: 'read';
  /** The distinct words as written (trimmed, in NFC), in the file's order. */
  readonly words: string[];
  /** Duplicates that another language tells apart, such as año beside ano in an English list. */
  readonly twins: string[];
  /** The meaning of each word or twin that has one. */
  readonly meanings: ReadonlyMap<string, string>;
  readonly report: ReadReport;
}

export type OtherFormat =
  | 'picture'
  | 'pdf'
  | 'document'
  | 'old-office'
  | 'other-spreadsheet'
  | 'archive'
  | 'markup'
  | 'binary';

/** The file lacks the column of words or of meanings, or one column would have to be both. */
export type ColumnFault = 'no-column' | 'no-meanings-column' | 'same-column';

type RefusalCause =
  | { readonly cause: 'empty' | 'too-big' | 'too-big-unzipped' | 'too-deep' }
  | { readonly cause: 'too-many-words' | 'too-many-entries' | 'broken-json' | 'broken-xlsx' }
  | { readonly cause: 'too-many-meanings' }
  | { readonly cause: 'other-format'; readonly format: OtherFormat }
  | { readonly cause: ColumnFault; readonly asked: string; readonly columns: readonly Column[] }
  | { readonly cause: 'no-words'; readonly report: ReadReport };

export type ReadRefusal = { readonly kind: 'unreadable' } & RefusalCause;
export type ReadResult = Reading | ReadRefusal;

/** Any part of the reader throws this to stop. `readList` turns it into a refusal. */
export class Unreadable extends Error {
  constructor(readonly refusal: RefusalCause) {
    super(refusal.cause);
  }
}

/** Whatever counts a file's parts calls this as it goes, so that no file can fill the memory. */
export function limitEntries(count: number): void {
  if (count > MAX_ENTRIES) throw new Unreadable({ cause: 'too-many-entries' });
}
