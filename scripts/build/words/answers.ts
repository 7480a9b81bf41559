// Chooses the answers: the commonest uninflected words, less those in data/answers-struck.txt.
import { MAX_LETTERS, MIN_LETTERS } from '../../../src/engine/language/letters.js';
import { findLemma, isIrregular } from './inflections.js';
import { readCuratedWords, type Tiers } from './sources.js';
import type { WordNet } from './wordnet.js';

const MAX_TIER = 40;
/** The default length is played most, so all its candidates become answers. */
export const MAIN_LENGTH = 5;
const CANDIDATES_PER_OTHER_LENGTH = 600;

function isInflected(word: string, wordNet: WordNet): boolean {
  if (isIrregular(word) || /[^isu]s$|..[^e]ed$/.test(word)) return true;
  const lemma = findLemma(word, wordNet);
  if (lemma === undefined) return false;
  // A "cleaner" is a thing in its own right, and "cleanest" is not.
  const isNoun = wordNet.senses(word).some((sense) => sense.part === 'noun' && !sense.isName);
  return !(isNoun && /e(r|st)$/.test(word));
}

/** Adverbs in -ly would crowd the longer lists and give two letters away. */
function isLongAdverb(word: string, wordNet: WordNet): boolean {
  const isAdverb = wordNet.senses(word).every((sense) => sense.part === 'adv');
  return isAdverb && word.length > MAIN_LENGTH && word.endsWith('ly');
}

function isCandidate(word: string, wordNet: WordNet): boolean {
  return (
    wordNet.senses(word).some((sense) => !sense.isName && !sense.isAbusive) &&
    !isInflected(word, wordNet) &&
    !isLongAdverb(word, wordNet)
  );
}

/**
 * Scores common words lower. Ten SCOWL tiers weigh about as much as a threefold difference in use.
 */
function rarity(word: string, tier: number, wordNet: WordNet): number {
  const tags = wordNet.senses(word).reduce((sum, sense) => sum + sense.tags, 0);
  return tier / 10 - Math.log1p(wordNet.uses(word) + tags);
}

export function chooseAnswers(
  american: Tiers,
  wordNet: WordNet,
  offensive: ReadonlySet<string>,
): Set<string> {
  const ranked = [...american]
    .filter(([word, tier]) => tier <= MAX_TIER && isCandidate(word, wordNet))
    .map(([word, tier]) => ({ word, rarity: rarity(word, tier, wordNet) }))
    .sort((a, b) => a.rarity - b.rarity || (a.word < b.word ? -1 : 1))
    .map(({ word }) => word);

  const chosen = [...readCuratedWords('answers-added.txt')];
  for (let length = MIN_LETTERS; length <= MAX_LETTERS; length++) {
    const words = ranked.filter((word) => word.length === length);
    chosen.push(...(length === MAIN_LENGTH ? words : words.slice(0, CANDIDATES_PER_OTHER_LENGTH)));
  }
  // Words are struck out after the cut, so that striking one never lets in an unreviewed one.
  const struck = readCuratedWords('answers-struck.txt');
  return new Set(chosen.filter((word) => !struck.has(word) && !offensive.has(word)));
}
