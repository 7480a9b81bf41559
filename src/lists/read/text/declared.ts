// Tables that name their own separator in their first lines, as Excel's and Anki's do.
import type { Table } from '../rows.js';
import { csvRows } from './csv.js';

const EXCEL_LINE = /^"?sep=(.)"?[,;\t ]*(?=\n|$)/i;
const ANKI_LINES = /^(?:#(?:separator|html|tags|columns|notetype|deck|guid)\b[ \w]*:.*\n)+/;
const SEPARATORS = new Map(
  Object.entries({ comma: ',', semicolon: ';', pipe: '|', colon: ':', space: ' ' }),
);

/** Anki's files have no header row, but their first lines may name columns. */
function ankiTable(text: string, settings: string): Table {
  const named = /^#separator:(.+)/m.exec(settings)?.[1]?.toLowerCase() ?? '';
  const separator = named.length === 1 ? named : (SEPARATORS.get(named.trim()) ?? '\t');
  const names = /^#columns:(.*)/m.exec(settings)?.[1]?.split(separator) ?? [];
  for (const [, kind = '', number] of settings.matchAll(/^#(\w+) column:([1-9]\d?)$/gm)) {
    names[Number(number) - 1] = `Note ${kind}`;
  }
  return {
    rows: () => csvRows(text, separator),
    names: Array.from(names, (name = '') => name),
    isGrid: false,
  };
}

export function declaredTable(text: string): Table | undefined {
  const [line = '', separator] = EXCEL_LINE.exec(text) ?? [];
  if (separator) return { rows: () => csvRows(text.slice(line.length), separator) };
  const settings = ANKI_LINES.exec(text.slice(0, 2000))?.[0];
  return settings?.includes('#separator:') ? ankiTable(text, settings) : undefined;
}
