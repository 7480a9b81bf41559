// Walks a text's lines, leaving out blank lines and comments, and makes tables of them.
import type { Entry } from '../reading.js';
import { CLIP_LENGTH, type Row, SAMPLE_ROWS, type Table } from '../table/rows.js';

/** A `#` before a separator is no comment: it heads a column of numbers, as in `#,Name`. */
const NOT_CONTENT = /^\s*(?:$|#(?![,;|\t])|\/\/|```[a-z]*\s*$)/;

/** `previous` is the line before, and is empty for the first line. */
type LineSplitter = (line: string, previous: string) => string[];

/** Lines such as `#1 apple` are items if there are several, and comments otherwise. */
export function* contentLines(text: string): Generator<Entry & { start: number }> {
  const isHashNumbered = (text.slice(0, 2000).match(/^#\d+\b/gm)?.length ?? 0) > 1;
  for (let start = 0, line = 1; start < text.length; line++) {
    const end = text.indexOf('\n', start);
    const content = text.slice(start, end < 0 ? undefined : end);
    const isContent = !NOT_CONTENT.test(content) || (isHashNumbered && /^\s*#\d/.test(content));
    if (isContent) yield { line, text: content, start };
    start += content.length + 1;
  }
}

/** The parts of each line become the cells of one row, or else rows of one cell each. */
export function lineTable(text: string, into: 'cells' | 'rows', split: LineSplitter): Table {
  function* rows(): Generator<Row> {
    let previous = '';
    for (const { line, text: content } of contentLines(text)) {
      const parts = split(content, previous);
      if (into === 'cells') yield { line, cells: parts };
      else for (const part of parts) yield { line, cells: [part] };
      previous = content;
    }
  }
  return { rows };
}

export function firstLines(text: string, maxLength = CLIP_LENGTH): string[] {
  const lines: string[] = [];
  for (const line of contentLines(text)) {
    if (lines.push(line.text.slice(0, maxLength)) === SAMPLE_ROWS) break;
  }
  return lines;
}
