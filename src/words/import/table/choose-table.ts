// Which of a file's tables holds the words: a workbook's sheets, or the lists in JSON or code.
import { RANK } from '../header/labels.js';
import { type FoundEntries, Unreadable } from '../reading.js';
import type { Table } from './rows.js';
import { listCandidates } from './candidates.js';
import { asColumn } from './columns.js';
import { findLayout, readTable, type TableLayout } from './read-table.js';

/** A candidate's address: `2!3` is the third column of the second table, whatever their names. */
const ADDRESS = /^(\d+)!(\d+|all)$/;

/** What is asked for may be an address, a column, or the table's title and perhaps a column. */
function askedLayout(table: Table, place: number, asked: string): TableLayout | undefined {
  const [, number, column] = ADDRESS.exec(asked) ?? [];
  const title = `.${table.title ?? ''}`.toLowerCase();
  const afterTitle = [...asked.matchAll(/[.!]|$/g)]
    .filter(({ index }) => title.endsWith(`.${asked.slice(0, index).toLowerCase()}`))
    .map(({ index }) => asked.slice(index + 1) || undefined);
  const meanings = column ? [Number(column) || column] : [asked, ...afterTitle];
  if (column && Number(number) !== place) return undefined;
  const layouts = meanings.flatMap((meaning) => findLayout(table, place, meaning) ?? []);
  return layouts.find(({ words }) => words > 0) ?? layouts[0];
}

/** Best first: those whose header or key names the words, then those with a fair share of words. */
function ranked(layouts: readonly TableLayout[]): TableLayout[] {
  const fairShare = Math.min(Math.max(...layouts.map(({ words }) => words)) / 4, 10);
  const rank = ({
    words,
    taken,
    table: { titleRank: titleSays = RANK.unknown },
  }: TableLayout): number => {
    const says = titleSays === RANK.other ? titleSays : (taken?.rank ?? 0) || titleSays;
    if (words > 0 && says >= RANK.answer) return Math.min(says, RANK.wordPhrase);
    return words < fairShare ? -2 : Math.min(says, RANK.unknown);
  };
  return layouts.toSorted((one, other) => rank(other) - rank(one));
}

export function chooseTable(
  tables: readonly Table[],
  asked = '',
): FoundEntries & Pick<Table, 'title'> {
  const matches = tables.map((table, at) =>
    asked ? askedLayout(table, at + 1, asked) : undefined,
  );
  const all = ranked(tables.flatMap((table, at) => matches[at] ?? findLayout(table, at + 1) ?? []));
  const [chosen] = asked ? ranked(all.filter((layout) => matches.includes(layout))) : all;
  const columns = all[0]?.columns.map(asColumn) ?? [];
  if (!chosen) throw new Unreadable({ cause: 'no-column', asked, columns });
  const others = all.flatMap((layout) => (layout === chosen ? [] : listCandidates(layout, false)));
  const candidates = [...listCandidates(chosen, true), ...others];
  return { ...readTable(chosen), candidates, title: chosen.table.title };
}
