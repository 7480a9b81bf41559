// The lines of a text that hold anything.
import type { Entry } from '../reading.js';
import { CLIP_LENGTH, type Row, SAMPLE_ROWS } from '../table/rows.js';

/** `#` also heads a column of numbers, as in `#,Name`. */
const NOT_CONTENT = /^\s*(?:$|#(?![,;|\t])|\/\/|```[a-z]*\s*$)/;

type LineSplitter = (line: string, previous: string) => string[][];

/** Lines such as `#1 apple` are items where there are several, and comments otherwise. */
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

/** Makes any number of rows from each line. `previous` is empty for the first line. */
export function* lineRows(text: string, split: LineSplitter): Generator<Row> {
  let previous = '';
  for (const { line, text: content } of contentLines(text)) {
    for (const cells of split(content, previous)) yield { line, cells };
    previous = content;
  }
}

export function firstLines(text: string, longest = CLIP_LENGTH): string[] {
  const lines: string[] = [];
  for (const line of contentLines(text)) {
    if (lines.push(line.text.slice(0, longest)) === SAMPLE_ROWS) break;
  }
  return lines;
}
