// Turns each list and dictionary in parsed JSON, YAML or code into a table. Keys become headers.
import { isLabel, RANK, rankLabel } from '../header/labels.js';
import { type Row, SAMPLE_ROWS, type Table } from '../table/rows.js';
import * as shape from './shapes.js';
import type { Fields, Path } from './values.js';
import { fieldPaths, isFields, isList, mostly, pathName, valueAt } from './values.js';

const MAX_TABLES = 40;

function makeTable<T>(
  path: Path,
  names: string[] | undefined,
  items: readonly T[],
  values: (item: T, index: number) => readonly unknown[],
): Table {
  const toCell = (value: unknown): string => (typeof value === 'string' ? value : '');
  function* rows(): Generator<Row> {
    for (const [index, item] of items.entries()) {
      const found = values(item, index);
      yield { line: index + 1, cells: found.map(toCell), values: found };
    }
  }
  return { title: pathName(path), titleRank: rankLabel(path.at(-1)), names, rows };
}

function isFlatList(value: unknown): value is readonly unknown[] {
  return isList(value) && value.length > 0 && !mostly(value, isFields) && !mostly(value, isList);
}

/** Yields the records' table, and a table for each field of theirs that holds lists. */
function* withInnerLists(table: Table, records: readonly unknown[], path: Path): Generator<Table> {
  const sample = records.slice(0, SAMPLE_ROWS);
  const paths = fieldPaths(sample);
  const lists = paths.filter((inner) => sample.some((record) => isList(valueAt(record, inner))));
  const ownKeys = paths.filter((inner) => !lists.includes(inner)).map(pathName);
  const hasOwnWord = ownKeys.some((key) => rankLabel(key) >= RANK.answer);
  // In `[{ "title": "Birds", "items": [...] }]` the records are groups, and their lists come first.
  const areGroups = lists.some(([key, deeper]) => !deeper && rankLabel(key) > RANK.unknown);
  const isFirst = hasOwnWord || !areGroups || table.names?.[0] === 'key';
  if (isFirst) yield table;
  for (const inner of lists) {
    const members = records.flatMap((record) => valueAt(record, inner) ?? []);
    yield* tablesInList(members.flat(), [...path, ...inner]);
  }
  if (!isFirst) yield table;
}

function listTable(items: readonly unknown[], path: Path): Table {
  if (!mostly(items, isList)) return makeTable(path, [], items, (item) => [item]);
  return makeTable(path, undefined, items, (item) => (isList(item) ? item : [item]));
}

function tablesInList(items: readonly unknown[], path: Path): Iterable<Table, void> {
  if (!mostly(items, isFields)) return [listTable(items, path)];
  const paths = fieldPaths(items);
  const values = (item: unknown): unknown[] => paths.map((inner) => valueAt(item, inner));
  return withInnerLists(makeTable(path, paths.map(pathName), items, values), items, path);
}

/** The keys are the first column, as the words may be either the keys or the values. */
function tablesInDictionary(fields: Fields, path: Path): Generator<Table> {
  const records = Object.values(fields);
  const inner = fieldPaths(records);
  const paths = inner.length > 0 ? inner : [[]];
  const table = makeTable(path, ['key', ...paths.map(pathName)], Object.keys(fields), (key) => {
    const value = fields[key];
    return isFields(value) ? [key, ...paths.map((each) => valueAt(value, each))] : [key, value];
  });
  return withInnerLists(table, records, path);
}

/** An object's lists become columns. Lists under topics, such as `birds`, are also joined. */
function* tablesOfLists(fields: Fields, path: Path): Generator<Table> {
  const names = Object.keys(fields).filter((key) => isFlatList(fields[key]));
  const lists = names.map((key) => fields[key]).filter(isList);
  const longest = lists.toSorted((one, other) => other.length - one.length)[0];
  if (longest) yield makeTable(path, names, longest, (_, at) => lists.map((list) => list[at]));
  const topics = names.filter((key) => !isLabel(key));
  if (topics.length < 2) return;
  const joined = topics.flatMap((key) => fields[key]);
  yield { ...listTable(joined, [...path, topics.join(' + ')]), isJoined: true };
}

function* tablesIn(value: unknown, path: Path): Generator<Table> {
  if (isList(value)) yield* tablesInList(value, path);
  if (!isFields(value)) return;
  const [keys, values] = [Object.keys(value), Object.values(value)];
  const isIndex = shape.areIndexes(keys) && values.every(isList);
  if (isIndex) return yield* tablesInList(values.flat(), path);
  if (shape.isOneRecord(value)) return yield* tablesInList([value], path);

  const isWrapper = shape.isWrapper(value);
  if (isWrapper) yield* tablesOfLists(value, path);
  else if (!shape.areDictionaries(values)) yield* tablesInDictionary(value, path);
  else yield* tablesInDictionary(Object.fromEntries(values.flatMap(Object.entries)), path);
  for (const key of keys.length > shape.MAX_FIELDS ? [] : keys) {
    const isOpened = isWrapper ? !isFlatList(value[key]) : shape.holdsList(value[key]);
    if (isOpened) yield* tablesIn(value[key], [...path, key]);
  }
}

/** Returns at least one table. If `asked` is the path of one string, the file is one record. */
export function findTables(value: unknown, format: 'json' | 'yaml', asked = ''): Table[] {
  const isRecord = asked.includes('.') && typeof valueAt(value, asked.split('.')) === 'string';
  const tables: Table[] = [];
  for (const table of tablesIn(isRecord ? [value] : value, [])) {
    // People write YAML as they write one list under several headings.
    if (format === 'yaml' && table.isJoined) tables.unshift(table);
    else tables.push(table);
    if (tables.length === MAX_TABLES) break;
  }
  return tables.length > 0 ? tables : [listTable([], [])];
}
