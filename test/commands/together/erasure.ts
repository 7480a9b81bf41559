// What may remain of a player after a deletion, as docs/privacy.md lists it.
import type { Tables } from './database.js';

/** For each table that may keep the player's id: the time until which a row may. */
const KEPT_UNTIL = {
  bars: ({ puzzleId, firstGameUntil }, { puzzles }: Tables) =>
    Math.max(puzzles.find(({ id }) => id === puzzleId).closesAt, firstGameUntil ?? 0),
  scheduledWords: ({ closesAt }) => closesAt,
  hiddenPlayers: () => Infinity,
  roleGrants: ({ keepUntil }) => keepUntil ?? 0,
};

/** Every row of any table that holds the player's id or name, and should have gone by `tidiedAt`. */
export function remains(tables: Tables, tidiedAt: number, { userId, displayName }): string[] {
  const namesPlayer = (cell: unknown) =>
    typeof cell === 'string' && (cell.includes(userId) || cell.includes(displayName));
  return Object.entries(tables).flatMap(([table, rows]) =>
    rows
      .filter((row) => Object.values(row).some(namesPlayer))
      .filter((row) => (KEPT_UNTIL[table]?.(row, tables) ?? 0) <= tidiedAt)
      .map((row) => `${table} still has ${JSON.stringify(row)}`),
  );
}

/** A lock must go in time, even if its player has come back meanwhile. */
export function staleLocks(tables: Tables, tidiedAt: number): string[] {
  return tables.bars
    .filter((lock) => KEPT_UNTIL.bars(lock, tables) <= tidiedAt)
    .map((lock) => `bars still has ${JSON.stringify(lock)}`);
}
