// Marks one guess against many answers, with bit masks in place of `markGuess`'s arrays.
import type { Lexicon } from './lexicon.js';

/** A row of marks in base 3, first place lowest: 0 absent, 1 misplaced, 2 correct. */
export type Pattern = number;

export class PatternFinder {
  readonly patternCount: number;
  /** Every letter correct. */
  readonly win: Pattern;
  /** For each letter, the places where the guess being marked has it. */
  private readonly placesByLetter: Int32Array;
  /** For each set of places, the number with a 1 at those places in base 3. */
  private readonly ternary: Int32Array;

  constructor(readonly lexicon: Lexicon) {
    this.patternCount = 3 ** lexicon.length;
    this.win = this.patternCount - 1;
    this.placesByLetter = new Int32Array(lexicon.alphabetSize);
    this.ternary = new Int32Array(2 ** lexicon.length).map((_, places) =>
      parseInt(places.toString(2), 3),
    );
  }

  /** The pattern for each answer, written to `patterns` if given. */
  findAll(
    guess: number,
    answers: Int32Array,
    patterns: Int32Array = new Int32Array(answers.length),
  ): Int32Array {
    const { placesByLetter, ternary } = this;
    const { letters, length, marking } = this.lexicon;
    let repeats = false;
    for (let place = 0; place < length; place++) {
      const letter = letters[guess * length + place] ?? 0;
      if (placesByLetter[letter]) repeats = true;
      placesByLetter[letter] = (placesByLetter[letter] ?? 0) | (1 << place);
    }
    // Spending letters matters only to a guess that repeats one.
    const spends = repeats && marking === 'counted';

    for (let n = 0; n < answers.length; n++) {
      const start = (answers[n] ?? 0) * length;
      let correct = 0;
      let shown = 0;
      for (let place = 0; place < length; place++) {
        const places = placesByLetter[letters[start + place] ?? 0] ?? 0;
        correct |= places & (1 << place);
        shown |= places;
      }
      if (spends) {
        shown = correct;
        for (let place = 0; place < length; place++) {
          // No bits where this letter was spent on a correct place, and all bits elsewhere.
          const unspent = ((correct >> place) & 1) - 1;
          const open = (placesByLetter[letters[start + place] ?? 0] ?? 0) & ~shown & unspent;
          shown |= open & -open;
        }
      }
      patterns[n] = (ternary[correct] ?? 0) + (ternary[shown] ?? 0);
    }

    for (let place = 0; place < length; place++)
      placesByLetter[letters[guess * length + place] ?? 0] = 0;
    return patterns;
  }

  findOne(guess: number, answer: number): Pattern {
    return this.findAll(guess, Int32Array.of(answer))[0] ?? 0;
  }
}
