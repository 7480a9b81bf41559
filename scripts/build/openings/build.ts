// Writes what reviews of the built-in lists share: the English words by length, and the best first guesses.
import { ENGLISH_SOUNDS } from '../../../src/engine/language/sounds.js';
import type { Rules } from '../../../src/solver/lexicon.js';
import { findOpening, writeOpening } from '../../../src/solver/review/opening.js';
import { WORD_LANGUAGES } from '../../../src/words/builtin/word-languages.js';
import { dictionaryFile, rulesKey } from '../../../src/words/builtin/openings.js';
import { gatherWords } from '../../../src/words/review/words.js';
import { writeData } from '../words/sources.js';
import { arrangeEnglish } from './dictionaries.js';

/** The most played rules, with the work to spend on each. A review finds other openings itself. */
const PLANS: readonly (Rules & { readonly work: number; readonly language?: string })[] = [
  { length: 5, marking: 'counted', hardMode: false, work: 3e9 },
  { length: 5, marking: 'counted', hardMode: true, work: 2e9 },
  { length: 5, marking: 'lenient', hardMode: false, work: 1e9 },
  { length: 5, marking: 'lenient', hardMode: true, work: 1e9 },
  { length: 3, marking: 'counted', hardMode: false, work: 1e9 },
  { length: 4, marking: 'counted', hardMode: false, work: 1e9 },
  { length: 6, marking: 'counted', hardMode: false, work: 1e9 },
  { length: 7, marking: 'counted', hardMode: false, work: 1e9 },
  { length: 5, marking: 'counted', hardMode: false, work: 1e9, language: ENGLISH_SOUNDS },
  ...WORD_LANGUAGES.map(({ tag }) => ({
    length: 5,
    marking: 'counted' as const,
    hardMode: false,
    work: 1e8,
    language: tag,
  })),
];

for (const [length, dictionary] of arrangeEnglish()) {
  writeData(dictionaryFile(length, 'en'), JSON.stringify(dictionary));
}

const openings = PLANS.map(({ work, language = 'en', ...rules }) => {
  const words = gatherWords({ rules, language });
  return [rulesKey(rules, language), writeOpening(findOpening(words, work), words)];
});
writeData('review-openings.json', JSON.stringify(Object.fromEntries(openings), null, 2));
