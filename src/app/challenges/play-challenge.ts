import { type Actor, type App, idempotentTransaction } from '../core/app.js';
import { saveName } from '../core/display-names.js';
import { EXTRA_KINDS, knowsWord } from '../core/game-kinds.js';
import type { Board } from '../play/boards.js';
import { findGame, type NoGame, setActiveGame } from '../play/find-game.js';
import { type ChallengeCard, findChallenge, loadCard } from './card.js';
import { type ChallengeResults, loadResults } from './results.js';
import type { ChallengeRefused } from './set-challenge.js';

export type PlayChallengeResult =
  /** `card` is given when a new player has changed its count. */
  | { readonly kind: 'challenge-opened'; readonly board: Board; readonly card?: ChallengeCard }
  | { readonly kind: 'challenge-gone' | 'own-challenge' | 'not-invited' }
  | ChallengeResults
  | ChallengeRefused
  | NoGame;

/** Opens the player's board, and starts their timer. A closed challenge gives its results. */
export function playChallenge(
  app: App,
  actor: Actor,
  puzzleId: string,
): Promise<PlayChallengeResult> {
  const { userId } = actor;
  return idempotentTransaction(app, actor, async (tx) => {
    const puzzle = await findChallenge(tx, actor, puzzleId);
    if (!puzzle) return { kind: 'challenge-gone' };
    if (tx.now >= puzzle.closesAt) return loadResults(tx, puzzle, userId);
    if (!EXTRA_KINDS.challenge.mayPlay(puzzle, userId))
      return { kind: knowsWord(puzzle, userId) ? 'own-challenge' : 'not-invited' };
    const context = await findGame(tx, actor, { puzzleId });
    if (context.kind !== 'found') return context;
    const { board, channel } = context;
    const isNewPlayer = board.record.startedAt === null;
    if (isNewPlayer && !channel.challenges)
      return { kind: 'refused-challenge', reason: 'turned-off' };

    await setActiveGame(tx, actor, context);
    if (!isNewPlayer) return { kind: 'challenge-opened', board };
    await tx.games.save({ ...board.record, startedAt: board.moves[0]?.playedAt ?? tx.now });
    await saveName(tx, actor);
    return { kind: 'challenge-opened', board, card: await loadCard(tx, channel, puzzle) };
  });
}
