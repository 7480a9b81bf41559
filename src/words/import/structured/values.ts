// Looks into parsed JSON, YAML or source code. A field is named by its path, such as `name.english`.
import { MAX_COLUMNS } from '../../limits.js';
import { RANK, rankLabel } from '../header/labels.js';
import { clip, SAMPLE_ROWS, splitWithinLimit } from '../table/rows.js';
import { share } from '../table/statistics.js';

export type Fields = Readonly<Record<string, unknown>>;
export type Path = readonly string[];

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}

export function mostly(items: readonly unknown[], is: (item: unknown) => boolean): boolean {
  return share(items.slice(0, SAMPLE_ROWS), is) > 0.5;
}

export function rankKey(key: string | undefined): number {
  return rankLabel(clip(key ?? ''));
}

export function pathName(path: Path): string {
  return path.map(clip).join('.');
}

/** Splits a string that holds a whole list. Spaces part its words only where nothing else does. */
export function splitWords(text: string): string[] {
  const lines = clip(text).split('\n');
  const isWordALine = lines.length > 1 && share(lines, (line) => /\S \S/.test(line)) <= 0.5;
  const separator = /[,;|]/.test(clip(text)) ? /[,;|\n]/ : isWordALine ? '\n' : /\s+/;
  return splitWithinLimit(text.trim(), separator);
}

/** A string under a key such as `words` is a list. */
export function makeField(key: string, value: unknown): [string, unknown] {
  const holdsList = typeof value === 'string' && /^(words|answers|word[_-]?list)$/i.test(key);
  return [key, holdsList ? splitWords(value) : value];
}

/** A plain value stands for all the fields that other records have in its place. */
export function valueAt(record: unknown, path: Path): unknown {
  return path.reduce((value, key) => (isFields(value) ? value[key] : value), record);
}

/**
 * The records' own fields, then those nested in them. So `keeper.name` never comes before `name`,
 * but a key that names the words gives its place to the first field within it.
 */
export function fieldPaths(records: readonly unknown[]): Path[] {
  const sample = records.slice(0, SAMPLE_ROWS).filter(isFields);
  const own: Path[] = [];
  const nested: Path[] = [];
  for (const key of [...new Set(sample.flatMap(Object.keys))].slice(0, MAX_COLUMNS)) {
    const inner = fieldPaths(sample.map((record) => record[key])).map((path) => [key, ...path]);
    const first = inner.length > 0 && rankKey(key) > RANK.unknown ? inner.shift() : undefined;
    own.push(first ?? [key]);
    nested.push(...inner);
  }
  return [...own, ...nested].slice(0, MAX_COLUMNS);
}
