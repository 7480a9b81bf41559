// Finds the shape of a text: a word a line, a table, words with meanings, prose, or many words a line.
import { stripBullet } from '../table/cells.js';
import { stripHtml } from '../table/markup.js';
import type { Entry, FoundEntries, PassedOver, FileFormat } from '../reading.js';
import { clip, splitWithinLimit, type Table } from '../table/rows.js';
import { chooseTable } from '../table/choose-table.js';
import { EVERY_COLUMN } from '../table/read-table.js';
import { csvRows } from './csv.js';
import { declaredTable } from './declared.js';
import { contentLines, firstLines, lineRows } from './lines.js';
import { splitProseLine, isProse } from './prose.js';
import { hasLabelledLines, labelledEntries, removeHeadings } from './sections.js';
import { splitItems, splitLabel } from './sentence.js';
import { BEFORE_MEANING, looksTyped, findSeparator } from './separators.js';
import { chooseSplitting } from './spaced-lines.js';
import { splitLine, isHunspell } from './word-a-line.js';

/** As a first line, turns all guessing off. */
export const AS_WRITTEN = '# One word a line, as written';

const ANY_SEPARATOR = /[,;|\t，、؛،]|\s\/\s/;

/** A table of one column, from a function that may find several entries in a line. */
function entryTable(text: string, split: (line: string, previous: string) => string[]): Table {
  const rows = (line: string, last: string): string[][] => split(line, last).map((each) => [each]);
  return { rows: () => lineRows(text, rows) };
}

function splitMeaning(line: string): string[] {
  const text = stripBullet(clip(line));
  const found = BEFORE_MEANING.exec(text);
  const meaning = found ? text.slice(found.index + found[0].length) : '';
  return found && meaning ? [text.slice(0, found.index), meaning] : [text];
}

/** `Words: crane, slate`, and any mixture of separators. */
function oneLineTable({ line, text }: Entry): Table {
  const label = /[,;]/.test(text) ? splitLabel(text).label : '';
  const list = text.slice(label.length).trim();
  const cells = splitItems(/^\[.*\]$/.test(list) ? list.slice(1, -1) : list, ANY_SEPARATOR);
  return { rows: () => [[label], cells].map((row) => ({ line, cells: row })) };
}

function findShape(text: string, column: string | undefined): Table & { isCsv?: boolean } {
  const lines = firstLines(text);
  const [only] = lines.length === 1 ? contentLines(text) : [];
  if (only && ANY_SEPARATOR.test(only.text)) return oneLineTable(only);

  if (isHunspell(lines)) return entryTable(text, (line) => splitLine(line, true));
  const mayBeProse = column === undefined || column.toLowerCase() === EVERY_COLUMN;
  if (mayBeProse && isProse(text)) return entryTable(text, splitProseLine);

  const separator = findSeparator(lines);
  if (typeof separator === 'string') {
    return { rows: () => csvRows(text, separator), looksTyped: looksTyped(lines), isCsv: true };
  }
  if (separator) return { rows: () => lineRows(text, (line) => [splitMeaning(line)]) };
  const { cells, isGrid } = chooseSplitting(lines);
  if (!cells) return entryTable(text, (line) => splitLine(line));
  return { rows: () => lineRows(text, (line, previous) => [cells(line, !previous)]), isGrid };
}

function* linesAsWritten(text: string): Generator<Entry> {
  for (const [place, content] of splitWithinLimit(text, '\n').entries()) {
    if (!content.startsWith('#')) yield { line: place + 1, text: content };
  }
}

/** Takes text whose line ends are `\n`. */
export function readText(whole: string, column?: string): FoundEntries & FileFormat {
  if (whole.startsWith(AS_WRITTEN)) {
    return { format: 'text', entries: linesAsWritten(whole), otherColumns: [] };
  }
  const text = stripHtml(whole);
  const declared = declaredTable(text);
  if (declared) return { format: 'csv', ...chooseTable([declared], column) };
  const sample = firstLines(text);
  if (column === undefined && hasLabelledLines(sample)) {
    return { format: 'text', entries: labelledEntries(text), otherColumns: [] };
  }
  const [rest, headings] = removeHeadings(text, sample);
  const table = findShape(rest, column);
  const found = chooseTable([table], column);
  function* entries(): Generator<Entry | PassedOver> {
    yield* headings;
    yield* found.entries;
  }
  return { format: table.isCsv ? 'csv' : 'text', ...found, entries: entries() };
}
