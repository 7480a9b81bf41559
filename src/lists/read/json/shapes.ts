// What a JSON object is: a record, a dictionary, a wrapper or a group, judged by its keys.
import { isNumeric } from '../cells.js';
import { isLabel, SAYS } from '../labels.js';
import { clip, SAMPLE_ROWS } from '../rows.js';
import { distinctShare, share } from '../statistics.js';
import type { NamedList } from './tables.js';
import {
  type Fields,
  isFields,
  isList,
  keySays,
  keysOf,
  nameOf,
  type Path,
  pathsOf,
  valueAt,
} from './values.js';

/** The `column` option. */
export type Asked = string | undefined;
export type ListTest = (path: Path, list: readonly unknown[]) => boolean;

/** An object with more keys than this is a dictionary, and not a record. */
export const MAX_FIELDS = 40;
/** These name a dictionary's columns, whatever keys it has. */
const COLUMN_PLACE = /^(?:\d+|[a-z]|key|all)$/i;
const LANGUAGE_TAG = /^[a-z]{2}(?:[-_][A-Za-z]{2,4})?$/;

export function leadsTo(name: string, asked: Asked): boolean {
  return asked === name || asked?.startsWith(`${name}.`) === true;
}

/** Numbers, dates or first letters, under which the words are filed. */
export function areIndexes(keys: readonly string[]): boolean {
  return (
    keys.length > 1 &&
    keys.slice(0, SAMPLE_ROWS).every((key) => key.length === 1 || isNumeric(clip(key)))
  );
}

/** Whether what was asked for is a column of the object as a dictionary, and not one of its keys. */
export function asksForColumn(fields: Fields, asked: Asked): boolean {
  return (
    COLUMN_PLACE.test(asked ?? '') ||
    keysOf(Object.values(fields)).some((key) => leadsTo(key, asked))
  );
}

/** The key that the path asked for goes through. */
export function askedKey(fields: Fields, asked: Asked): string | undefined {
  return Object.keys(fields).find(
    (key) => leadsTo(key, asked) && (isFields(fields[key]) || key !== asked),
  );
}

/** `{ "name": { "english": "heron" } }`: its keys are labels, where a dictionary's are words. */
export function isOneRecord(fields: Fields, asked: Asked): boolean {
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
export function areDictionaries(values: readonly Fields[]): boolean {
  const keys = values.flatMap((value) => Object.keys(value).slice(0, SAMPLE_ROWS));
  return (
    keys.length >= 2 * values.length &&
    distinctShare(keys) > 0.9 &&
    share(keys, (key) => isLabel(clip(key))) < 0.3
  );
}

/** The key of an object that only stands between the top and the words. */
export function wrapperKey(fields: Fields, isOfRecords: boolean): string | undefined {
  const keys = Object.keys(fields);
  return keys.find((key) => {
    const isNamed = keySays(key) >= SAYS.answer || /^(data|dictionary)$/.test(key);
    return isFields(fields[key]) && (keys.length === 1 || (isNamed && !isOfRecords));
  });
}

export const isCalledWords: ListTest = (path) => keySays(path.at(-1)) === SAYS.word;

/** Less is enough in an array, which has no keys that could be the words. */
export const seemsToHoldWords: ListTest = (path, list) => {
  const says = keySays(nameOf(path));
  const hasWordFields = keysOf(list).some((key) => keySays(key) === SAYS.word);
  if (says === SAYS.otherwise) return false;
  return hasWordFields || (path.length === 1 ? says > SAYS.nothing : isCalledWords(path, list));
};

export function listsIn(fields: Fields): NamedList[] {
  const keys = Object.keys(fields);
  if (keys.length > MAX_FIELDS) return [];
  return keys.flatMap((name) => {
    const value = fields[name];
    if (isList(value)) return value.length > 0 ? [{ name, items: value }] : [];
    return isFields(value) ? listsIn(value) : [];
  });
}

/** Where records that are groups keep their words: `[{ "theme": "birds", "words": [...] }]`. */
export function pathToMembers(
  records: readonly Fields[],
  asked: Asked,
  holdsWords: ListTest,
): Path | undefined {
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
  return lists.find((list) => leadsTo(nameOf(list), asked)) ?? lists.find(isOfWords);
}
