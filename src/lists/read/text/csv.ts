// CSV as RFC 4180 has it, but lenient: a stray quote is text, and spoils only its own cell.
// After one, csv-parse 7 fails, and Papa Parse 5.7, which is no faster, loses the rows that follow.
import { limitEntries } from '../reading.js';
import { type Row, splitWithinLimit } from '../rows.js';
import { contentTest, endOfLine } from './lines.js';

/** Matches a quoted cell or else a plain one, and then the separator if another cell follows. */
function cellPattern(separator: string): RegExp {
  const mark = `\\u${separator.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const quoted = ` *"([^"]*(?:""[^"]*){0,1000})" *?(?=[${mark}\n]|$)`;
  return new RegExp(`(?:${quoted}|([^${mark}\n]*))(${mark})?`, 'y');
}

export function* csvRows(text: string, separator: string): Generator<Row> {
  const isContent = contentTest(text);
  const cell = cellPattern(separator);
  for (let start = 0, line = 1; start < text.length; line++) {
    let end = endOfLine(text, start);
    const content = text.slice(start, end);
    if (isContent(content) && content.includes('"')) {
      const cells: string[] = [];
      cell.lastIndex = start;
      for (let found = cell.exec(text); found; found = found[3] ? cell.exec(text) : null) {
        limitEntries(cells.push(found[1]?.replaceAll('""', '"') ?? found[2] ?? ''));
      }
      yield { line, cells };
      for (; end < cell.lastIndex; line++) end = endOfLine(text, end + 1);
    } else if (isContent(content)) yield { line, cells: splitWithinLimit(content, separator) };
    start = end + 1;
  }
}
