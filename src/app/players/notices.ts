// What Wordz could not tell a player when it happened waits for their next command.
import { type App, shortTransaction, type Transaction } from '../core/app.js';
import type { Notice } from '../core/records/reminders.js';

/** Removes the player's notice, if one is waiting, and gives it. */
export async function takeNotice(tx: Transaction, userId: string): Promise<Notice | undefined> {
  const notice = await tx.notices.find(userId);
  if (notice) await tx.notices.remove(userId);
  return notice;
}

/** Only one caller gets a notice. If `tell` gives false, it waits for the next command. */
export async function tellNotice(
  app: App,
  userId: string,
  tell: (notice: Notice) => Promise<boolean>,
): Promise<void> {
  const notice = await shortTransaction(app, (tx) => takeNotice(tx, userId));
  if (notice && !(await tell(notice))) await shortTransaction(app, (tx) => tx.notices.save(notice));
}
