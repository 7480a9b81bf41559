import { DAY, dayOn } from '../engine/calendar.js';
import type { Hint } from '../engine/hints.js';
import { actOnce, type Actor, type App, transact, type Tx } from './app.js';
import { lookupClaim } from './audience.js';
import { DEFAULT_SETTINGS, defaultChannel } from './channels.js';
import { refreshLivePostIfAny } from './posts/schedule.js';
import { todaysPuzzle } from './puzzles.js';
import type { Bar, DisplayName, Focus, Preferences, Puzzle, Result, Standing } from './records.js';
import { RESET_GRACE } from './seats.js';

interface ExportedGame {
  readonly channelId: string;
  readonly date: string;
  readonly mode: string;
  /** Null while the puzzle is open. */
  readonly answer: string | null;
  readonly hardMode: boolean;
  readonly gaveUp: boolean;
  readonly shared: boolean;
  readonly hinted: boolean;
  readonly hint: Hint | null;
  readonly endedAt: string | null;
  readonly guesses: readonly {
    readonly turn: number;
    readonly word: string;
    readonly at: string;
  }[];
}

/** A released format: fields may be added, and none may change. */
export interface PersonalData {
  readonly userId: string;
  readonly exportedAt: string;
  readonly preferences: Preferences | null;
  readonly games: readonly ExportedGame[];
  readonly results: readonly Result[];
  readonly standings: readonly Standing[];
  readonly names: readonly DisplayName[];
  readonly focus: readonly Focus[];
  readonly bars: readonly Bar[];
  readonly recentPublicLookup: boolean;
}

function isoTime(instant: number): string {
  return new Date(instant).toISOString();
}

/** Until the next day is open, a clock that went back would bring a closed one into play again. */
async function openNextDay(tx: Tx, channelId: string): Promise<void> {
  const last = await tx.puzzles.latest(channelId);
  const channel =
    last && ((await tx.channels.find(channelId)) ?? defaultChannel(channelId, last.guildId));
  if (channel?.enabled) await todaysPuzzle(tx, channel);
}

export function exportData(app: App, { userId }: Actor): Promise<PersonalData> {
  return transact(app, async (tx) => {
    const games = await tx.privacy.games(userId);
    for (const id of new Set(games.map(({ puzzle }) => puzzle.channelId)))
      await openNextDay(tx, id);
    return {
      userId,
      exportedAt: isoTime(tx.now),
      preferences: (await tx.players.preferences(userId)) ?? null,
      games: games.map(({ puzzle, moves, endedAt, ...game }) => ({
        channelId: puzzle.channelId,
        date: puzzle.date,
        mode: puzzle.mode,
        answer: tx.now < puzzle.closesAt ? null : puzzle.answer,
        ...game,
        hinted: game.hint !== null,
        endedAt: endedAt === null ? null : isoTime(endedAt),
        guesses: moves.map(({ turn, word, playedAt }) => ({ turn, word, at: isoTime(playedAt) })),
      })),
      results: await tx.privacy.results(userId),
      standings: await tx.privacy.standings(userId),
      names: await tx.privacy.names(userId),
      focus: await tx.privacy.focus(userId),
      bars: await tx.privacy.bars(userId),
      recentPublicLookup: await tx.claims.isHeld(lookupClaim(userId), tx.now),
    };
  });
}

/** Time zones and reset times together put the end of one date this far apart, at most. */
const LONGEST_OVERLAP = 3 * DAY;

/** If this was the player's first game in the server that day: when its date ends in every channel. */
async function firstGameUntil(tx: Tx, puzzle: Puzzle, userId: string): Promise<number | null> {
  const { channelId, guildId, date } = puzzle;
  if (!guildId || !(await tx.results.find(userId, channelId, date))?.countsInServer) return null;
  const schedules = [DEFAULT_SETTINGS, ...(await tx.channels.inGuild(guildId))];
  const open = (await tx.puzzles.openIn(guildId, tx.now)).filter((each) => each.date === date);
  const days = [...open, ...schedules.map((schedule) => dayOn(schedule, date))];
  return Math.max(...days.map(({ closesAt }) => closesAt));
}

/** Markers stay for the day's games, or deleting would buy a second try or a second first game. */
export function deleteData(app: App, actor: Actor): Promise<void> {
  const { userId } = actor;
  return actOnce(app, actor, async (tx) => {
    for (const puzzle of await tx.privacy.startedPuzzles(userId, tx.now - LONGEST_OVERLAP)) {
      const until = await firstGameUntil(tx, puzzle, userId);
      if (tx.now >= Math.max(puzzle.closesAt, until ?? 0)) continue;
      await tx.privacy.bar({ puzzleId: puzzle.id, userId, firstGameUntil: until });
      await refreshLivePostIfAny(tx, puzzle);
    }
    const chats = await tx.privacy.chats(userId);
    if (actor.guildId === null) chats.push(actor.channelId);
    await tx.privacy.erase(userId);
    await tx.claims.release(lookupClaim(userId));
    for (const channelId of chats) await tx.privacy.eraseChatIfEmpty(channelId, tx.now);
  });
}

const CHATS_CHECKED_UNTIL = 'chats-checked-until';
const CHATS_AT_ONCE = 20;

/**
 * Erases the closed puzzles of chats in which nobody has a result. No player's id leads to these, so
 * a deletion cannot always find them, and it must leave a puzzle that is still open.
 */
export async function eraseEmptyChats(app: App): Promise<void> {
  const closedBy = app.clock() - RESET_GRACE;
  const chats = await transact(app, async ({ memos, privacy }) =>
    privacy.chatsClosedBetween(Number((await memos.read(CHATS_CHECKED_UNTIL)) ?? 0), closedBy),
  );
  if (chats.length === 0) return;
  for (let start = 0; start < chats.length; start += CHATS_AT_ONCE) {
    await transact(app, async ({ privacy }) => {
      for (const id of chats.slice(start, start + CHATS_AT_ONCE))
        await privacy.eraseChatIfEmpty(id, closedBy);
    });
  }
  await transact(app, (tx) => tx.memos.write(CHATS_CHECKED_UNTIL, String(closedBy)));
}
