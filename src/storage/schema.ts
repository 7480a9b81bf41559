import type { Kysely } from 'kysely';
import type { Channel, Focus, GameRecord, Move, Preferences, Puzzle } from '../app/records.js';

/** Columns are named as the records' fields are, so a row is a record. */
export interface Schema {
  channels: Channel;
  puzzles: Puzzle;
  draws: { channelId: string; word: string };
  games: GameRecord;
  moves: Move;
  players: Preferences & { userId: string };
  focus: Focus;
  claims: { key: string; until: number };
}

export type Db = Kysely<Schema>;
