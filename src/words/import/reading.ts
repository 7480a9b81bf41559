// What reading a list takes and gives. Results are plain data, so that they can leave a worker.
import { MAX_ENTRIES } from '../limits.js';

export interface ReadOptions {
  /** A canonical tag, such as `es`. */
  readonly language: string;
  /** A header's name, a letter or a number. */
  readonly column?: string | undefined;
}

/** A piece of a file. `line` is a row in a spreadsheet, and an entry's place in JSON. */
export interface Entry {
  readonly line: number;
  readonly text: string;
}

export interface Skipped extends Entry {
  readonly reason: 'too-short' | 'too-long' | 'not-letters';
}

export interface PassedOver extends Entry {
  readonly reason: 'header' | 'title' | 'total';
}

export interface Column {
  /** From 1. */
  readonly number: number;
  readonly name?: string | undefined;
}

/** A column, array or field that holds usable words. */
export interface Candidate {
  /** The `column` option that selects exactly this one in the same file. At most 40 characters. */
  readonly column: string;
  /** Plain text to show, such as `B (Word)` or `ANSWERS`. It is not escaped. */
  readonly name: string;
  /** Set if this stands for all of a table's columns, so that a view can name it in any language. */
  readonly wholeTable?: { readonly title: string | undefined } | undefined;
  /** Up to five. */
  readonly firstWords: readonly string[];
  readonly taken: boolean;
}

export interface FileFormat {
  /** Source code counts as `json`. */
  readonly format: 'text' | 'csv' | 'json' | 'yaml' | 'xlsx' | 'typed';
  readonly encoding?: string | undefined;
  /** Named only if the workbook has several. */
  readonly sheet?: string | undefined;
}

interface Layout {
  /** Absent if there was no choice of columns, and `all` for a grid of words. */
  readonly column?: Column | 'all' | undefined;
  /** The other columns that could be the words. */
  readonly otherColumns: readonly Column[];
  /** What could be either the first word or a header. `passedOver` has its line if it was not kept. */
  readonly unsure?: Entry | undefined;
}

/** What a format's reader gives. The entries are read as they are asked for, and only once. */
export interface FoundEntries extends Layout {
  readonly entries: Iterable<Entry | PassedOver>;
  /** Best first. */
  readonly candidates?: readonly Candidate[];
}

export interface ReadReport extends FileFormat, Layout {
  /** A few, which show at a glance whether the file was read as meant. */
  readonly firstWords: readonly string[];
  /** Best first, and at most `MAX_CANDIDATES`. Empty where there is only one. */
  readonly candidates: readonly Candidate[];
  readonly passedOver: readonly PassedOver[];
  readonly language: string;
  readonly duplicates: number;
  /** The number of words of each length. */
  readonly lengths: Readonly<Record<number, number>>;
  /** The first `MAX_LISTED_SKIPS` of `skippedCount`. */
  readonly skipped: readonly Skipped[];
  readonly skippedCount: number;
  readonly offensive: readonly string[];
  /** Letters that the language does not write, commonest first. */
  readonly foreignLetters: readonly string[];
  /** A language that writes them all, if one stands out. */
  readonly fittingLanguage?: string | undefined;
}

export interface Reading {
  readonly kind: 'read';
  /** As written (NFC, trimmed), in file order, one for each distinct key. */
  readonly words: string[];
  /**
   * Duplicates that another language could tell apart from every kept spelling, such as año
   * beside ano in English. Keeping them lets a list change its language and lose nothing.
   */
  readonly twins: string[];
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

type RefusalCause =
  | { readonly cause: 'empty' | 'too-big' | 'too-big-unzipped' | 'too-deep' }
  | { readonly cause: 'too-many-words' | 'too-many-entries' | 'broken-json' | 'broken-xlsx' }
  | { readonly cause: 'other-format'; readonly format: OtherFormat }
  | { readonly cause: 'no-column'; readonly asked: string; readonly columns: readonly Column[] }
  | { readonly cause: 'no-words'; readonly report: ReadReport };

export type ReadRefusal = { readonly kind: 'unreadable' } & RefusalCause;

/** Stops the reading from any depth. `readList` turns it into a refusal. */
export class Unreadable extends Error {
  constructor(readonly refusal: RefusalCause) {
    super(refusal.cause);
  }
}

/** Called as anything in a file is counted, so that no file can fill the memory. */
export function limitEntries(count: number): void {
  if (count > MAX_ENTRIES) throw new Unreadable({ cause: 'too-many-entries' });
}
