export const MEGABYTE = 1024 * 1024;

export const MAX_FILE_BYTES = 5 * MEGABYTE;
export const MAX_UNZIPPED_BYTES = 50 * MEGABYTE;
export const MAX_LIST_WORDS = 300_000;

/** Rows or entries in a file, counting duplicates and those that are skipped. */
export const MAX_ENTRIES = 1_000_000;
/** Levels of nesting in JSON. */
export const MAX_DEPTH = 32;
/** Columns further right than this are not looked at. */
export const MAX_COLUMNS = 100;
/** As many as a select menu holds. */
export const MAX_CANDIDATES = 25;
/** The words that a report shows of a list, or of each candidate for it. */
export const FIRST_WORDS = 5;
/** Skipped entries past this many are counted, but not listed. */
export const MAX_LISTED_SKIPS = 200_000;
