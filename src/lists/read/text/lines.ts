// The lines of a text that hold anything.
import type { Entry } from '../reading.js';
import { CLIP_LENGTH, type Row, SAMPLE_ROWS } from '../rows.js';

/** `#` also heads a column of numbers, as in `#,Name`. */
const NOT_CONTENT = /^\s*(?:$|#(?![,;|\t])|\/\/|```[a-z]*\s*$)/;
const HASH_NUMBER = /^\s*#\d/;

/** Lines such as `#1 apple` are items where there are several, and comments otherwise. */
export function contentTest(text: string): (line: string) => boolean {
  const isHashNumbered = (text.slice(0, 2000).match(/^#\d+\b/gm)?.length ?? 0) > 1;
  return (line) => !NOT_CONTENT.test(line) || (isHashNumbered && HASH_NUMBER.test(line));
}

export function endOfLine(text: string, start: number): number {
  const end = text.indexOf('\n', start);
  return end < 0 ? text.length : end;
}

export function* contentLines(text: string): Generator<Entry> {
  const isContent = contentTest(text);
  for (let start = 0, line = 1; start < text.length; line++) {
    const end = endOfLine(text, start);
    const content = text.slice(start, end);
    if (content && isContent(content)) yield { line, text: content };
    start = end + 1;
  }
}

/** Makes any number of rows from each line. `previous` is empty for the first line. */
export function* lineRows(
  text: string,
  split: (line: string, previous: string) => string[][],
): Generator<Row> {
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
