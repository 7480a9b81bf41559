// Which of a file's tables holds the words: a workbook's sheets, or the lists in JSON or code.
import { SAYS } from '../labels.js';
import { type Found, Unreadable } from '../reading.js';
import type { Table } from '../rows.js';
import { type FoundInTable, readTable } from './read-table.js';

/** A candidate's address: `2!3` is the third column of the second table, whatever their names. */
const ADDRESS = /^(\d+)!(\d+|all)$/;

/** What may be asked of this table: a column, or the table's title and then perhaps a column. */
function* meanings({ title }: Table, asked: string): Generator<string | undefined> {
  yield asked;
  for (const { index } of asked.matchAll(/[.!]|$/g)) {
    const head = asked.slice(0, index).toLowerCase();
    if (`.${title?.toLowerCase() ?? ''}`.endsWith(`.${head}`))
      yield asked.slice(index + 1) || undefined;
  }
}

function readAsked(table: Table, place: number, asked: string): FoundInTable | undefined {
  const [, number, column] = ADDRESS.exec(asked) ?? [];
  if (!column)
    return [...meanings(table, asked)].map((each) => readTable(table, each)).findLast(Boolean);
  return Number(number) === place + 1 ? readTable(table, Number(column) || column) : undefined;
}

/** Best first: those whose header or key names the words, then those with a fair share of words. */
function ranked(readings: readonly FoundInTable[]): FoundInTable[] {
  const fairShare = Math.min(Math.max(...readings.map(({ merit }) => merit.words)) / 4, 10);
  const rank = ({ merit: { words, says } }: FoundInTable): number => {
    if (words > 0 && says >= SAYS.answer) return Math.min(says, SAYS.someWord);
    return words < fairShare ? -2 : Math.min(says, SAYS.nothing);
  };
  return readings.toSorted((one, other) => rank(other) - rank(one));
}

/** Takes at least one table. The candidates come from all of them. */
export function chooseTable(
  tables: readonly Table[],
  asked: string | undefined,
): Found & { title?: string | undefined } {
  const matches = tables.map((table, place) =>
    asked ? readAsked(table, place, asked) : undefined,
  );
  const readings = tables
    .map((table, place) => matches[place] ?? readTable(table, undefined))
    .filter((each) => each !== undefined);
  const best = ranked(readings);
  const [chosen] = asked ? ranked(matches.filter((each) => each !== undefined)) : best;
  if (!chosen)
    throw new Unreadable({
      cause: 'no-column',
      asked: asked ?? '',
      columns: best[0]?.columns ?? [],
    });

  const candidates = [...new Set([chosen, ...best])].flatMap((reading) =>
    reading.candidates.map(({ column, taken, ...shown }) => ({
      column: `${readings.indexOf(reading) + 1}!${column}`,
      ...shown,
      taken: taken && reading === chosen,
    })),
  );
  return { ...chosen, candidates, title: tables[readings.indexOf(chosen)]?.title };
}
