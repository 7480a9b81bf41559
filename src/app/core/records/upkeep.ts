import type { ExtraKindName } from '../game-kinds.js';

/** Named locks that expire. Only one caller, in any process, can hold a key at a time. */
export interface ClaimRepository {
  /** Takes the key until `until`. Gives false if someone still holds it at `now`. */
  take(key: string, now: number, until: number): Promise<boolean>;
  isHeld(key: string, now: number): Promise<boolean>;
  release(key: string): Promise<void>;
  removeExpired(now: number): Promise<void>;
}

/** Small values that the bot's processes share, and that outlast a restart. */
export interface MemoRepository {
  read(key: string): Promise<string | undefined>;
  write(key: string, value: string): Promise<void>;
}

/** The times before which records are to be removed. Those with an end of their own go by `now`. */
interface Cutoffs {
  readonly now: number;
  readonly extraPuzzlesClosedBy: readonly [ExtraKindName, number][];
  readonly chatsClosedBy: number;
  /** The key of the memo that holds the time up to which chats have been checked. */
  readonly chatsMemo: string;
  readonly guildsLeftBy: number;
}

export interface HousekeepingRepository {
  isAnythingDue(cutoffs: Cutoffs): Promise<boolean>;
}
