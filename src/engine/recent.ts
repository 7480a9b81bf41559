import { LRUCache } from 'lru-cache';

/**
 * A map that keeps the `count` entries that were used last. It takes memory only as it fills, whereas
 * the cache's own `max` option reserves all of it at once.
 */
export function recentEntries<Value extends object | string>(
  count: number,
): LRUCache<string, Value> {
  return new LRUCache<string, Value>({ maxSize: count, sizeCalculation: () => 1 });
}
