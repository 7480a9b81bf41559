import { type Admin, type App, idempotentTransaction, newId } from '../core/app.js';
import { findToday, type NoGame } from '../play/find-game.js';
import { voidResults } from '../play/results.js';
import { drawWord } from '../puzzles/answers/draw-word.js';
import { refreshLivePostIfAny } from '../puzzles/timed/schedule-posts.js';
import { dropScheduledWord } from '../puzzles/scheduled-words.js';

export type RerollResult =
  | { readonly kind: 'rerolled'; readonly nextReset: number }
  | { readonly kind: 'only-answer' }
  | NoGame;

/** Draws a new word for today and voids the games so far. A new id stops their buttons working. */
export function reroll(app: App, admin: Admin, puzzleId: string): Promise<RerollResult> {
  return idempotentTransaction(app, admin, async (tx) => {
    const found = await findToday(tx, admin);
    if (found.kind !== 'today') return found;
    const { channel, today } = found;
    if (today.id !== puzzleId) return { kind: 'closed' };
    const word = await drawWord(tx, channel, today);
    if (word.answer === today.answer) return { kind: 'only-answer' };

    await tx.games.removeAllForPuzzle(today.id);
    await dropScheduledWord(tx, today);
    await voidResults(tx, today);
    await refreshLivePostIfAny(tx, today);
    const id = newId(tx);
    const progress = today.progress === 'unplayed' ? 'unplayed' : 'voided';
    await tx.puzzles.replace(today.id, { ...today, ...word, id, progress });
    await tx.players.moveActiveGames(today.id, id);
    return { kind: 'rerolled', nextReset: today.closesAt };
  });
}
