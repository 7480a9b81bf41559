import type { Word } from '../language/letters.js';
import { findHardModeBreach, type HardModeBreach } from './hard-mode.js';
import { type Clue, type Mark, markGuess, type Marking } from './marks.js';

export interface Game {
  readonly answer: Word;
  readonly maxGuesses: number;
  readonly marking: Marking;
  readonly hardMode: boolean;
  readonly guesses: readonly Word[];
  readonly gaveUp: boolean;
  readonly hinted: boolean;
}

export type GameStatus = 'open' | 'won' | 'lost' | 'gave-up';

export type GuessRefusal =
  | { readonly kind: 'game-over' }
  | { readonly kind: 'wrong-length'; readonly expected: number; readonly actual: number }
  | { readonly kind: 'already-tried' }
  | { readonly kind: 'unknown-word' }
  | HardModeBreach;

export function gameStatus(game: Game): GameStatus {
  if (game.guesses.at(-1)?.key === game.answer.key) return 'won';
  if (game.gaveUp) return 'gave-up';
  return game.guesses.length < game.maxGuesses ? 'open' : 'lost';
}

export function gameClues(game: Game): (Word & Clue)[] {
  return game.guesses.map(({ text, letters, written, key }) => ({
    text,
    letters,
    written,
    key,
    marks: markGuess(letters, game.answer.letters, game.marking),
  }));
}

/** Adds a guess, or says why not. `listed` is whether the list accepts it; the answer always is. */
export function playGuess(
  game: Game,
  guess: Word,
  listed: boolean,
): { readonly kind: 'played'; readonly game: Game } | GuessRefusal {
  const [expected, actual] = [game.answer.letters.length, guess.letters.length];
  if (gameStatus(game) !== 'open') return { kind: 'game-over' };
  if (actual !== expected) return { kind: 'wrong-length', expected, actual };
  if (game.guesses.some(({ key }) => key === guess.key)) return { kind: 'already-tried' };
  if (!listed && guess.key !== game.answer.key) return { kind: 'unknown-word' };
  const breach = game.hardMode && findHardModeBreach(guess.letters, gameClues(game), game.marking);
  return breach || { kind: 'played', game: { ...game, guesses: [...game.guesses, guess] } };
}

/** The best mark that each guessed letter has had. */
export function knownLetters(game: Game): ReadonlyMap<string, Mark> {
  const known = new Map<string, Mark>();
  const clues = gameClues(game);
  for (const mark of ['absent', 'misplaced', 'correct'] as const) {
    for (const { letters, marks } of clues) {
      for (const [place, letter] of letters.entries()) {
        if (marks[place] === mark) known.set(letter, mark);
      }
    }
  }
  return known;
}
