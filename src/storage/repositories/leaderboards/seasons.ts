import { sql } from 'kysely';
import type { Season, SeasonRepository } from '../../../app/core/records/leaderboards.js';
import type { LeaderboardScope } from '../../../app/core/records/results.js';
import type { DateRange } from '../../../engine/time/periods.js';
import { keyedTable, recordsBy, statement } from '../../queries.js';
import type { Db } from '../../schema.js';
import { IS_DAILY } from '../puzzles/puzzles.js';
import { pointsWithin } from './leaderboards.js';

/** Call it once the season's starts are stored, since they tell which results are today's. */
async function setPointsAside(
  db: Db,
  { guildId, season }: Season,
  leaderboard: LeaderboardScope,
  openDates: DateRange,
): Promise<void> {
  const { scope, placeId } = leaderboard;
  const totals = db
    .selectFrom('standings')
    .select(['userId', 'points'])
    .where((row) => row.and({ placeId, scope }));
  const lessToday = db
    .selectFrom(pointsWithin(db, leaderboard, openDates).as('today'))
    .select(['userId', sql<number>`-"points"`.as('points')]);
  const points = sql<number>`sum("points")`;
  const earlier = db
    .selectFrom(totals.unionAll(lessToday).as('parts'))
    .select([
      sql`cast(${placeId} as text)`.as('placeId'),
      sql`cast(${scope} as text)`.as('scope'),
      'userId',
      sql`cast(${guildId} as text)`.as('guildId'),
      sql`cast(${season} as integer)`.as('season'),
      points.as('points'),
    ])
    .groupBy('userId')
    .having(points, '>', 0);
  await db
    .insertInto('pointsBeforeSeason')
    .columns(['placeId', 'scope', 'userId', 'guildId', 'season', 'points'])
    .expression(earlier)
    .execute();
}

export function seasonRepository(db: Db): SeasonRepository {
  const seasons = keyedTable(db, 'seasons', ['guildId', 'season']);
  const seasonStarts = keyedTable(db, 'seasonStarts', ['channelId', 'season']);
  const latest = statement(db, ({ guildId }: { guildId: string }) =>
    db
      .selectFrom('seasons')
      .selectAll()
      .where('guildId', '=', guildId)
      .orderBy('season', 'desc')
      .limit(1),
  );
  const nextChannel = statement(db, ({ guildId, after }: { guildId: string; after: string }) =>
    db
      .selectFrom('puzzles')
      .select('channelId')
      .where('guildId', '=', guildId)
      .where(IS_DAILY)
      .where('channelId', '>', after)
      .orderBy('channelId')
      .limit(1),
  );
  return {
    latest: async (guildId) => (await latest({ guildId })).rows[0],

    find: (guildId, season) => seasons.find({ guildId, season }),

    async channelsPlayed(guildId) {
      const ids: string[] = [];
      for (;;) {
        const [next] = (await nextChannel({ guildId, after: ids.at(-1) ?? '' })).rows;
        if (!next) return ids;
        ids.push(next.channelId);
      }
    },

    starts: recordsBy(db, 'seasonStarts', ['guildId', 'season']),

    async add(newSeason, starts, openDates) {
      const { guildId, season } = newSeason;
      await seasons.add(newSeason);
      for (const start of starts) await seasonStarts.add({ guildId, season, ...start });
      for (const { channelId } of starts)
        await setPointsAside(db, newSeason, { scope: 'channel', placeId: channelId }, openDates);
      await setPointsAside(db, newSeason, { scope: 'server', placeId: guildId }, openDates);
    },

    async remove({ guildId, season }) {
      for (const table of ['pointsBeforeSeason', 'seasonStarts', 'seasons'] as const) {
        await db
          .deleteFrom(table)
          .where((row) => row.and({ guildId, season }))
          .execute();
      }
    },
  };
}
