// CSV as RFC 4180 has it, but lenient: a stray quote is text, and spoils only its own cell.
// After one, csv-parse 7 fails, and Papa Parse 5.7, which is no faster, loses the rows that follow.
import { limitEntries } from '../reading.js';
import { type Row, splitWithinLimit } from '../table/rows.js';
import { contentLines } from './lines.js';

/** Matches a quoted cell or else a plain one, and then the separator if another cell follows. */
function cellPattern(separator: string): RegExp {
  const mark = `\\u${separator.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const quoted = ` *"([^"]*(?:""[^"]*){0,1000})" *?(?=[${mark}\n]|$)`;
  return new RegExp(`(?:${quoted}|([^${mark}\n]*))(${mark})?`, 'y');
}

export function* csvRows(text: string, separator: string): Generator<Row> {
  const cell = cellPattern(separator);
  for (const { line, text: content, start } of contentLines(text)) {
    // A quoted cell may have run on into this line.
    if (start < cell.lastIndex) continue;
    const cells = content.includes('"') ? [] : splitWithinLimit(content, separator);
    cell.lastIndex = start;
    for (let hasMore = cells.length === 0; hasMore;) {
      const [, quoted, plain = '', next] = cell.exec(text) ?? [];
      limitEntries(cells.push(quoted?.replaceAll('""', '"') ?? plain));
      hasMore = next !== undefined;
    }
    yield { line, cells };
  }
}
