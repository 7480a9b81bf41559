// Tables that name their own separator in their first lines, as Excel's and Anki's do.
import type { Table } from '../table/rows.js';
import { csvRows } from './csv.js';

const EXCEL_LINE = /^"?sep=(.)"?[,;\t ]*(?=\n|$)/i;
const SEPARATORS = { tab: '\t', comma: ',', semicolon: ';', pipe: '|', colon: ':', space: ' ' };

export function declaredTable(text: string): Table | undefined {
  const [line = '', mark] = EXCEL_LINE.exec(text) ?? [];
  if (mark) return { rows: () => csvRows(text.slice(line.length), mark) };

  const settings = /^(?:#.*\n)*/.exec(text.slice(0, 2000))?.[0] ?? '';
  const named = /^#separator:([a-z]+|.)/im.exec(settings)?.[1]?.toLowerCase();
  if (!named) return undefined;
  const separator = new Map(Object.entries(SEPARATORS)).get(named) ?? named.charAt(0);
  // Anki's files have no header row, but their first lines may name columns.
  const given = /^#columns:(.*)/m.exec(settings)?.[1]?.split(separator) ?? [];
  for (const [, kind = '', number] of settings.matchAll(/^#(\w+) column:([1-9]\d?)$/gm)) {
    given[Number(number) - 1] = `Note ${kind}`;
  }
  const names = Array.from(given, (name?: string) => name ?? '');
  return { rows: () => csvRows(text, separator), names, isGrid: false };
}
