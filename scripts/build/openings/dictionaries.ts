// Divides the guess dictionary by length, and by how well its words are known.
import type { Dictionary } from '../../../src/words/builtin/openings.js';
import { readBuiltWords, readScowl } from '../words/sources.js';

/** Words up to this SCOWL tier would be in a small dictionary. */
export const MAX_FAMILIAR_TIER = 35;

export function dictionariesByLength(): Map<number, Dictionary> {
  const tiers = readScowl('american');
  const answers = readBuiltWords('answers');
  const offensive = readBuiltWords('offensive');
  const dictionaries = new Map<number, Record<keyof Dictionary, string[]>>();
  for (const word of readBuiltWords('guesses')) {
    const parts = dictionaries.get(word.length) ?? { answers: [], familiar: [], obscure: [] };
    dictionaries.set(word.length, parts);
    const isFamiliar = (tiers.get(word) ?? Infinity) <= MAX_FAMILIAR_TIER;
    if (answers.has(word)) parts.answers.push(word);
    else if (!offensive.has(word)) parts[isFamiliar ? 'familiar' : 'obscure'].push(word);
  }
  return dictionaries;
}
