// Limits on a word list, and on the file that it is imported from.
export const MEGABYTE = 1024 * 1024;

export const MAX_FILE_BYTES = 5 * MEGABYTE;
export const MAX_UNZIPPED_BYTES = 50 * MEGABYTE;
export const MAX_LIST_WORDS = 300_000;
/** A longer meaning is shortened. */
export const MAX_MEANING_LENGTH = 200;
/** The meanings of one list may take this much in all, as UTF-8. */
export const MAX_MEANINGS_BYTES = 5 * MEGABYTE;

/** A file may have this many rows or entries, counting duplicates and those that are skipped. */
export const MAX_ENTRIES = 1_000_000;
/** JSON, YAML, code and a workbook's XML may be nested this deep. */
export const MAX_DEPTH = 32;
/** Columns further right than this are not looked at. */
export const MAX_COLUMNS = 100;
/** An import offers this many columns to choose from, which is all that a select menu holds. */
export const MAX_CANDIDATES = 25;
/** A report shows this many words of the list, and of each candidate column. */
export const FIRST_WORDS = 5;
/** Skipped entries past this many are counted, but not listed. */
export const MAX_LISTED_SKIPS = 200_000;
