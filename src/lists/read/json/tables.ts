// JSON's lists and dictionaries as tables, whose header is their keys.
import { type Row, SAMPLE_ROWS, type Table } from '../rows.js';
import {
  type Fields,
  isFields,
  isList,
  mostly,
  nameOf,
  type Path,
  pathsOf,
  valueAt,
} from './values.js';

export interface NamedList {
  readonly name: string;
  readonly items: readonly unknown[];
}

function cellOf(value: unknown): string {
  return typeof value === 'string' ? value : typeof value === 'number' ? String(value) : '';
}

function rowsOf<T>(
  items: readonly T[],
  cells: (item: T, place: number) => string[],
): Table['rows'] {
  return function* (): Generator<Row> {
    for (const [place, item] of items.entries())
      yield { line: place + 1, cells: cells(item, place) };
  };
}

function cellsOf(record: unknown, paths: readonly Path[]): string[] {
  return paths.map((path) => cellOf(valueAt(record, path)));
}

export function tableOfItems(items: readonly unknown[]): Table {
  if (mostly(items, isList)) {
    return { rows: rowsOf(items, (item) => (isList(item) ? item : [item]).map(cellOf)) };
  }
  if (!mostly(items, isFields)) return { names: [], rows: rowsOf(items, (item) => [cellOf(item)]) };
  const paths = pathsOf(items);
  return { names: paths.map(nameOf), rows: rowsOf(items, (item) => cellsOf(item, paths)) };
}

/** Words as keys, or under keys that are numbers or dates. */
export function tableOfDictionary(fields: Fields): Table {
  const keys = Object.keys(fields);
  const inner = pathsOf(keys.slice(0, SAMPLE_ROWS).map((key) => fields[key]));
  const paths = inner.length > 0 ? inner : [[]];
  const cells = (key: string): string[] => {
    const value = fields[key];
    return [key, ...(isFields(value) ? cellsOf(value, paths) : [cellOf(value)])];
  };
  return { names: ['key', ...paths.map(nameOf)], rows: rowsOf(keys, cells) };
}

/** Lists of strings stand side by side as columns. */
export function tableOfLists(lists: readonly NamedList[]): Table {
  const rows = rowsOf(longestOf(lists).items, (_, place) =>
    lists.map(({ items }) => cellOf(items[place])),
  );
  return { names: lists.map(({ name }) => name), rows };
}

export function longestOf(lists: readonly NamedList[]): NamedList {
  return lists.reduce((one, other) => (other.items.length > one.items.length ? other : one));
}
