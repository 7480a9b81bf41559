// Finds the shape of a text: a word a line, a table, words with meanings, prose, or many words a line.
import { unmarked } from '../table/cells.js';
import { withoutHtml } from '../table/markup.js';
import type { Entry, Found, PassedOver, Source } from '../reading.js';
import { clip, splitWithinLimit, type Table } from '../table/rows.js';
import { chooseTable } from '../table/choose-table.js';
import { EVERY_COLUMN } from '../table/read-table.js';
import { csvRows } from './csv.js';
import { declaredTable } from './declared.js';
import { contentLines, firstLines, lineRows } from './lines.js';
import { entriesOfProse, isProse } from './prose.js';
import { hasLabelledLines, labelledEntries, withoutHeadings } from './sections.js';
import { itemsOf, splitLabel } from './sentence.js';
import { BEFORE_MEANING, looksTyped, separatorOf } from './separators.js';
import { splittingOnSpaces } from './spaced-lines.js';
import { entriesOfLine, isHunspell } from './word-a-line.js';

/** As a first line, turns all guessing off. */
export const AS_WRITTEN = '# One word a line, as written';

const IN_ONE_LINE = /[,;|\t，、؛،]|\s\/\s/;

/** A table of one column, from a function that may find several entries in a line. */
function entryTable(text: string, split: (line: string, previous: string) => string[]): Table {
  const rows = (line: string, last: string): string[][] => split(line, last).map((each) => [each]);
  return { rows: () => lineRows(text, rows) };
}

function wordAndMeaning(line: string): string[] {
  const text = unmarked(clip(line));
  const found = BEFORE_MEANING.exec(text);
  const meaning = found ? text.slice(found.index + found[0].length) : '';
  return found && meaning ? [text.slice(0, found.index), meaning] : [text];
}

/** `Words: crane, slate`, and any mixture of separators. */
function oneLine({ line, text }: Entry): Table {
  const label = /[,;]/.test(text) ? splitLabel(text).label : '';
  const list = text.slice(label.length).trim();
  const cells = itemsOf(/^\[.*\]$/.test(list) ? list.slice(1, -1) : list, IN_ONE_LINE);
  return { rows: () => [[label], cells].map((row) => ({ line, cells: row })) };
}

function findShape(text: string, column: string | undefined): Table & { isCsv?: boolean } {
  const lines = firstLines(text);
  const [only] = lines.length === 1 ? contentLines(text) : [];
  if (only && IN_ONE_LINE.test(only.text)) return oneLine(only);

  if (isHunspell(lines)) return entryTable(text, (line) => entriesOfLine(line, true));
  const mayBeProse = column === undefined || column.toLowerCase() === EVERY_COLUMN;
  if (mayBeProse && isProse(text)) return entryTable(text, entriesOfProse);

  const separator = separatorOf(lines);
  if (typeof separator === 'string') {
    return { rows: () => csvRows(text, separator), looksTyped: looksTyped(lines), isCsv: true };
  }
  if (separator) return { rows: () => lineRows(text, (line) => [wordAndMeaning(line)]) };
  const { cells, isGrid } = splittingOnSpaces(lines);
  if (!cells) return entryTable(text, (line) => entriesOfLine(line));
  return { rows: () => lineRows(text, (line, previous) => [cells(line, !previous)]), isGrid };
}

function* linesAsWritten(text: string): Generator<Entry> {
  for (const [place, content] of splitWithinLimit(text, '\n').entries()) {
    if (!content.startsWith('#')) yield { line: place + 1, text: content };
  }
}

/** Takes text whose line ends are `\n`. */
export function readText(whole: string, column?: string): Found & Source {
  if (whole.startsWith(AS_WRITTEN)) {
    return { format: 'text', entries: linesAsWritten(whole), otherColumns: [] };
  }
  const text = withoutHtml(whole);
  const declared = declaredTable(text);
  if (declared) return { format: 'csv', ...chooseTable([declared], column) };
  const sample = firstLines(text);
  if (column === undefined && hasLabelledLines(sample)) {
    return { format: 'text', entries: labelledEntries(text), otherColumns: [] };
  }
  const [rest, headings] = withoutHeadings(text, sample);
  const table = findShape(rest, column);
  const found = chooseTable([table], column);
  function* entries(): Generator<Entry | PassedOver> {
    yield* headings;
    yield* found.entries;
  }
  return { format: table.isCsv ? 'csv' : 'text', ...found, entries: entries() };
}
