// Plays a channel's closed puzzle. Each player gets a copy of it, which is theirs for good.
import { type Actor, type App, gameTransaction, type Transaction } from '../core/app.js';
import type { Puzzle } from '../core/records/puzzles.js';
import { withListIfKept } from '../lists/past-versions.js';
import { isOpen } from '../play/boards.js';
import { type ExtraGameResult, startExtraGame } from '../play/extra/extra-game.js';
import { findGame, findToday, setActiveGame, type Today } from '../play/find-game.js';
import { isBlocked } from '../puzzles/answers/answer-sources.js';
import { readAskedDate, type TypedDate, type UnclearDate } from '../puzzles/asked-date.js';

interface NotInArchive {
  readonly kind: 'not-in-archive';
  readonly reason: 'today' | 'future' | 'still-open' | 'no-puzzle' | 'played' | 'blocked';
  readonly date: string;
}

export type ArchiveResult =
  ExtraGameResult | UnclearDate | NotInArchive | { readonly kind: 'archive-used-up' };

/** What a copy does not take from its day, since it would tell of those who played there. */
const NO_HISTORY = { progress: 'unplayed', channelStreak: 0, idleDays: 0, streakFrom: '' } as const;

function refuse(reason: NotInArchive['reason'], date: string): NotInArchive {
  return { kind: 'not-in-archive', reason, date };
}

async function resume(tx: Transaction, actor: Actor, copy: Puzzle): Promise<ArchiveResult> {
  const context = await findGame(tx, actor, { puzzleId: copy.id });
  if (context.kind !== 'found') return context;
  if (!isOpen(context.board)) return refuse('played', copy.date);
  await setActiveGame(tx, actor, context);
  return { kind: 'started', board: context.board };
}

async function openDay(
  tx: Transaction,
  actor: Actor,
  found: Today,
  date: string,
): Promise<ArchiveResult> {
  // Only the latest puzzle takes guesses, so an earlier date is closed whatever the clock does.
  if (date >= found.today.date) return refuse(date === found.today.date ? 'today' : 'future', date);
  const key = { userId: actor.userId, channelId: found.channel.id };
  const [copy, day, hasPlayed] = await Promise.all([
    tx.archive.findCopy(key, date),
    tx.archive.findDay(key.channelId, date),
    tx.archive.hasPlayedDay(key, date),
  ]);
  if (copy) return resume(tx, actor, copy);
  if (!day) return refuse('no-puzzle', date);
  if (tx.now < day.closesAt) return refuse('still-open', date);
  if (hasPlayed) return refuse('played', date);
  if (await isBlocked(tx, day.guildId, day)) return refuse('blocked', date);
  const puzzle = { ...(await withListIfKept(tx, day)), ...NO_HISTORY };
  return startExtraGame(tx, actor, found, 'archive', puzzle);
}

async function openLatestDay(
  tx: Transaction,
  actor: Actor,
  found: Today,
  before: string,
): Promise<ArchiveResult> {
  const key = { userId: actor.userId, channelId: found.channel.id };
  const [date] = await tx.archive.datesLeft(key, before, tx.now, 1);
  if (!date) return { kind: 'archive-used-up' };
  const result = await openDay(tx, actor, found, date);
  const isPassedOver = result.kind === 'not-in-archive' && result.reason === 'blocked';
  return isPassedOver ? openLatestDay(tx, actor, found, date) : result;
}

/** With no date, it opens the latest puzzle that the player has left to play. */
export function playArchive(app: App, actor: Actor, typed?: TypedDate): Promise<ArchiveResult> {
  return gameTransaction(app, actor, async (tx) => {
    const found = await findToday(tx, actor);
    if (found.kind !== 'today') return found;
    if (typed) {
      const date = readAskedDate(typed, found.today.date, 'back');
      return typeof date === 'string' ? openDay(tx, actor, found, date) : date;
    }
    return openLatestDay(tx, actor, found, found.today.date);
  });
}
