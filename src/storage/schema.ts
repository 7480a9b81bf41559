import type { Kysely } from 'kysely';
import type {
  Channel,
  Focus,
  GameRecord,
  Guild,
  ListVersion,
  Move,
  Post,
  Preferences,
  Puzzle,
  Result,
  Standing,
  WordList,
} from '../app/records.js';
import type { Entry } from '../lists/entries.js';

/** Columns are named as the records' fields are, so a row is a record. */
export interface Schema {
  channels: Channel;
  guilds: Guild;
  blocks: { guildId: string; word: string };
  lists: WordList;
  /** `lengths` is JSON. */
  versions: Omit<ListVersion, 'lengths'> & { lengths: string; discarded: boolean };
  entries: Entry & { versionId: string };
  openings: { versionId: string; rules: string; opening: string };
  puzzles: Puzzle;
  draws: { channelId: string; word: string };
  /** `hint` is JSON. */
  games: Omit<GameRecord, 'hint'> & { hint: string | null };
  moves: Move;
  players: Preferences & { userId: string };
  focus: Focus;
  results: Result;
  /** `wins` is JSON. */
  standings: Omit<Standing, 'wins'> & { wins: string };
  posts: Post;
  bars: { puzzleId: string; userId: string };
  memos: { key: string; value: string };
  claims: { key: string; until: number };
}

export type Db = Kysely<Schema>;
