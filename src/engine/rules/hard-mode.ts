import type { Clue, Marking } from './marks.js';

export type HardModeBreach =
  | { readonly kind: 'letter-moved'; readonly letter: string; readonly place: number }
  | { readonly kind: 'letter-missing'; readonly letter: string; readonly times: number };

function countLetter(letter: string, letters: readonly string[]): number {
  return letters.filter((each) => each === letter).length;
}

/** Finds a clue that the guess ignores: a moved letter, else a missing one. Places count from 0. */
export function findHardModeBreach(
  guess: readonly string[],
  clues: readonly Clue[],
  marking: Marking,
): HardModeBreach | undefined {
  for (const { letters, marks } of clues) {
    for (const [place, letter] of letters.entries()) {
      if (marks[place] === 'correct' && guess[place] !== letter) {
        return { kind: 'letter-moved', letter, place };
      }
    }
  }
  // The latest clue asks for the most, so it is the one to name.
  for (const { letters, marks } of clues.toReversed()) {
    const shown = letters.filter((_, place) => marks[place] !== 'absent');
    for (const letter of shown) {
      const times = marking === 'counted' ? countLetter(letter, shown) : 1;
      if (countLetter(letter, guess) < times) return { kind: 'letter-missing', letter, times };
    }
  }
  return undefined;
}
