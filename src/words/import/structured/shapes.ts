// Judges by an object's keys whether it is a record, a dictionary of words, or a wrapper of lists.
import { isLabel, RANK, rankLabel } from '../header/labels.js';
import { isNumeric } from '../table/cells.js';
import { clip, SAMPLE_ROWS } from '../table/rows.js';
import { distinctShare, share } from '../table/statistics.js';
import { fieldPaths, type Fields, isFields, isList, valueAt } from './values.js';

/** An object with more keys than this is a dictionary. */
export const MAX_FIELDS = 40;
const LANGUAGE_TAG = /^[a-z]{2}(?:[-_][A-Za-z]{2,4})?$/;

/** True if the keys are numbers, dates or first letters, under which the words are filed. */
export function areIndexes(keys: readonly string[]): boolean {
  const isIndex = (key: string): boolean => key.length === 1 || isNumeric(clip(key));
  return keys.length > 1 && keys.slice(0, SAMPLE_ROWS).every(isIndex);
}

export function holdsList(value: unknown): boolean {
  if (!isFields(value)) return isList(value) && value.length > 0;
  const values = Object.values(value);
  return values.length <= MAX_FIELDS && values.some(holdsList);
}

/** A record's keys are labels, as in `{ "name": { "english": "heron" } }`, and not words. */
export function isOneRecord(fields: Fields): boolean {
  if (Object.keys(fields).length > MAX_FIELDS || holdsList(fields)) return false;
  const paths = fieldPaths([fields]);
  const texts = paths.filter((path) => typeof valueAt(fields, path) === 'string');
  const areLabels = paths.flat().every((key) => isLabel(key) || LANGUAGE_TAG.test(key));
  return areLabels && texts.some(([key]) => rankLabel(key) > RANK.unknown);
}

/** True of the groups in `{ "birds": { "crane": 1, … }, … }`. Records would repeat their keys. */
export function areDictionaries(values: readonly unknown[]): values is Fields[] {
  if (values.length > MAX_FIELDS || !values.every(isFields)) return false;
  const keys = values.flatMap((value) => Object.keys(value).slice(0, SAMPLE_ROWS));
  const areDistinct = keys.length >= 2 * values.length && distinctShare(keys) > 0.9;
  return areDistinct && share(keys, isLabel) < 0.3;
}

/** True if the object has no words of its own, but holds the lists that do. */
export function isWrapper(fields: Fields): boolean {
  const [keys, values] = [Object.keys(fields), Object.values(fields)];
  if (keys.length > MAX_FIELDS) return false;
  const couldBeRecords = (keys.length > 2 || areIndexes(keys)) && values.every(isFields);
  if (couldBeRecords && distinctShare(values.flatMap(Object.keys)) < 0.9) return false;
  const leadsToWords = (key: string): boolean =>
    keys.length === 1 || rankLabel(key) >= RANK.answer || /^(data|dictionary)$/.test(key);
  return holdsList(fields) || keys.some((key) => isFields(fields[key]) && leadsToWords(key));
}
