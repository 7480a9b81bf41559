// Chooses the table that holds the words, among a workbook's sheets or the lists in JSON or code.
import { RANK } from '../header/labels.js';
import { type FoundEntries, Unreadable } from '../reading.js';
import { listCandidates } from './candidates.js';
import { asColumn } from './columns.js';
import { findLayout, readTable, type TableLayout } from './read-table.js';
import type { Table } from './rows.js';

/** A candidate's address: `2!3` is the third column of the second table, whatever their names. */
const ADDRESS = /^(\d+)!(\d+|all)$/;
const FEW_WORDS_RANK = RANK.other - 1;

/** `asked` may be an address, a column, or the table's title with or without a column after it. */
function findAskedLayout(table: Table, number: number, asked: string): TableLayout | undefined {
  const [, tableNumber, column] = ADDRESS.exec(asked) ?? [];
  if (column && Number(tableNumber) !== number) return undefined;
  if (column) return findLayout(table, Number(column) || column);
  const title = `.${table.title ?? ''}`.toLowerCase();
  const afterTitle = [...asked.matchAll(/[.!]|$/g)]
    .filter(({ index }) => title.endsWith(`.${asked.slice(0, index).toLowerCase()}`))
    .map(({ index }) => asked.slice(index + 1) || undefined);
  const layouts = [asked, ...afterTitle].flatMap((name) => findLayout(table, name) ?? []);
  return layouts.find(({ words }) => words > 0) ?? layouts[0];
}

/** Tables whose header or key names the words come first, and those with few words come last. */
function rankTable({ table, taken, words }: TableLayout, enoughWords: number): number {
  const { titleRank = RANK.unknown } = table;
  const rank = titleRank === RANK.other || !taken?.rank ? titleRank : taken.rank;
  if (words > 0 && rank >= RANK.answer) return Math.min(rank, RANK.wordPhrase);
  return words < enoughWords ? FEW_WORDS_RANK : Math.min(rank, RANK.unknown);
}

function sortBestFirst(layouts: readonly TableLayout[]): TableLayout[] {
  const enough = Math.min(Math.max(...layouts.map(({ words }) => words)) / 4, 10);
  return layouts.toSorted((one, other) => rankTable(other, enough) - rankTable(one, enough));
}

/** Reads the best table, or the one that has the column asked for. All tables give candidates. */
export function chooseTable(tables: readonly Table[], asked = ''): FoundEntries {
  const matches = tables.map((table, at) => asked && findAskedLayout(table, at + 1, asked));
  const layouts = tables.flatMap((table, at) => matches[at] || (findLayout(table) ?? []));
  const sorted = sortBestFirst(layouts);
  const [chosen] = sortBestFirst(sorted.filter((layout) => !asked || matches.includes(layout)));
  if (!chosen) {
    const columns = sorted[0]?.columns.map(asColumn) ?? [];
    throw new Unreadable({ cause: 'no-column', asked, columns });
  }
  const { format = 'text', title } = chosen.table;
  const candidates = listCandidates([...new Set([chosen, ...sorted])], tables);
  return { ...readTable(chosen), format, sheet: format === 'xlsx' ? title : undefined, candidates };
}
