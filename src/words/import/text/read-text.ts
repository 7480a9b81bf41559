// Finds the shape of a plain text, such as a word a line, a table or prose, and reads it.
import type { AskedColumns, Entry, FoundEntries } from '../reading.js';
import { chooseTable } from '../table/choose-table.js';
import { stripCardHtml, stripHtml } from '../table/markup.js';
import { EVERY_COLUMN } from '../table/read-table.js';
import { splitWithinLimit, type Table } from '../table/rows.js';
import { share } from '../table/statistics.js';
import { csvTable, declaredTable } from './csv.js';
import { contentLines, firstLines, lineTable } from './lines.js';
import { isProse, splitProseLine } from './prose.js';
import { hasLabelledLines, labelledEntries, removeHeadings } from './sections.js';
import { splitItems, splitLabel } from './sentence.js';
import { findSeparator, looksTyped, splitMeaning } from './separators.js';
import { spacedTable } from './spaced-lines.js';
import { isHunspell, splitLine } from './word-a-line.js';

/** A file that starts with this comment is read with no guessing at all. */
export const AS_WRITTEN = '# One word a line, as written';

const ANY_SEPARATOR = /[,;|\t，、؛،]|\s\/\s/;
/** Quizlet can export all its cards on one line, with semicolons between them. */
const CARD = /^[^\t,]+(?:\t[^\t]+$|,[^\s,]+ )/;
const NO_COLUMNS = { format: 'text', otherColumns: [], candidates: [] } as const;

/** A label such as `Words:` gets a row of its own, above the row of entries. */
function oneLineTable({ line, text }: Entry): Table {
  const cards = splitWithinLimit(text, ';').filter(Boolean);
  if (cards.length > 1 && share(cards, (card) => CARD.test(card)) >= 0.7) {
    return { rows: () => cards.map((card) => ({ line, cells: card.split(/[\t,](.*)/, 2) })) };
  }
  const label = /[,;]/.test(text) ? splitLabel(text).label : '';
  const list = text.slice(label.length).trim();
  const cells = splitItems(/^\[.*\]$/.test(list) ? list.slice(1, -1) : list, ANY_SEPARATOR);
  return { rows: () => [[label], cells].map((row) => ({ line, cells: row })) };
}

function findShape(text: string, column = EVERY_COLUMN): Table {
  const lines = firstLines(text);
  const [only] = lines.length === 1 ? contentLines(text) : [];
  if (only && ANY_SEPARATOR.test(only.text)) return oneLineTable(only);
  if (isHunspell(lines)) return lineTable(text, 'rows', (line) => splitLine(line, true));
  const mayBeProse = column.toLowerCase() === EVERY_COLUMN;
  if (mayBeProse && isProse(text)) return lineTable(text, 'rows', splitProseLine);

  const separator = findSeparator(lines);
  if (separator instanceof RegExp) return lineTable(text, 'cells', splitMeaning);
  if (separator) return { ...csvTable(text, separator), looksTyped: looksTyped(lines) };
  return spacedTable(text, lines) ?? lineTable(text, 'rows', (line) => splitLine(line));
}

/** Expects text whose lines end in `\n`, as `decode` returns it. */
export function readText(raw: string, asked: AskedColumns = {}): FoundEntries {
  const column = asked.column ?? asked.meanings;
  if (raw.startsWith(AS_WRITTEN) && !asked.meanings) {
    const lines = splitWithinLimit(raw, '\n').map((text, index) => ({ line: index + 1, text }));
    return { ...NO_COLUMNS, entries: lines.filter(({ text }) => !text.startsWith('#')) };
  }
  const text = asked.meanings ? stripCardHtml(raw) : stripHtml(raw);
  const declared = declaredTable(text);
  if (declared) return chooseTable([declared], asked);
  const sample = firstLines(text);
  if (!column && hasLabelledLines(sample)) return { ...NO_COLUMNS, entries: labelledEntries(text) };
  const [rest, headings] = removeHeadings(text, sample);
  const found = chooseTable([findShape(rest, column)], asked);
  function* entries(): FoundEntries['entries'] {
    yield* headings;
    yield* found.entries;
  }
  return { ...found, entries: entries() };
}
