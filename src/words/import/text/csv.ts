// Reads CSV as RFC 4180 has it, but leniently: a stray quote spoils only its own cell.
// After a stray quote, csv-parse 7 fails and Papa Parse 5.7 loses the rows that follow.
import { limitEntries } from '../reading.js';
import { type Row, splitWithinLimit, type Table } from '../table/rows.js';
import { contentLines } from './lines.js';

const EXCEL_SEPARATOR = /^"?sep=(.)"?[,;\t ]*(?=\n|$)/i;
const ANKI_NAMES = {
  tab: '\t',
  comma: ',',
  semicolon: ';',
  pipe: '|',
  colon: ':',
  space: ' ',
};

function* csvRows(text: string, separator: string): Generator<Row> {
  const mark = `\\u${separator.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const quotedCell = ` *"([^"]*(?:""[^"]*){0,1000})" *?(?=[${mark}\n]|$)`;
  const cell = new RegExp(`(?:${quotedCell}|([^${mark}\n]*))(${mark})?`, 'y');
  for (const { line, text: content, start } of contentLines(text)) {
    // A quoted cell may have run on into this line.
    if (start < cell.lastIndex) continue;
    cell.lastIndex = start;
    let hasMore = content.includes('"');
    const cells = hasMore ? [] : splitWithinLimit(content, separator);
    while (hasMore) {
      const [, quoted, plain = '', nextSeparator] = cell.exec(text) ?? [];
      limitEntries(cells.push(quoted?.replaceAll('""', '"') ?? plain));
      hasMore = nextSeparator !== undefined;
    }
    yield { line, cells };
  }
}

export function csvTable(text: string, separator: string): Table {
  return { format: 'csv', separator, rows: () => csvRows(text, separator) };
}

/** Reads a file whose first lines name its separator, as Excel's and Anki's can. */
export function declaredTable(text: string): Table | undefined {
  const [line = '', mark] = EXCEL_SEPARATOR.exec(text) ?? [];
  if (mark) return csvTable(text.slice(line.length), mark);

  const settings = /^(?:#.*\n)*/.exec(text.slice(0, 2000))?.[0] ?? '';
  const named = /^#separator:([a-z]+|.)/im.exec(settings)?.[1]?.toLowerCase();
  if (!named) return undefined;
  const separator = new Map(Object.entries(ANKI_NAMES)).get(named) ?? named.charAt(0);
  // Anki's files have no header row, but their settings may name some columns.
  const given = /^#columns:(.*)/m.exec(settings)?.[1]?.split(separator) ?? [];
  for (const [, kind = '', number] of settings.matchAll(/^#(\w+) column:([1-9]\d?)$/gm)) {
    given[Number(number) - 1] = `Note ${kind}`;
  }
  const names = Array.from(given, (name?: string) => name ?? '');
  return { ...csvTable(text, separator), names, isGrid: false };
}
