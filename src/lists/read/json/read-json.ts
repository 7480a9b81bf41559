// Finds the list in a JSON value, as a table whose header is its keys.
import { MAX_COLUMNS } from '../../limits.js';
import { isNumeric } from '../cells.js';
import { labelKey, SAYS, whatItSays } from '../labels.js';
import type { Found } from '../reading.js';
import { clip, type Row, SAMPLE_ROWS, type Table } from '../rows.js';
import { share } from '../statistics.js';
import { readTable } from '../table/read-table.js';
import { parseLoosely } from './source.js';

type Fields = Readonly<Record<string, unknown>>;

interface List {
  readonly name: string;
  readonly items: readonly unknown[];
}

/** An object with more keys than this is a dictionary, and not a record. */
const MAX_FIELDS = 40;

function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function isList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}

function mostly(items: readonly unknown[], is: (item: unknown) => boolean): boolean {
  return share(items.slice(0, SAMPLE_ROWS), is) > 0.5;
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

function keysOf(records: readonly unknown[]): string[] {
  const keys = records.slice(0, SAMPLE_ROWS).filter(isFields).flatMap(Object.keys);
  return [...new Set(keys)].slice(0, MAX_COLUMNS);
}

function tableOfItems(items: readonly unknown[]): Table {
  if (mostly(items, isList)) {
    return { rows: rowsOf(items, (item) => (isList(item) ? item : [item]).map(cellOf)) };
  }
  if (!mostly(items, isFields)) return { names: [], rows: rowsOf(items, (item) => [cellOf(item)]) };

  const names = keysOf(items);
  const records = items.filter(isFields);
  // Groups, each with its own words: [{ "theme": "birds", "words": [...] }].
  const nested = names.find(
    (name) => whatItSays(clip(name)) > SAYS.nothing && isList(records[0]?.[name]),
  );
  if (nested && !names.some((name) => name !== nested && whatItSays(clip(name)) === SAYS.word)) {
    return tableOfItems(records.flatMap((record) => record[nested]));
  }
  const cells = (item: unknown): string[] =>
    names.map((name) => cellOf(isFields(item) ? item[name] : item));
  return { names, rows: rowsOf(items, cells) };
}

/** Words as keys, or under keys that are numbers or dates. */
function tableOfDictionary(fields: Fields): Table {
  const keys = Object.keys(fields);
  const inner = keysOf(keys.slice(0, SAMPLE_ROWS).map((key) => fields[key]));
  const cells = (key: string): string[] => {
    const value = fields[key];
    return [key, ...(isFields(value) ? inner.map((name) => value[name]) : [value]).map(cellOf)];
  };
  return { names: ['key', ...(inner.length > 0 ? inner : [''])], rows: rowsOf(keys, cells) };
}

function listsIn(fields: Fields): List[] {
  const keys = Object.keys(fields);
  if (keys.length > MAX_FIELDS) return [];
  return keys.flatMap((name) => {
    const value = fields[name];
    if (isList(value)) return value.length > 0 ? [{ name, items: value }] : [];
    return isFields(value) ? listsIn(value) : [];
  });
}

/** Lists of strings stand side by side as columns. A list of records is a table of its own. */
function tableOfLists(lists: readonly List[], column: string | undefined): Found {
  const longest = lists.reduce((one, other) =>
    other.items.length > one.items.length ? other : one,
  );
  const isFlat = ({ items }: List): boolean => !mostly(items, isFields) && !mostly(items, isList);
  const asked = lists.find(
    ({ name }) => column !== undefined && labelKey(clip(name)) === labelKey(column),
  );
  const main = asked ?? lists.find(({ name }) => whatItSays(clip(name)) === SAYS.word) ?? longest;
  if (!isFlat(main)) return readTable(tableOfItems(main.items), asked ? undefined : column);

  const flat = lists.filter(isFlat).slice(0, MAX_COLUMNS);
  const rows = rowsOf(longest.items, (_, place) => flat.map(({ items }) => cellOf(items[place])));
  return readTable({ names: flat.map(({ name }) => name), rows }, column);
}

function readFields(fields: Fields, column: string | undefined): Found {
  const keys = Object.keys(fields);
  const firstKeys = keys.slice(0, SAMPLE_ROWS);
  const isIndex = (key: string): boolean =>
    isList(fields[key]) && (key.length === 1 || isNumeric(clip(key)));
  // One list, filed by length or by first letter.
  if (keys.length > 1 && firstKeys.every(isIndex)) {
    return readTable(tableOfItems(Object.values(fields).flat()), column);
  }

  const isOfRecords = keys.length > 2 && firstKeys.every((key) => isFields(fields[key]));
  const lists = listsIn(fields);
  const wrapper = firstKeys.find((key) => {
    const isNamed = whatItSays(clip(key)) >= SAYS.answer || /^(data|dictionary)$/.test(key);
    return isFields(fields[key]) && (keys.length === 1 || (isNamed && !isOfRecords));
  });
  const wrapped = wrapper === undefined ? undefined : fields[wrapper];
  if (isFields(wrapped) && keys.length <= MAX_FIELDS) return readFields(wrapped, column);
  const repeatsNames = new Set(lists.map(({ name }) => name)).size < lists.length;
  if (lists.length > 0 && !(isOfRecords && repeatsNames)) return tableOfLists(lists, column);
  return readTable(tableOfDictionary(fields), column);
}

export function readJson(text: string, column: string | undefined): Found {
  const value = parseLoosely(text);
  if (isFields(value)) return readFields(value, column);
  return readTable(tableOfItems(isList(value) ? value : []), column);
}
