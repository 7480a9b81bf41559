// Looks into parsed JSON. A field is named by its path, such as `name.english`.
import { MAX_COLUMNS } from '../../limits.js';
import { SAYS, whatItSays } from '../labels.js';
import { clip, SAMPLE_ROWS } from '../rows.js';
import { share } from '../statistics.js';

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

export function keySays(key: string | undefined): number {
  return whatItSays(clip(key ?? ''));
}

export function nameOf(path: Path): string {
  return path.map(clip).join('.');
}

/** A plain value stands for all the fields that other records have in its place. */
export function valueAt(record: unknown, path: Path): unknown {
  let value = record;
  for (const key of path) {
    if (!isFields(value)) break;
    value = value[key];
  }
  return value;
}

export function keysOf(records: readonly unknown[]): string[] {
  const keys = records.slice(0, SAMPLE_ROWS).filter(isFields).flatMap(Object.keys);
  return [...new Set(keys)].slice(0, MAX_COLUMNS);
}

/**
 * The records' own fields, then those nested in them. So `keeper.name` never comes before `name`,
 * but a key that names the words gives its place to the first field within it.
 */
export function pathsOf(records: readonly unknown[]): Path[] {
  const sample = records.slice(0, SAMPLE_ROWS).filter(isFields);
  const own: Path[] = [];
  const nested: Path[] = [];
  for (const key of keysOf(sample)) {
    const inner = pathsOf(sample.map((record) => record[key])).map((path) => [key, ...path]);
    const first = inner.length > 0 && keySays(key) > SAYS.nothing ? inner.shift() : undefined;
    own.push(first ?? [key]);
    nested.push(...inner);
  }
  return [...own, ...nested].slice(0, MAX_COLUMNS);
}
