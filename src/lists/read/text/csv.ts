// CSV as RFC 4180 has it, but lenient: a stray quote is text, and spoils only its own cell.
// After one, csv-parse 7 fails, and Papa Parse 5.7, which is no faster, loses the rows that follow.
import { limitEntries } from '../reading.js';
import { type Row, splitWithinLimit } from '../rows.js';
import { contentTest, endOfLine } from './lines.js';

interface Cell {
  readonly value: string;
  /** The place of the separator or line end after it. */
  readonly end: number;
}

function afterSpaces(text: string, start: number): number {
  let place = start;
  while (text[place] === ' ') place++;
  return place;
}

function endsCell(character: string | undefined, separator: string): boolean {
  return character === undefined || character === separator || character === '\n';
}

function quotedCell(text: string, start: number, separator: string): Cell | undefined {
  const open = afterSpaces(text, start);
  if (text[open] !== '"') return undefined;
  let close = text.indexOf('"', open + 1);
  while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
  if (close < 0) return undefined;
  const end = afterSpaces(text, close + 1);
  if (!endsCell(text[end], separator)) return undefined;
  return { value: text.slice(open + 1, close).replaceAll('""', '"'), end };
}

function plainCell(text: string, start: number, separator: string): Cell {
  let end = start;
  while (!endsCell(text[end], separator)) end++;
  return { value: text.slice(start, end), end };
}

function record(text: string, start: number, separator: string): { cells: string[]; end: number } {
  const cells: string[] = [];
  let end = start - 1;
  do {
    const cell = quotedCell(text, end + 1, separator) ?? plainCell(text, end + 1, separator);
    limitEntries(cells.push(cell.value));
    end = cell.end;
  } while (text[end] === separator);
  return { cells, end };
}

export function* csvRows(text: string, separator: string): Generator<Row> {
  const isContent = contentTest(text);
  for (let start = 0, line = 1; start < text.length; line++) {
    let end = endOfLine(text, start);
    const content = text.slice(start, end);
    if (content && isContent(content)) {
      if (content.includes('"')) {
        const quoted = record(text, start, separator);
        yield { line, cells: quoted.cells };
        for (; end < quoted.end; line++) end = endOfLine(text, end + 1);
      } else {
        yield { line, cells: splitWithinLimit(content, separator) };
      }
    }
    start = end + 1;
  }
}
