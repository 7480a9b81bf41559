import { type Actor, type App, idempotentTransaction, type Transaction } from './app.js';
import { type Changes, withChanges } from './changes.js';
import type { Preferences } from './records/players.js';

export const DEFAULT_PREFERENCES: Preferences = {
  board: 'picture',
  colors: 'standard',
  hardMode: false,
  shareGuesses: true,
  language: null,
};

export async function loadPreferences(tx: Transaction, userId: string): Promise<Preferences> {
  return (await tx.players.preferences(userId)) ?? DEFAULT_PREFERENCES;
}

export async function setPreferences(
  app: App,
  actor: Actor,
  changes: Changes<Preferences>,
): Promise<Preferences> {
  const saved = await idempotentTransaction(app, actor, async (tx) => {
    const preferences = withChanges(await loadPreferences(tx, actor.userId), changes);
    await tx.players.savePreferences(actor.userId, preferences);
    return preferences;
  });
  actor.onLanguageRead?.(saved.language);
  return saved;
}
