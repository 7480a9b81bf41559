// What is known at one point of a game, and how a guess divides it.
import { type Demands, demandsOf, obeys } from './demands.js';
import { firstWords } from './lexicon.js';
import type { Marker, Pattern } from './marker.js';

export class Position {
  private filtered: Int32Array | undefined;

  private constructor(
    readonly marker: Marker,
    /** The answers that fit every clue, in ascending order. */
    readonly candidates: Int32Array,
    /** The guesses that were allowed a turn ago. */
    readonly inherited: Int32Array,
    private readonly demands: Demands | undefined,
  ) {}

  static start(marker: Marker): Position {
    const { answerCount, guessCount } = marker.lexicon;
    return new Position(marker, firstWords(answerCount), firstWords(guessCount), undefined);
  }

  /** The guesses that may be played, in ascending order. Most positions are solved without them. */
  get allowed(): Int32Array {
    const { demands, inherited, marker } = this;
    if (!demands) return inherited;
    return (this.filtered ??= inherited.filter((word) => obeys(marker.lexicon, word, demands)));
  }

  /** Equal for positions that play the same, however they were reached. */
  get key(): string {
    const { candidates, demands } = this;
    return candidates.join() + (demands ? `/${demands.fixed.join()}/${demands.used.join()}` : '');
  }

  /** The candidates under each pattern that the guess could get, the win included. */
  groups(guess: number): Map<Pattern, number[]> {
    const groups = new Map<Pattern, number[]>();
    const patterns = this.marker.mark(guess, this.candidates);
    for (let n = 0; n < patterns.length; n++) {
      const [pattern, candidate] = [patterns[n] ?? 0, this.candidates[n] ?? 0];
      const group = groups.get(pattern);
      if (group) group.push(candidate);
      else groups.set(pattern, [candidate]);
    }
    return groups;
  }

  /** `group` is the entry of `groups(guess)` for that pattern. */
  narrowTo(group: ArrayLike<number>, guess: number, pattern: Pattern): Position {
    const { lexicon } = this.marker;
    const demands = lexicon.hardMode ? demandsOf(lexicon, guess, pattern) : undefined;
    return new Position(this.marker, new Int32Array(group), this.allowed, demands);
  }

  after(guess: number, answer: number): Position {
    const pattern = this.marker.markOne(guess, answer);
    const patterns = this.marker.mark(guess, this.candidates);
    const group = this.candidates.filter((_, n) => patterns[n] === pattern);
    return this.narrowTo(group, guess, pattern);
  }
}
