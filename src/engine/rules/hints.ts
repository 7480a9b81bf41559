import { gameClues, type Game, knownLetters } from './game.js';

/** A word that rhymes with the answer, or sounds close to it. */
export interface SoundHint {
  readonly kind: 'rhymes' | 'close';
  readonly word: string;
}

/** A `letter` hint reveals the answer's letter at `place`, counted from 0. */
export type Hint = SoundHint | { readonly kind: 'letter'; readonly place: number };

/** The hint opens once half the guesses are used. */
export function guessesBeforeHint({ maxGuesses }: Pick<Game, 'maxGuesses'>): number {
  return Math.ceil(maxGuesses / 2);
}

/** Reveals a letter that has not been found if there is one, else one that has not been placed. */
export function letterHint(game: Game): Hint {
  const [clues, known] = [gameClues(game), knownLetters(game)];
  const unplaced = [...game.answer.letters.entries()].filter(
    ([place]) => !clues.some(({ marks }) => marks[place] === 'correct'),
  );
  const [place = 0] = unplaced.find(([, letter]) => !known.has(letter)) ?? unplaced[0] ?? [];
  return { kind: 'letter', place };
}
