// Helpers for parsed JSON, YAML or code. A nested field is named by its path: `name.english`.
import { MAX_COLUMNS } from '../../limits.js';
import { RANK, rankLabel } from '../header/labels.js';
import { clip, SAMPLE_ROWS, splitWithinLimit } from '../table/rows.js';
import { share } from '../table/statistics.js';

export type Fields = Readonly<Record<string, unknown>>;
export type Path = readonly string[];

/** A string under such a key is a whole list. */
export const LIST_KEY = /^(words|answers|word[_-]?list)$/i;

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}

export function mostly(items: readonly unknown[], is: (item: unknown) => boolean): boolean {
  return share(items.slice(0, SAMPLE_ROWS), is) > 0.5;
}

export function pathName(path: Path): string {
  return path.map(clip).join('.');
}

/** Splits a string that holds a whole list. It splits at spaces only if nothing else will do. */
export function splitWords(text: string): string[] {
  const lines = clip(text).split('\n');
  const isWordALine = lines.length > 1 && share(lines, (line) => /\S \S/.test(line)) <= 0.5;
  const separator = /[,;|]/.test(clip(text)) ? /[,;|\n]/ : isWordALine ? '\n' : /\s+/;
  return splitWithinLimit(text.trim(), separator);
}

/** A plain value that is met before the path ends is returned, as records may differ in depth. */
export function valueAt(record: unknown, path: Path): unknown {
  return path.reduce((value, key) => (isFields(value) ? value[key] : value), record);
}

/**
 * Lists the records' own fields, then those nested in them, so `name` comes before `keeper.name`.
 * If a key such as `name` holds an object, that object's first field takes the key's position.
 */
export function fieldPaths(records: readonly unknown[]): Path[] {
  const sample = records.slice(0, SAMPLE_ROWS).filter(isFields);
  const own: Path[] = [];
  const nested: Path[] = [];
  for (const key of [...new Set(sample.flatMap(Object.keys))].slice(0, MAX_COLUMNS)) {
    const inner = fieldPaths(sample.map((record) => record[key])).map((path) => [key, ...path]);
    const first = inner.length > 0 && rankLabel(key) > RANK.unknown ? inner.shift() : undefined;
    own.push(first ?? [key]);
    nested.push(...inner);
  }
  return [...own, ...nested].slice(0, MAX_COLUMNS);
}
