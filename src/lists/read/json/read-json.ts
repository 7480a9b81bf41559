// Finds the list in a JSON value, however it is wrapped or grouped.
import { MAX_COLUMNS } from '../../limits.js';
import { labelKey, SAYS } from '../labels.js';
import { type Found, Unreadable } from '../reading.js';
import { clip, SAMPLE_ROWS } from '../rows.js';
import { readTable } from '../table/read-table.js';
import * as shape from './shapes.js';
import type { Asked } from './shapes.js';
import { parseLoosely } from './source.js';
import {
  longestOf,
  type NamedList,
  tableOfDictionary,
  tableOfItems,
  tableOfLists,
} from './tables.js';
import { type Fields, isFields, isList, keySays, mostly, nameOf, valueAt } from './values.js';

/** Reads on with the rest of the path that was asked for. A refusal still names all of it. */
function readWithin(name: string, value: unknown, asked: Asked): Found {
  const rest = shape.leadsTo(name, asked) ? asked?.slice(name.length + 1) : asked;
  try {
    return readValue(value, rest || undefined);
  } catch (error) {
    if (!(error instanceof Unreadable) || error.why.cause !== 'no-column') throw error;
    throw new Unreadable({ ...error.why, asked: asked ?? error.why.asked });
  }
}

function readGroups(
  items: readonly unknown[],
  asked: Asked,
  holdsWords: shape.ListTest,
): Found | undefined {
  const groups = items.filter(isFields);
  const path = shape.pathToMembers(groups, asked, holdsWords);
  if (!path) return undefined;
  const members = groups.flatMap((group) => valueAt(group, path));
  return readWithin(nameOf(path), members, asked);
}

/** A list of records is a table of its own. */
function readLists(lists: readonly NamedList[], asked: Asked): Found {
  const isFlat = ({ items }: NamedList): boolean =>
    !mostly(items, isFields) && !mostly(items, isList);
  const named = lists.find(
    ({ name }) => asked !== undefined && labelKey(clip(name)) === labelKey(asked),
  );
  const main = named ?? lists.find(({ name }) => keySays(name) === SAYS.word) ?? longestOf(lists);
  if (!isFlat(main)) return readValue(main.items, named ? undefined : asked);
  return readTable(tableOfLists(lists.filter(isFlat).slice(0, MAX_COLUMNS)), asked);
}

/** Undefined if it is a dictionary after all. */
function readSmallObject(fields: Fields, asked: Asked): Found | undefined {
  const keys = Object.keys(fields);
  const values = Object.values(fields);
  const isColumn = shape.asksForColumn(fields, asked);
  if (!isColumn && shape.isOneRecord(fields, asked))
    return readTable(tableOfItems([fields]), asked);

  const isOfRecords = (keys.length > 2 || shape.areIndexes(keys)) && values.every(isFields);
  const key =
    (isColumn ? undefined : shape.askedKey(fields, asked)) ?? shape.wrapperKey(fields, isOfRecords);
  if (key !== undefined) return readWithin(key, fields[key], asked);

  const lists = shape.listsIn(fields);
  const repeatsNames = new Set(lists.map(({ name }) => name)).size < lists.length;
  if (lists.length > 0 && !(isOfRecords && repeatsNames)) return readLists(lists, asked);

  if (!values.every(isFields) || !shape.areDictionaries(values)) return undefined;
  return readTable(tableOfDictionary(Object.fromEntries(values.flatMap(Object.entries))), asked);
}

function readObject(fields: Fields, asked: Asked): Found {
  const values = Object.values(fields);
  if (shape.areIndexes(Object.keys(fields)) && values.slice(0, SAMPLE_ROWS).every(isList)) {
    return readValue(values.flat(), asked);
  }
  return (
    (values.length <= shape.MAX_FIELDS ? readSmallObject(fields, asked) : undefined) ??
    readGroups(values, asked, shape.isCalledWords) ??
    readTable(tableOfDictionary(fields), asked)
  );
}

function readValue(value: unknown, asked: Asked): Found {
  if (isFields(value)) return readObject(value, asked);
  const items = isList(value) ? value : [];
  const groups = mostly(items, isFields)
    ? readGroups(items, asked, shape.seemsToHoldWords)
    : undefined;
  return groups ?? readTable(tableOfItems(items), asked);
}

export function readJson(text: string, column: string | undefined): Found {
  return readValue(parseLoosely(text), column);
}
