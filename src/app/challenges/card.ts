// The public card of a challenge, and finding the challenge that one of its buttons names.
import type { Actor, Transaction } from '../core/app.js';
import { loadNames, type Names } from '../core/display-names.js';
import type { Channel } from '../core/records/channels.js';
import type { Puzzle } from '../core/records/puzzles.js';
import { isReachable } from '../play/find-game.js';
import { publicLanguage } from '../puzzles/channels.js';

export interface ChallengeCard {
  readonly puzzle: Puzzle;
  /** How many people have pressed **Play**. */
  readonly players: number;
  /** The names of the setter, and of any player who is invited. */
  readonly names: Names;
  /** The channel's language, if it has one. */
  readonly language: string | null;
}

export async function loadCard(
  tx: Transaction,
  channel: Channel,
  puzzle: Puzzle,
): Promise<ChallengeCard> {
  const [games, names] = await Promise.all([
    tx.games.forPuzzle(puzzle.id),
    loadNames(tx, puzzle, [{ userId: puzzle.ownerId }, { userId: puzzle.invitedId }]),
  ]);
  return { puzzle, players: games.length, names, language: publicLanguage(channel) };
}

export async function findChallenge(
  tx: Transaction,
  actor: Actor,
  puzzleId: string,
): Promise<Puzzle | undefined> {
  const puzzle = await tx.puzzles.find(puzzleId);
  return puzzle?.kind === 'challenge' && isReachable(tx, actor, puzzle) ? puzzle : undefined;
}
