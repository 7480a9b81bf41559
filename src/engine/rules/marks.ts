export const MARKINGS = ['counted', 'lenient'] as const;
export type Marking = (typeof MARKINGS)[number];
export type Mark = 'correct' | 'misplaced' | 'absent';

/** A guess's letters with their marks. */
export interface Clue {
  readonly letters: readonly string[];
  readonly marks: readonly Mark[];
}

/**
 * Marks each letter of a guess. With `counted`, each letter of the answer can mark only one tile,
 * and correct tiles come first. With `lenient`, any letter of the answer is at least misplaced.
 */
export function markGuess(
  guess: readonly string[],
  answer: readonly string[],
  marking: Marking,
): Mark[] {
  const unspent = answer.filter(
    (letter, place) => marking === 'lenient' || letter !== guess[place],
  );
  return guess.map((letter, place) => {
    if (letter === answer[place]) return 'correct';
    const index = unspent.indexOf(letter);
    if (index === -1) return 'absent';
    if (marking === 'counted') unspent.splice(index, 1);
    return 'misplaced';
  });
}
