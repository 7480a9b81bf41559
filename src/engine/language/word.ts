/** A word, split into tiles. Where the tiles are sounds, those take the place of its letters. */
export interface Word {
  /** The word as it was written or typed. */
  readonly text: string;
  /** The folded letters, one for each tile. Letters match when they are equal. */
  readonly letters: readonly string[];
  /** The same letters in lower case, with the accents and forms that they were written with. */
  readonly written: readonly string[];
  /** Words match when their keys are equal. */
  readonly key: string;
}
