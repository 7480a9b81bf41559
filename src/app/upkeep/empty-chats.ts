import { type App, transaction } from '../core/app.js';
import { RESET_GRACE } from '../play/find-game.js';

export const CHATS_CHECKED_UNTIL = 'chats-checked-until';
const CHATS_AT_ONCE = 20;

/**
 * Erases the closed puzzles of chats in which nobody has a result. No player's id leads to these, so
 * a deletion cannot always find them, and it must leave a puzzle that is still open.
 */
export async function eraseEmptyChats(app: App): Promise<void> {
  const closedBy = app.clock() - RESET_GRACE;
  const chatIds = await transaction(app, async ({ memos, chats }) =>
    chats.closedBetween(Number((await memos.read(CHATS_CHECKED_UNTIL)) ?? 0), closedBy),
  );
  if (chatIds.length === 0) return;
  for (let start = 0; start < chatIds.length; start += CHATS_AT_ONCE) {
    await transaction(app, async ({ chats }) => {
      for (const id of chatIds.slice(start, start + CHATS_AT_ONCE))
        await chats.eraseIfEmpty(id, closedBy);
    });
  }
  await transaction(app, (tx) => tx.memos.write(CHATS_CHECKED_UNTIL, String(closedBy)));
}
