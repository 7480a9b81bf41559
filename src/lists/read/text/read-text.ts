// Finds the shape of a text: a word a line, a table, words with meanings, prose, or many words a line.
import { unmarked } from '../cells.js';
import { withoutHtml } from '../markup.js';
import type { Entry, Found, PassedOver, Source } from '../reading.js';
import { clip, type Row, splitWithinLimit, type Table } from '../rows.js';
import { chooseTable } from '../table/choose-table.js';
import { asksForAll } from '../table/read-table.js';
import { csvRows } from './csv.js';
import { declaredTable } from './declared.js';
import { contentLines, firstLines } from './lines.js';
import { isProse, proseTable } from './prose.js';
import { hasLabelledLines, labelledEntries, withoutHeadings } from './sections.js';
import { itemsOf, splitLabel } from './sentence.js';
import { BEFORE_MEANING, looksTyped, separatorOf } from './separators.js';
import { type Splitting, splittingOnSpaces } from './spaced-lines.js';
import { isHunspell, wordALine } from './word-a-line.js';

/** As a first line, turns all guessing off. */
export const AS_WRITTEN = '# One word a line, as written';

const IN_ONE_LINE = /[,;|\t，、؛،]|\s\/\s/;

function splitBy(text: string, { cells, isGrid }: Splitting): Table {
  function* rows(): Generator<Row> {
    let isTop = true;
    for (const { line, text: content } of contentLines(text)) {
      yield { line, cells: cells(content, isTop) };
      isTop = false;
    }
  }
  return { rows, isGrid };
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

function shapeOf(
  text: string,
  column: string | undefined,
): { table: Table; format: Source['format'] } {
  const lines = firstLines(text);
  const [only] = lines.length === 1 ? contentLines(text) : [];
  if (only && IN_ONE_LINE.test(only.text)) return { format: 'text', table: oneLine(only) };

  if (isHunspell(lines)) return { format: 'text', table: wordALine(text, true) };
  const mayBeProse = column === undefined || asksForAll(column);
  if (mayBeProse && isProse(text)) return { format: 'text', table: proseTable(text) };

  const separator = separatorOf(lines);
  if (typeof separator === 'string') {
    const table = { rows: () => csvRows(text, separator), looksTyped: looksTyped(lines) };
    return { format: 'csv', table };
  }
  const splitting = separator ? { cells: wordAndMeaning } : splittingOnSpaces(lines);
  return { format: 'text', table: splitting ? splitBy(text, splitting) : wordALine(text, false) };
}

function* linesAsWritten(text: string): Generator<Entry> {
  let line = 0;
  for (const content of splitWithinLimit(text, '\n')) {
    line++;
    if (!content.startsWith('#')) yield { line, text: content };
  }
}

/** Takes text whose line ends are `\n`. */
export function readText(whole: string, column?: string): Found & Pick<Source, 'format'> {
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
  const { rest, headings } = withoutHeadings(text, sample);
  const { format, table } = shapeOf(rest, column);
  const found = chooseTable([table], column);
  function* entries(): Generator<Entry | PassedOver> {
    yield* headings;
    yield* found.entries;
  }
  return { format, ...found, entries: entries() };
}
