import { actOnce, type Actor, type App, transact, type Tx } from './app.js';
import { lookupClaim } from './audience.js';
import { defaultChannel } from './channels.js';
import { refreshLivePostIfAny } from './posts/schedule.js';
import { todaysPuzzle } from './puzzles.js';
import type { Preferences, Result, Standing } from './records.js';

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
      games: games.map(({ puzzle, moves, ...game }) => ({
        channelId: puzzle.channelId,
        date: puzzle.date,
        mode: puzzle.mode,
        answer: tx.now < puzzle.closesAt ? null : puzzle.answer,
        ...game,
        guesses: moves.map(({ turn, word, playedAt }) => ({ turn, word, at: isoTime(playedAt) })),
      })),
      results: await tx.privacy.results(userId),
      standings: await tx.privacy.standings(userId),
    };
  });
}

/** Open puzzles that the player had started are barred, or deleting would buy a second try. */
export function deleteData(app: App, actor: Actor): Promise<void> {
  return actOnce(app, actor, async (tx) => {
    const started = await tx.privacy.openPuzzles(actor.userId, tx.now);
    await tx.privacy.erase(actor.userId, tx.now);
    await tx.claims.release(lookupClaim(actor.userId));
    for (const puzzle of started) {
      await tx.privacy.bar(puzzle.id, actor.userId);
      await refreshLivePostIfAny(tx, puzzle);
    }
  });
}
