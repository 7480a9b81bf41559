import { type Expression, type SelectQueryBuilder, sql, type SqlBool } from 'kysely';
import type {
  LeaderboardKey,
  LeaderboardRepository,
} from '../../../app/core/records/leaderboards.js';
import type { LeaderboardScope } from '../../../app/core/records/results.js';
import type { Score } from '../../../engine/rules/ranks.js';
import type { DateRange } from '../../../engine/time/periods.js';
import { keyedTable, recordsBy } from '../../queries.js';
import type { Db, Schema } from '../../schema.js';
import { COUNTS_IN_SERVER } from './results.js';

function isShown(guildId: string | null): Expression<SqlBool> {
  return sql`"userId" not in (
    select "userId" from "hiddenPlayers" where "guildId" = ${guildId})`;
}

/** The first half is worked out once, and spares nearly every result the second. */
function isInSeason({ scope, placeId }: LeaderboardScope): Expression<SqlBool> {
  const place = sql.ref(scope === 'channel' ? 'channelId' : 'guildId');
  return sql`(
    "date" > (select coalesce(max("afterDate"), '') from "seasonStarts" where ${place} = ${placeId})
    or not exists (
      select 1 from "seasonStarts"
      where "channelId" = "results"."channelId" and "afterDate" >= "results"."date"))`;
}

/** Sums each player's results of the present season within these dates, hidden or not. */
export function pointsWithin(
  db: Db,
  leaderboard: LeaderboardScope,
  { first, last }: DateRange,
): SelectQueryBuilder<Schema, 'results', Score> {
  const { scope, placeId } = leaderboard;
  return db
    .selectFrom('results')
    .select((row) => ['userId', row.fn.sum<number>('points').as('points')])
    .where((row) =>
      scope === 'channel'
        ? row('channelId', '=', placeId)
        : row('guildId', '=', placeId).and(COUNTS_IN_SERVER),
    )
    .where((row) => row.between('date', first, last))
    .where('points', '>', 0)
    .where(isInSeason(leaderboard))
    .groupBy('userId');
}

async function seasonPoints(db: Db, { scope, placeId, guildId }: LeaderboardKey): Promise<Score[]> {
  const inPlace = sql`"placeId" = ${placeId} and "scope" = ${scope}`;
  // This is no join, which PostgreSQL could plan badly while a new season has no statistics.
  const pointsBefore = sql`coalesce((
    select "points" from "pointsBeforeSeason"
    where ${inPlace} and "userId" = "standings"."userId"
      and "season" = (select max("season") from "pointsBeforeSeason" where ${inPlace})), 0)`;
  const scores = await db
    .selectFrom('standings')
    .select(['userId', sql<number>`"points" - ${pointsBefore}`.as('points')])
    .where((row) => row.and({ placeId, scope }))
    .where(isShown(guildId))
    .execute();
  return scores.filter(({ points }) => points > 0);
}

export function leaderboardRepository(db: Db): LeaderboardRepository {
  const hidden = keyedTable(db, 'hiddenPlayers', ['guildId', 'userId']);
  const hiddenByGuild = recordsBy(db, 'hiddenPlayers', ['guildId']);
  return {
    dayResults: ({ channelId, guildId, date }) =>
      db
        .selectFrom('results')
        .selectAll()
        .where((row) => row.and({ channelId, date }))
        .where('status', '<>', 'void')
        .where(isShown(guildId))
        .execute(),

    scores: (leaderboard, dates) =>
      dates
        ? pointsWithin(db, leaderboard, dates).having(isShown(leaderboard.guildId)).execute()
        : seasonPoints(db, leaderboard),

    async dailyAverages({ channelId, guildId }, { first, last }) {
      const days = await db
        .selectFrom('results')
        .select(({ fn }) => [
          fn.sum<number>('guesses').as('guesses'),
          fn.countAll<number>().as('wins'),
        ])
        .where('channelId', '=', channelId)
        .where((row) => row.between('date', first, last))
        .where('status', '=', 'won')
        .where(isShown(guildId))
        .groupBy('date')
        .orderBy('date')
        .execute();
      return days.map(({ guesses, wins }) => guesses / wins);
    },

    isHidden: async (guildId, userId) => (await hidden.find({ guildId, userId })) !== undefined,

    hiddenIds: async (guildId) =>
      (await hiddenByGuild({ guildId })).map(({ userId }) => userId).sort(),

    hide: (guildId, userId) => hidden.save({ guildId, userId }),

    show: (guildId, userId) => hidden.remove({ guildId, userId }),
  };
}
