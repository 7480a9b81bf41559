// Reads all of a server's results, a page at a time.
import { sql } from 'kysely';
import type { DescribedResult, ResultKey } from '../../../app/core/records/results.js';
import type { Db, Schema } from '../../schema.js';
import { IS_DAILY } from '../puzzles/puzzles.js';

const PAGE_SIZE = 250;
const NEWEST_FIRST = sql`"date" desc, "userId" desc, "channelId" desc`;

export function pageInServer(
  db: Db,
  guildId: string,
  { date, userId, channelId }: ResultKey,
): Promise<DescribedResult[]> {
  // The index keeps the results that count for the server apart from the rest, so each half is read.
  const half = (counts: boolean): unknown => sql`(
    select * from "results"
    where "guildId" = ${guildId} and "countsInServer" = ${sql.lit(counts)} and "status" <> 'void'
      and ("date", "userId") <= (${date}, ${userId})
      and not ("date" = ${date} and "userId" = ${userId} and "channelId" >= ${channelId})
    order by ${NEWEST_FIRST} limit ${sql.lit(PAGE_SIZE)})`;
  const page = sql<Schema['results']>`(
    select * from ${half(true)} as "counted" union all select * from ${half(false)} as "others"
    order by ${NEWEST_FIRST} limit ${sql.lit(PAGE_SIZE)})`;
  return db
    .selectFrom(page.as('page'))
    .innerJoin('puzzles', (on) =>
      on
        .onRef('puzzles.channelId', '=', 'page.channelId')
        .onRef('puzzles.date', '=', 'page.date')
        .on(IS_DAILY),
    )
    .leftJoin('names', (on) =>
      on.on('names.placeId', '=', guildId).onRef('names.userId', '=', 'page.userId'),
    )
    .selectAll('page')
    .select(['mode', 'closesAt', 'name'])
    .orderBy('page.date', 'desc')
    .orderBy('page.userId', 'desc')
    .orderBy('page.channelId', 'desc')
    .execute();
}
