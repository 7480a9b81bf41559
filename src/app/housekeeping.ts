import { type App, transact } from './app.js';
import { removeUnusedVersions } from './lists/versions.js';

/** Removes what is no longer needed. Safe to run at any time, from any process. */
export async function tidyUp(app: App): Promise<void> {
  await transact(app, (tx) => tx.claims.removeExpired(tx.now));
  await removeUnusedVersions(app);
}
