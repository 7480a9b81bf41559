// Chooses the words that the model knows, and which of them it may offer.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { FLAG } from '../../src/sound/model.js';
import { lemmaOf } from '../words/inflections.js';
import { curatedWords, packageFile, ROOT, scowl } from '../words/sources.js';
import { chooseVocabulary } from '../words/vocabulary.js';
import { readWordNet, type WordNet } from '../words/wordnet.js';
import type { Dictionary } from './dictionary.js';

const NAME_TIER = 60;
const RAREST_TIER = 70;
const MIN_NAME_LETTERS = 4;

export interface ChosenWord {
  readonly word: string;
  readonly flags: number;
  readonly tier: number;
  readonly uses: number;
  readonly lemma: string;
}

function builtList(name: string): Set<string> {
  const file = path.join(ROOT, 'dist', 'data', `english-${name}.txt`);
  return new Set(readFileSync(file, 'utf8').trimEnd().split('\n'));
}

/** Capitalised words in lower case, and whether each has a plural. */
function capitalised(): Map<string, boolean> {
  const lines = packageFile('dictionary-en/index.dic').matchAll(/^([A-Z][a-z]+)(?:\/(\w+))?$/gm);
  return new Map(
    Array.from(lines, ([, word = '', forms = '']) => [word.toLowerCase(), forms.includes('S')]),
  );
}

/** Places, languages, days and the like. Surnames would clog every list. */
function isOfferedName(word: string, wordNet: WordNet): boolean {
  const senses = wordNet.senses(word);
  return (
    word.length >= MIN_NAME_LETTERS &&
    senses.some((sense) => !sense.isIndividual) &&
    !senses.some((sense) => sense.isAbusive)
  );
}

/** In alphabetical order. */
export function chooseWords(dictionary: Dictionary): ChosenWord[] {
  const wordNet = readWordNet();
  const american = scowl('american');
  const offensive = builtList('offensive');
  const answers = builtList('answers');
  const barred = new Set([...offensive, ...curatedWords('vocabulary-struck.txt')]);
  const chosen = new Map<string, ChosenWord>();
  const add = (word: string, tier: number, flags: number): void => {
    if (chosen.has(word)) return;
    const lemma = lemmaOf(word, wordNet) ?? word;
    if (lemma !== word && wordNet.senses(word).length === 0) flags |= FLAG.inflected;
    if (!dictionary.has(word)) flags |= FLAG.guessed;
    if (answers.has(word)) flags |= FLAG.answer;
    if (barred.has(word)) flags &= ~FLAG.offered;
    chosen.set(word, { word, flags, tier, uses: wordNet.uses(word), lemma });
  };

  for (const [word, tier] of chooseVocabulary(american, scowl('british'), offensive)) {
    const dialect = (american.get(word) ?? Infinity) > tier ? FLAG.british : 0;
    add(word, tier, FLAG.offered | FLAG.ordinary | FLAG.real | dialect);
  }
  const names = capitalised();
  for (const [word, hasPlural] of names) {
    if (barred.has(word) || !isOfferedName(word, wordNet)) continue;
    add(word, NAME_TIER, FLAG.offered | FLAG.real | FLAG.name);
    if (hasPlural && dictionary.has(`${word}s`))
      add(`${word}s`, NAME_TIER, FLAG.offered | FLAG.name);
  }

  // The rest are never offered, but are said as the dictionary says when they are asked about.
  for (const word of [...barred, ...answers]) {
    if (dictionary.has(word)) add(word, RAREST_TIER, FLAG.real);
  }
  for (const word of [...american.keys(), ...names.keys()]) {
    if (dictionary.has(word)) add(word, RAREST_TIER, 0);
  }
  return [...chosen.keys()].sort().flatMap((word) => chosen.get(word) ?? []);
}
