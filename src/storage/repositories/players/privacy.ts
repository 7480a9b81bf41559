// A player's own data, found through the `personal` part of each table's descriptor.
import type { PlayedGame, PrivacyRepository } from '../../../app/core/records/privacy.js';
import { toRecords } from '../../rows.js';
import { ALL_TABLES, type AnyRow, anyTables, type Db } from '../../schema.js';
import { IS_DAILY, IS_EXTRA } from '../puzzles/puzzles.js';

/** A table is here once for each of its columns that holds a player's id. */
const PERSONAL_TABLES = ALL_TABLES.flatMap(([name, { personal }]) =>
  personal ? [personal.column].flat().map((column) => ({ name, ...personal, column })) : [],
);

async function findGames(db: Db, userId: string): Promise<PlayedGame[]> {
  const ownMoves = db.selectFrom('moves').where('userId', '=', userId);
  const ownGames = db.selectFrom('games').where('ownerId', '=', userId);
  const keys = ownGames
    .select(['puzzleId', 'ownerId'])
    .union(ownMoves.select(['puzzleId', 'ownerId']));
  const games = await db
    .selectFrom(keys.as('played'))
    .innerJoin('games', (on) =>
      on
        .onRef('games.puzzleId', '=', 'played.puzzleId')
        .onRef('games.ownerId', '=', 'played.ownerId'),
    )
    .innerJoin('puzzles', 'puzzles.id', 'games.puzzleId')
    .selectAll('games')
    .select(['channelId', 'date', 'kind', 'mode', 'answer', 'closesAt'])
    .orderBy('puzzles.id')
    .execute();

  const moves = await ownMoves.selectAll().orderBy('turn').execute();
  const movesByPuzzle = new Map(games.map(({ puzzleId }) => [puzzleId, [] as typeof moves]));
  for (const move of moves) movesByPuzzle.get(move.puzzleId)?.push(move);
  return games.flatMap(({ channelId, date, kind, mode, answer, closesAt, ...row }) =>
    toRecords('games', [row]).map((record) => ({
      record,
      puzzle: { channelId, date, kind, mode, answer, closesAt },
      moves: movesByPuzzle.get(record.puzzleId) ?? [],
    })),
  );
}

async function findOtherRecords(db: Db, userId: string): Promise<Record<string, object[]>> {
  const found: Record<string, object[]> = {};
  for (const { name, column, exportedIn, order = column, secret = [] } of PERSONAL_TABLES) {
    if (exportedIn) continue;
    const own = anyTables(db).selectFrom(name).selectAll().where(column, '=', userId);
    const rows: AnyRow[] = await own.orderBy(order).execute();
    const records = toRecords(name, rows).map((record) =>
      Object.fromEntries(Object.entries(record).filter(([field]) => !secret.includes(field))),
    );
    found[name] = [...(found[name] ?? []), ...records];
  }
  return found;
}

async function erase(db: Db, userId: string): Promise<void> {
  const tables = anyTables(db);
  for (const { name, column, onDeletion } of PERSONAL_TABLES) {
    if (onDeletion === 'remove') await tables.deleteFrom(name).where(column, '=', userId).execute();
    if (onDeletion === 'anonymize')
      await tables.updateTable(name).set(column, null).where(column, '=', userId).execute();
  }
}

export function privacyRepository(db: Db): PrivacyRepository {
  return {
    games: (userId) => findGames(db, userId),

    otherRecords: (userId) => findOtherRecords(db, userId),

    async startedPuzzles(userId, closingAfter) {
      const days = await db
        .selectFrom('results')
        .innerJoin('puzzles', (on) =>
          on
            .onRef('puzzles.channelId', '=', 'results.channelId')
            .onRef('puzzles.date', '=', 'results.date')
            .on(IS_DAILY),
        )
        .selectAll('puzzles')
        .where('results.userId', '=', userId)
        .where('status', '<>', 'void')
        .where('closesAt', '>', closingAfter)
        .execute();
      const extras = await db
        .selectFrom('games')
        .innerJoin('puzzles', 'puzzles.id', 'games.puzzleId')
        .selectAll('puzzles')
        .where('games.ownerId', '=', userId)
        .where(IS_EXTRA)
        .where('closesAt', '>', closingAfter)
        .execute();
      return toRecords('puzzles', [...days, ...extras]);
    },

    erase: (userId) => erase(db, userId),
  };
}
