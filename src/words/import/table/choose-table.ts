// Chooses the table that holds the words, among a workbook's sheets or the lists in JSON or code.
import { RANK } from '../header/labels.js';
import { findLikelyMeanings } from '../meanings/likely-column.js';
import type { AskedColumns, Column, ColumnFault, FoundEntries, MeaningColumn } from '../reading.js';
import { Unreadable } from '../reading.js';
import { columnAddress, listChoices } from './addresses.js';
import { listCandidates } from './candidates.js';
import { asColumn } from './columns.js';
import { findLayout, readTable, type TableLayout } from './read-table.js';
import type { Table } from './rows.js';

const FEW_WORDS_RANK = RANK.other - 1;

/** Returns undefined if the table lacks a column that is asked for. */
function findAskedLayout(
  tables: readonly Table[],
  table: Table,
  { column, meanings }: AskedColumns,
): TableLayout | undefined {
  const ofMeanings = listChoices(tables, table, meanings).filter((each) => each ?? !meanings);
  const layouts = listChoices(tables, table, column).flatMap((ofWords) =>
    ofMeanings.flatMap((each) => findLayout(table, ofWords, each) ?? []),
  );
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

function refuse(cause: ColumnFault, asked = '', layout?: TableLayout): never {
  throw new Unreadable({ cause, asked, columns: layout?.columns.map(asColumn) ?? [] });
}

/** Says which of the two columns is missing, and lists those of the likeliest table. */
function refuseMissing(tables: readonly Table[], asked: AskedColumns, best?: TableLayout): never {
  const { column, meanings } = asked;
  const withWords = tables.flatMap((table) => findAskedLayout(tables, table, { column }) ?? []);
  if (withWords.length === 0) refuse('no-column', column, best);
  refuse('no-meanings-column', meanings, sortBestFirst(withWords)[0]);
}

/** Reads the best table, or the one that has the columns asked for. All tables give candidates. */
export function chooseTable(tables: readonly Table[], asked: AskedColumns): FoundEntries {
  const matches = tables.map((table) => findAskedLayout(tables, table, asked));
  const sorted = sortBestFirst(
    tables.flatMap((table, at) => matches[at] ?? findLayout(table) ?? []),
  );
  const [chosen] = sortBestFirst(sorted.filter((layout) => matches.includes(layout)));
  if (!chosen) refuseMissing(tables, asked, sorted[0]);
  const { table, taken, meanings } = chosen;
  if (meanings && (!taken || taken === meanings)) refuse('same-column', asked.meanings, chosen);

  const withAddress = (column: Column | undefined): MeaningColumn | undefined =>
    column && { ...asColumn(column), column: columnAddress(tables, table, column) };
  const { format = 'text', title } = table;
  return {
    ...readTable(chosen),
    format,
    sheet: format === 'xlsx' ? title : undefined,
    candidates: listCandidates([...new Set([chosen, ...sorted])], tables),
    meaningColumn: withAddress(meanings),
    likelyMeanings: meanings ? undefined : withAddress(findLikelyMeanings(chosen)),
  };
}
