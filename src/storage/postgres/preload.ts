// The one query that reads what a player's next guess needs: the channel, its puzzle, their game.
// It is only a head start. Whatever else a short transaction asks for is read when it does.
import type { ShortWork } from '../../app/core/store.js';
import type { AnyRow, TableName } from '../schema.js';
import type { KnownRows } from './row-buffer.js';

type Player = NonNullable<ShortWork['player']>;

/**
 * $1 is the user, $2 the channel, $3 its parent or else itself, and $4 where names are kept.
 * Names and results are asked for in a way that only their primary keys can answer. Otherwise a plan
 * that was made for small servers reads every name in the server, and every result of the day.
 */
const PRELOAD = `
  with
    place as (select * from channels where id in ($2, $3)),
    playing as (select coalesce((select id from place where id = $2), $3) as id),
    today as (
      select * from puzzles where "channelId" = (select id from playing) and kind = 'daily'
      order by date desc limit 1),
    active as (select * from focus where "userId" = $1 and "channelId" in ($2, $3)),
    puzzle as (
      select * from today
      union all
      select * from puzzles
      where id = (select "practiceId" from active where "channelId" = (select id from playing))),
    game as (
      select * from games
      where "puzzleId" = any (array(select id from puzzle))
        and "ownerId" in ($1, (select id from playing))),
    move as (
      select moves.* from game, lateral (
        select * from moves where "puzzleId" = game."puzzleId" and "ownerId" = game."ownerId"
        order by turn) moves),
    player as (select distinct "userId" as id from move where "userId" <> $1 union all select $1)
  select
    (select id from playing) as "playingId",
    array(select id from player) as "userIds",
    array(select place from place) as channels,
    array(select puzzle from puzzle) as puzzles,
    array(select active from active) as focus,
    array(select game from game) as games,
    array(select move from move) as moves,
    array(select players from players where "userId" = $1) as players,
    array(select notices from notices where "userId" = $1) as notices,
    array(select bars from bars where "userId" = $1) as bars,
    array(select names from player, lateral (
      select names from names where "placeId" = $4 and "userId" = player.id limit 1) found) as names,
    array(select results from player, lateral (
      select * from results
      where ("userId", "channelId", date) >= (player.id, (select id from playing), (select date from today))
      order by "userId", "channelId", date limit 1) results
      where ("userId", "channelId", date) = (player.id, (select id from playing), (select date from today))
    ) as results,
    array(select words from "scheduledWords" words
      where "channelId" = (select id from playing) and date = (select date from today)) as "scheduledWords",
    array(select posts from posts
      where "puzzleId" = (select id from today) and kind = 'live') as posts`;

export function preloadQuery(player: Player): { sql: string; parameters: string[] } {
  const { userId, channelId, parentId, guildId } = player;
  return {
    sql: PRELOAD,
    parameters: [userId, channelId, parentId ?? channelId, guildId ?? channelId],
  };
}

type PreloadRow = Record<TableName, AnyRow[]> & { playingId: string; userIds: string[] };

export interface Preloaded {
  /** The channel whose puzzle is played here, and its latest daily puzzle if it has had one. */
  readonly latest: { readonly channelId: string; readonly rows: AnyRow[] };
  readonly known: readonly KnownRows[];
}

/** Says which rows the query has read in full. Each filter here must match its part of the SQL. */
export function readPreload(player: Player, row: AnyRow | undefined): Preloaded {
  const found = row as PreloadRow;
  const { playingId, userIds } = found;
  const [userId, channelId, parentId = channelId, placeId] = preloadQuery(player).parameters;
  const daily = found.puzzles.filter(({ kind }) => kind === 'daily');
  const puzzleIds = found.puzzles.map(({ id }) => id);
  const ownGames = { puzzleId: puzzleIds, ownerId: [userId, playingId] };
  const filters: [TableName, KnownRows['filter']][] = [
    ['channels', { id: [channelId, parentId] }],
    ['puzzles', { id: puzzleIds }],
    ['focus', { userId: [userId], channelId: [channelId, parentId] }],
    ['games', ownGames],
    ['moves', ownGames],
    ['players', { userId: [userId] }],
    ['notices', { userId: [userId] }],
    ['bars', { userId: [userId] }],
    ['names', { placeId: [placeId], userId: userIds }],
    ['results', { userId: userIds, channelId: [playingId], date: daily.map(({ date }) => date) }],
    ['scheduledWords', { channelId: [playingId], date: daily.map(({ date }) => date) }],
    ['posts', { puzzleId: daily.map(({ id }) => id), kind: ['live'] }],
  ];
  return {
    latest: { channelId: playingId, rows: daily },
    known: filters.map(([table, filter]) => ({ table, filter, rows: found[table] })),
  };
}
