import type { Kysely } from 'kysely';
import type {
  Bar,
  Channel,
  DisplayName,
  ListImport,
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
  guilds: Guild & { lastUsedAt?: number | null };
  blocks: { guildId: string; word: string };
  lists: WordList;
  /** `lengths` is JSON. */
  versions: Omit<ListVersion, 'lengths'> & { lengths: string; discarded: boolean };
  entries: Entry & { versionId: string };
  imports: ListImport;
  openings: { versionId: string; rules: string; opening: string };
  puzzles: Puzzle;
  draws: { channelId: string; word: string };
  /** `hint` is JSON. */
  games: Omit<GameRecord, 'hint'> & { hint: string | null };
  moves: Move;
  players: Preferences & { userId: string };
  names: DisplayName;
  focus: Focus;
  results: Result;
  /** `wins` is JSON. */
  standings: Omit<Standing, 'wins'> & { wins: string };
  posts: Post;
  bars: Bar;
  memos: { key: string; value: string };
  claims: { key: string; until: number };
}

export type Db = Kysely<Schema>;
