export const MARKINGS = ['counted', 'lenient'] as const;
export type Marking = (typeof MARKINGS)[number];
export type Mark = 'correct' | 'misplaced' | 'absent';

/** A guess's letters with their marks. */
export interface Clue {
  readonly letters: readonly string[];
  readonly marks: readonly Mark[];
}

/**
 * `counted` spends each letter of the answer once, correct places first. `lenient` spends none,
 * so any letter that the answer has is at least misplaced.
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
