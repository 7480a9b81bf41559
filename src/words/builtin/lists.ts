// The lists that come with Wordz. A channel names one by its id, as it does a server's own.
import { languageAlphabet } from '../../engine/language/alphabets.js';
import { ENGLISH_SOUNDS, SOUNDS } from '../../engine/language/sounds.js';
import type { English } from './english.js';

export interface BuiltInList {
  /** It holds a colon, so it cannot clash with the id of a server's list. */
  readonly id: string;
  readonly name: string;
  readonly language: string;
  /** The length of its answers in a channel whose admin has given none. */
  readonly length: number;
  /** The tiles to offer on the keyboard, in order. */
  readonly alphabet: readonly string[];
  /** The answers of one length, or of every length for 0, each as a puzzle stores it. */
  answers(words: English, length: number): readonly string[];
}

export const DEFAULT_LIST: BuiltInList = {
  id: 'builtin:english',
  name: 'english',
  language: 'en',
  length: 5,
  alphabet: languageAlphabet('en'),
  answers: (words, length) => words.answers(length),
};

const SOUNDS_LIST: BuiltInList = {
  id: 'builtin:english-sounds',
  name: 'english-sounds',
  language: ENGLISH_SOUNDS,
  length: 5,
  alphabet: SOUNDS,
  answers: (words, length) => words.sounds.answers(length),
};

export const BUILT_IN_LISTS: readonly BuiltInList[] = [DEFAULT_LIST, SOUNDS_LIST];

/** Returns undefined for the id of a server's own list. */
export function findBuiltInList(listId: string): BuiltInList | undefined {
  return BUILT_IN_LISTS.find(({ id }) => id === listId);
}
