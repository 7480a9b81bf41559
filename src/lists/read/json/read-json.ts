// Finds the list in a JSON value, however it is wrapped or grouped.
import { MAX_COLUMNS } from '../../limits.js';
import { isNumeric } from '../cells.js';
import { isLabel, labelKey, SAYS } from '../labels.js';
import { type Found, Unreadable } from '../reading.js';
import { clip, SAMPLE_ROWS } from '../rows.js';
import { distinctShare, share } from '../statistics.js';
import { readTable } from '../table/read-table.js';
import { parseLoosely } from './source.js';
import {
  longestOf,
  type NamedList,
  tableOfDictionary,
  tableOfItems,
  tableOfLists,
} from './tables.js';
import {
  type Fields,
  isFields,
  isList,
  keySays,
  keysOf,
  mostly,
  nameOf,
  type Path,
  pathsOf,
  valueAt,
} from './values.js';

type Asked = string | undefined;
type ListTest = (path: Path, list: readonly unknown[]) => boolean;

/** An object with more keys than this is a dictionary, and not a record. */
const MAX_FIELDS = 40;
/** These name a dictionary's columns, whatever keys it has. */
const COLUMN_PLACE = /^(?:\d+|[a-z]|key|all)$/i;
const LANGUAGE_TAG = /^[a-z]{2}(?:[-_][A-Za-z]{2,4})?$/;

function leadsTo(name: string, asked: Asked): boolean {
  return asked === name || asked?.startsWith(`${name}.`) === true;
}

/** Reads on with the rest of the path that was asked for. A refusal still names all of it. */
function readWithin(name: string, value: unknown, asked: Asked): Found {
  try {
    return readValue(
      value,
      leadsTo(name, asked) ? asked?.slice(name.length + 1) || undefined : asked,
    );
  } catch (error) {
    if (!(error instanceof Unreadable) || error.why.cause !== 'no-column') throw error;
    throw new Unreadable({ ...error.why, asked: asked ?? error.why.asked });
  }
}

/** Records may be groups, each with its own words: `[{ "theme": "birds", "words": [...] }]`. */
function readGroups(
  items: readonly unknown[],
  asked: Asked,
  holdsWords: ListTest,
): Found | undefined {
  const records = items.filter(isFields);
  const sample = records.slice(0, SAMPLE_ROWS);
  const paths = pathsOf(sample);
  const lists = paths.filter((path) => sample.some((record) => isList(valueAt(record, path))));
  const hasOwnWord = paths.some(
    (path) => !lists.includes(path) && keySays(nameOf(path)) === SAYS.word,
  );
  const isOfWords = (path: Path): boolean => {
    const list = valueAt(sample[0], path);
    return !hasOwnWord && isList(list) && holdsWords(path, list);
  };
  const path = lists.find((list) => leadsTo(nameOf(list), asked)) ?? lists.find(isOfWords);
  if (!path) return undefined;
  const members = records.flatMap((record) => valueAt(record, path));
  return readWithin(nameOf(path), members, asked);
}

const isCalledWords: ListTest = (path) => keySays(path.at(-1)) === SAYS.word;

/** Less is enough in an array, which has no keys that could be the words. */
const seemsToHoldWords: ListTest = (path, list) => {
  const says = keySays(nameOf(path));
  const hasWordFields = keysOf(list).some((key) => keySays(key) === SAYS.word);
  if (says === SAYS.otherwise) return false;
  return hasWordFields || (path.length === 1 ? says > SAYS.nothing : isCalledWords(path, list));
};

function listsIn(fields: Fields): NamedList[] {
  const keys = Object.keys(fields);
  if (keys.length > MAX_FIELDS) return [];
  return keys.flatMap((name) => {
    const value = fields[name];
    if (isList(value)) return value.length > 0 ? [{ name, items: value }] : [];
    return isFields(value) ? listsIn(value) : [];
  });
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

/** `{ "name": { "english": "heron" } }`: its keys are labels, where a dictionary's are words. */
function isOneRecord(fields: Fields, asked: Asked): boolean {
  const paths = pathsOf([fields]);
  const texts = paths.filter((path) => typeof valueAt(fields, path) === 'string');
  if (texts.some((path) => nameOf(path) === asked)) return true;
  return (
    texts.some(([key]) => keySays(key) > SAYS.nothing) &&
    paths.every((path) => !isList(valueAt(fields, path))) &&
    paths.flat().every((key) => isLabel(clip(key)) || LANGUAGE_TAG.test(key))
  );
}

/** `{ "birds": { "crane": 1, "heron": 2 }, … }`: records would repeat their keys. */
function areDictionaries(values: readonly Fields[]): boolean {
  const keys = values.flatMap((value) => Object.keys(value).slice(0, SAMPLE_ROWS));
  return (
    keys.length >= 2 * values.length &&
    distinctShare(keys) > 0.9 &&
    share(keys, (key) => isLabel(clip(key))) < 0.3
  );
}

/** The key of an object that only stands between the top and the words. */
function wrapperKey(fields: Fields, isOfRecords: boolean): string | undefined {
  const keys = Object.keys(fields);
  return keys.find((key) => {
    const isNamed = keySays(key) >= SAYS.answer || /^(data|dictionary)$/.test(key);
    return isFields(fields[key]) && (keys.length === 1 || (isNamed && !isOfRecords));
  });
}

function readFields(fields: Fields, asked: Asked): Found {
  const keys = Object.keys(fields);
  const values = Object.values(fields);
  const areIndexes =
    keys.length > 1 &&
    keys.slice(0, SAMPLE_ROWS).every((key) => key.length === 1 || isNumeric(clip(key)));
  // One list, filed by length or by first letter.
  if (areIndexes && values.slice(0, SAMPLE_ROWS).every(isList))
    return readValue(values.flat(), asked);

  const isOfRecords =
    (keys.length > 2 || areIndexes) && values.slice(0, SAMPLE_ROWS).every(isFields);
  if (keys.length <= MAX_FIELDS) {
    const isColumn =
      COLUMN_PLACE.test(asked ?? '') || keysOf(values).some((key) => leadsTo(key, asked));
    if (!isColumn && isOneRecord(fields, asked)) return readTable(tableOfItems([fields]), asked);
    const isOnPath = (key: string): boolean =>
      leadsTo(key, asked) && (isFields(fields[key]) || key !== asked);
    const key = (isColumn ? undefined : keys.find(isOnPath)) ?? wrapperKey(fields, isOfRecords);
    if (key !== undefined) return readWithin(key, fields[key], asked);

    const lists = listsIn(fields);
    const repeatsNames = new Set(lists.map(({ name }) => name)).size < lists.length;
    if (lists.length > 0 && !(isOfRecords && repeatsNames)) return readLists(lists, asked);
    if (keys.length > 1 && values.every(isFields) && areDictionaries(values)) {
      return readTable(
        tableOfDictionary(Object.fromEntries(values.flatMap(Object.entries))),
        asked,
      );
    }
  }
  return readGroups(values, asked, isCalledWords) ?? readTable(tableOfDictionary(fields), asked);
}

function readValue(value: unknown, asked: Asked): Found {
  if (isFields(value)) return readFields(value, asked);
  const items = isList(value) ? value : [];
  const groups = mostly(items, isFields) ? readGroups(items, asked, seemsToHoldWords) : undefined;
  return groups ?? readTable(tableOfItems(items), asked);
}

export function readJson(text: string, column: string | undefined): Found {
  return readValue(parseLoosely(text), column);
}
