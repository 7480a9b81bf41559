// The file that `/wordlist export` writes for words with meanings: a marked table, with tabs.
import type { Row, Table } from '../table/rows.js';
import { csvTable } from '../text/csv.js';

const MARK = '# Words and their meanings as written';
const NAMES = ['Word', 'Meaning'];
export const GLOSSARY_HEAD = `${MARK}\n${NAMES.join('\t')}\n`;
/** A spreadsheet that saves the file again may put tabs at the end of a line. */
const HEAD = new RegExp(`^${MARK}\t*\n${NAMES.join('\t')}\t*(?=\n)`);

/** A spreadsheet would run such a cell as a formula, unless it starts with an apostrophe. */
const FORMULA = /^'*[=+\-@]/;

function writeCell(text: string): string {
  const cell = FORMULA.test(text) ? `'${text}` : text;
  // A spreadsheet may be set to split at commas and semicolons too.
  return /[",;]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
}

function readCell(cell: string): string {
  return FORMULA.test(cell) ? cell.replace(/^'/, '') : cell;
}

export function writeGlossaryRow(word: string, meaning = ''): string {
  return `${writeCell(word)}\t${writeCell(meaning)}\n`;
}

/** Returns undefined unless the text starts as an exported file does. */
export function glossaryTable(text: string): Table | undefined {
  if (!HEAD.test(text)) return undefined;
  const table = csvTable(text.replace(HEAD, '\n'), '\t');
  function* rows(): Generator<Row> {
    for (const { line, cells } of table.rows()) yield { line, cells: cells.map(readCell) };
  }
  return { ...table, rows, names: NAMES, isGrid: false, isExport: true };
}
