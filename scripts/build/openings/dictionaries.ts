// Divides the guess dictionary by length, and by how well its words are known.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Dictionary } from '../../../src/words/builtin/openings.js';
import { ROOT, readScowl } from '../words/sources.js';

/** The SCOWL tier of a small dictionary. */
const MAX_FAMILIAR_TIER = 35;

function builtWords(name: string): string[] {
  const file = path.join(ROOT, 'dist', 'data', `english-${name}.txt`);
  return readFileSync(file, 'utf8').trimEnd().split('\n');
}

export function dictionariesByLength(): Map<number, Dictionary> {
  const tiers = readScowl('american');
  const answers = new Set(builtWords('answers'));
  const offensive = new Set(builtWords('offensive'));
  const dictionaries = new Map<number, Record<keyof Dictionary, string[]>>();
  for (const word of builtWords('guesses')) {
    const parts = dictionaries.get(word.length) ?? { answers: [], familiar: [], obscure: [] };
    dictionaries.set(word.length, parts);
    const isFamiliar = (tiers.get(word) ?? Infinity) <= MAX_FAMILIAR_TIER;
    if (answers.has(word)) parts.answers.push(word);
    else if (!offensive.has(word)) parts[isFamiliar ? 'familiar' : 'obscure'].push(word);
  }
  return dictionaries;
}
