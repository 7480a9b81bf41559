import { FixableError } from '../../src/app/core/fixable-error.js';
import { isBySound, plainWord } from '../../src/engine/language/sounds.js';
import { BUILT_IN_WORDS } from '../../src/words/builtin/dictionaries.js';
import { BUILT_IN_LISTS, builtInListNamed } from '../../src/words/builtin/lists.js';

export interface WordsOptions {
  /** A number of tiles, or 0 for any. */
  readonly length: number;
  readonly guesses?: boolean;
}

export function printWords(name: string, { length, guesses }: WordsOptions): void {
  const list = builtInListNamed(name);
  if (!list) {
    const names = BUILT_IN_LISTS.map((each) => each.name).join(', ');
    throw new FixableError(`There is no built-in list called "${name}". Choose from: ${names}.`);
  }
  const words = guesses
    ? list.guesses(BUILT_IN_WORDS, length)
    : list.answers(BUILT_IN_WORDS, length).map(plainWord);
  if (words.length === 0) {
    const [kind, tiles] = [guesses ? 'guesses' : 'answers', isBySound(list) ? 'sounds' : 'letters'];
    const range = !guesses && list.lengths;
    const choice = range ? `a --length from ${range.min} to ${range.max}` : 'another --length';
    throw new FixableError(
      `${list.name} has no ${kind} of ${length} ${tiles}. Give ${choice}, or leave it out for all.`,
    );
  }
  console.log(words.join('\n'));
}
