// Works out which column of a table the `column` or `meanings` option could mean.
import type { Column } from '../reading.js';
import { type ColumnChoice, EVERY_COLUMN } from './read-table.js';
import type { Table } from './rows.js';

/** An address: `2!3` is the third column of the second table, whatever their names. */
const ADDRESS = /^(\d+)!(\d+|all)$/;

export function columnAddress(tables: readonly Table[], table: Table, column?: Column): string {
  return `${tables.indexOf(table) + 1}!${column?.number ?? EVERY_COLUMN}`;
}

/**
 * `asked` may be an address, a column, or the table's title with or without a column after it.
 * A choice is undefined if it leaves the column open.
 */
export function listChoices(tables: readonly Table[], table: Table, asked = ''): ColumnChoice[] {
  if (!asked) return [undefined];
  const [, tableNumber, column] = ADDRESS.exec(asked) ?? [];
  if (column) return tables[Number(tableNumber) - 1] === table ? [Number(column) || column] : [];
  const title = `.${table.title ?? ''}`.toLowerCase();
  const afterTitle = [...asked.matchAll(/[.!]|$/g)]
    .filter(({ index }) => title.endsWith(`.${asked.slice(0, index).toLowerCase()}`))
    .map(({ index }) => asked.slice(index + 1) || undefined);
  return [asked, ...afterTitle];
}
