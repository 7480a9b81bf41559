// Tables that name their own separator in their first lines, as Excel's and Anki's do.
import type { Table } from '../rows.js';
import { csvRows } from './csv.js';

const EXCEL_LINE = /^"?sep=(.)"?[,;\t ]*(?=\n|$)/i;
const ANKI_LINES = /^(?:#(?:separator|html|tags|columns|notetype|deck|guid)\b[ \w]*:.*\n)+/;
const SEPARATORS = { tab: '\t', comma: ',', semicolon: ';', pipe: '|', colon: ':', space: ' ' };

/** Anki's files have no header row, but their first lines may name columns. */
function ankiTable(text: string, settings: string): Table {
  const named = /^#separator:([a-z]+|.)/im.exec(settings)?.[1]?.toLowerCase() ?? 'tab';
  const separator =
    Object.entries(SEPARATORS).find(([name]) => name === named)?.[1] ?? named.charAt(0);
  const names = /^#columns:(.*)/m.exec(settings)?.[1]?.split(separator) ?? [];
  for (const [, kind = '', number] of settings.matchAll(/^#(\w+) column:([1-9]\d?)$/gm)) {
    names[Number(number) - 1] = `Note ${kind}`;
  }
  return {
    rows: () => csvRows(text, separator),
    names: [...names].map((name = '') => name),
    isGrid: false,
  };
}

export function declaredTable(text: string): Table | undefined {
  const [line = '', separator] = EXCEL_LINE.exec(text) ?? [];
  if (separator) return { rows: () => csvRows(text.slice(line.length), separator) };
  const settings = ANKI_LINES.exec(text.slice(0, 2000))?.[0];
  return settings?.includes('#separator:') ? ankiTable(text, settings) : undefined;
}
