import { plainWord } from '../../engine/language/sounds.js';
import type { Hint } from '../../engine/rules/hints.js';
import { type Actor, type App, transaction, type Transaction } from '../core/app.js';
import { gameKind, gameKindName } from '../core/game-kinds.js';
import type { Preferences } from '../core/records/players.js';
import type { PlayedGame } from '../core/records/privacy.js';
import { publicLookupKey } from '../lookup/visibility.js';
import { loadChannel } from '../puzzles/channels.js';
import { todaysPuzzle } from '../puzzles/daily-puzzle.js';

interface ExportedGame {
  readonly channelId: string;
  readonly date: string;
  /** The name of the game's kind. */
  readonly mode: string;
  /** Null while the puzzle is open, or can be opened again. */
  readonly answer: string | null;
  readonly hardMode: boolean;
  readonly gaveUp: boolean;
  readonly shared: boolean;
  /** Whether others who finished may see its guesses, as long as `shareGuesses` is on. */
  readonly showable: boolean;
  readonly hinted: boolean;
  readonly hint: Hint | null;
  readonly startedAt: string | null;
  readonly endedAt: string | null;
  readonly guesses: readonly {
    readonly turn: number;
    readonly word: string;
    readonly at: string;
  }[];
}

/** The file that `/wordz privacy` exports. It is a released format, so fields may only be added. */
export interface PersonalData {
  readonly userId: string;
  readonly exportedAt: string;
  readonly preferences: Preferences | null;
  readonly games: readonly ExportedGame[];
  /** The words that the player has set for others. */
  readonly challengeWords: readonly { readonly puzzleId: string; readonly word: string }[];
  readonly recentPublicLookup: boolean;
  /** The player's records in each other table, such as `results` and `standings`. */
  readonly [table: string]: unknown;
}

function isoTime(instant: number): string {
  return new Date(instant).toISOString();
}

/**
 * Opens today's puzzle. Otherwise a clock that went back could reopen one whose answer was
 * exported.
 */
async function openNextDay(tx: Transaction, channelId: string): Promise<void> {
  const last = await tx.puzzles.latest(channelId);
  const channel = last && (await loadChannel(tx, last));
  if (channel?.enabled) await todaysPuzzle(tx, channel);
}

function describeGame({ record, puzzle, moves }: PlayedGame, now: number): ExportedGame {
  const { hardMode, gaveUp, shared, hint, startedAt, endedAt } = record;
  const kind = gameKind(puzzle);
  const mayResume = !kind.isDaily && kind.reopens && endedAt === null;
  return {
    channelId: puzzle.channelId,
    date: puzzle.date,
    mode: gameKindName(puzzle),
    answer: now < puzzle.closesAt || mayResume ? null : plainWord(puzzle.answer),
    hardMode,
    gaveUp,
    shared,
    showable: record.showable && kind.showsGuesses === true,
    hinted: hint !== null,
    hint,
    startedAt: startedAt === null ? null : isoTime(startedAt),
    endedAt: endedAt === null ? null : isoTime(endedAt),
    guesses: moves.map(({ turn, word, playedAt }) => ({
      turn,
      word: plainWord(word),
      at: isoTime(playedAt),
    })),
  };
}

export function exportData(app: App, { userId }: Actor): Promise<PersonalData> {
  return transaction(app, async (tx) => {
    const games = await tx.privacy.games(userId);
    for (const id of new Set(games.map(({ puzzle }) => puzzle.channelId)))
      await openNextDay(tx, id);
    return {
      userId,
      exportedAt: isoTime(tx.now),
      preferences: (await tx.players.preferences(userId)) ?? null,
      games: games.map((game) => describeGame(game, tx.now)),
      challengeWords: (await tx.puzzles.ownedBy(userId, 'challenge'))
        .filter(({ isChosen }) => isChosen)
        .map(({ id, answer }) => ({ puzzleId: id, word: plainWord(answer) })),
      ...(await tx.privacy.otherRecords(userId)),
      recentPublicLookup: await tx.claims.isHeld(publicLookupKey(userId), tx.now),
    };
  });
}
