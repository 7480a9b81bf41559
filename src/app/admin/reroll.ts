import { actOnce, type Admin, type App, newId } from '../app.js';
import { drawWord } from '../puzzles.js';
import { findSeat, type NoSeat } from '../seats.js';

export type RerollResult =
  | { readonly kind: 'rerolled'; readonly nextReset: number }
  | { readonly kind: 'only-answer' }
  | NoSeat;

/** The puzzle gets a new id with its new word, so the buttons of the void games stop working. */
export function reroll(app: App, admin: Admin, puzzleId: string): Promise<RerollResult> {
  return actOnce(app, admin, async (tx) => {
    const seat = await findSeat(tx, admin, { puzzleId });
    if (seat.kind !== 'seat') return seat;
    const { channel, today } = seat;
    const word = await drawWord(tx, channel, today);
    if (word.answer === today.answer) return { kind: 'only-answer' };

    await tx.games.removeAllOn(today.id);
    await tx.puzzles.replace(today.id, { ...today, ...word, id: newId(tx) });
    return { kind: 'rerolled', nextReset: today.closesAt };
  });
}
