// Chooses the answers by sound, from reviewed words only: the answers of `english`, and a few more.
import { MAX_LETTERS, MIN_LETTERS, type Word } from '../../../src/engine/language/letters.js';
import { readBuiltWords, readCuratedWords } from '../words/sources.js';
import type { Pronunciations } from './pronunciations.js';

/** A length with fewer answers would soon repeat itself, so it gets none. */
const MIN_ANSWERS_OF_A_LENGTH = 100;

/** `pronunciations` must have the commonest words first, as the first of two homophones is kept. */
export function chooseSoundAnswers(pronunciations: Pronunciations): Word[] {
  const candidates = new Set([
    ...readBuiltWords('answers'),
    ...readCuratedWords('sound-answers-added.txt'),
  ]);
  // A board shows the sounds, so a harmless word that sounds like an offensive one is left out.
  const taken = new Set(
    [...readBuiltWords('offensive')].flatMap(
      (word) => pronunciations.get(word)?.map(({ key }) => key) ?? [],
    ),
  );
  const answers: Word[] = [];
  for (const [word, [only, another]] of pronunciations) {
    if (!only || another || !candidates.has(word) || taken.has(only.key)) continue;
    taken.add(only.key);
    answers.push(only);
  }

  const kept: Word[] = [];
  for (let length = MIN_LETTERS; length <= MAX_LETTERS; length++) {
    const ofLength = answers.filter(({ letters }) => letters.length === length);
    if (ofLength.length >= MIN_ANSWERS_OF_A_LENGTH) kept.push(...ofLength);
  }
  return kept;
}
