import { type App, transact } from './app.js';

/** Removes what is no longer needed. Safe to run at any time, from any process. */
export function tidyUp(app: App): Promise<void> {
  return transact(app, (tx) => tx.claims.removeExpired(tx.now));
}
