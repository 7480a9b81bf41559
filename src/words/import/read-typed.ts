// Turns the words that an admin has typed into the same reading as a file gives.
import type { Reading } from './reading.js';
import { collectWords } from './report/collect.js';
import { cleanCell } from './table/cells.js';
import { splitPhrases } from './text/phrases.js';
import { splitItems } from './text/sentence.js';

const SEPARATOR = /[,;，、؛،]/;

/** The text after the line's last comma. It may be one phrase, or several words. */
export function lastPhrase(line: string): string {
  return line.split(SEPARATOR).at(-1)?.trim() ?? '';
}

/** Splits a typed line at commas, or else at spaces. A last phrase that `isKnown` stays whole. */
export function readTyped(
  line: string,
  language: string,
  isKnown?: (phrase: string) => boolean,
): Reading {
  let parts = line.split(SEPARATOR);
  if (!isKnown?.(lastPhrase(line))) {
    parts = parts.length > 1 ? splitItems(line, SEPARATOR) : splitPhrases(line);
  }
  const entries = parts.map((part) => ({ line: 1, text: cleanCell(part) }));
  return collectWords({ format: 'typed', entries, otherColumns: [], candidates: [] }, language);
}
