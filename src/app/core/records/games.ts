import type { Hint } from '../../../engine/rules/hints.js';

interface GameKey {
  readonly puzzleId: string;
  /** Whose game it is: a user, or in co-op the channel. */
  readonly ownerId: string;
}

/** One game on a puzzle. It is stored at the first guess, on giving up, or when its timer starts. */
export interface GameRecord extends GameKey {
  readonly hardMode: boolean;
  readonly gaveUp: boolean;
  readonly shared: boolean;
  readonly hint: Hint | null;
  /** When the player opened a game that is timed, as a challenge is. */
  readonly startedAt: number | null;
  readonly endedAt: number | null;
  /** False for a game begun before players could see each other's daily guesses. It stays private. */
  readonly showable: boolean;
}

export interface Move extends GameKey {
  /** The first guess is turn 1. */
  readonly turn: number;
  /** Null in co-op once that player has had their data deleted. */
  readonly userId: string | null;
  /** The guess as it was typed, less any markup. By sound it holds the sounds too. */
  readonly word: string;
  readonly playedAt: number;
}

export interface GameRepository {
  find(key: GameKey): Promise<GameRecord | undefined>;
  save(game: GameRecord): Promise<void>;
  anyForPuzzle(puzzleId: string): Promise<boolean>;
  forPuzzle(puzzleId: string): Promise<GameRecord[]>;
  /** The owners of a puzzle's finished games that are `showable`, if they now share their guesses. */
  sharingOwners(puzzleId: string): Promise<string[]>;
  /** The guesses of all of a puzzle's games, in order of turn. */
  movesForPuzzle(puzzleId: string): Promise<Move[]>;
  /** Removes a puzzle's games, with their moves, and its deletion locks. */
  removeAllForPuzzle(puzzleId: string): Promise<void>;
  /** A game's guesses, in order of turn. */
  moves(key: GameKey): Promise<Move[]>;
  /** Fails if the turn is taken. */
  addMove(move: Move): Promise<void>;
}
