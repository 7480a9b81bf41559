// The games that bench:review times: usual ones, and the slowest that we know of.
import { loadDictionary } from '../../../src/words/builtin/openings.js';
import { arrangeWords } from '../../../src/words/edit/arrange.js';
import type { ReviewJob } from '../../../src/words/review/review-game.js';

const LATIN = Array.from('abcdefghijklmnopqrstuvwxyz');
const HINDI = Array.from('कखगचजटडतदनपबमयरलवसह').flatMap((base) => [base, `${base}ा`, `${base}ि`]);
const CHINESE = Array.from({ length: 3000 }, (_, n) => String.fromCodePoint(0x4e00 + n));
const RULES = { language: 'en', marking: 'counted', hardMode: false, maxGuesses: 10 } as const;
const TERRIBLE = 'qajaq xylyl immix fuzzy jujus whizz civic puppy mummy queue';

function builtIn(answer: string, guesses: string, rules: Partial<ReviewJob> = {}): ReviewJob {
  return { ...RULES, answer, guesses: guesses.split(' '), ...rules };
}

function randomWords(count: number, length: number, letters: readonly string[]): string[] {
  let state = 1;
  const letter = (): string =>
    letters[(state = (state * 48271) % 0x7fffffff) % letters.length] ?? '';
  const words = new Set<string>();
  while (words.size < count) words.add(Array.from({ length }, letter).join(''));
  return [...words];
}

/** Each of the game's ten guesses repeats one letter, which rules out the fewest words. */
function customList(
  words: string[],
  length: number,
  letters: string[],
  language = 'en',
): ReviewJob {
  const { pages } = arrangeWords({ answers: words, guesses: [] }, language);
  const wasted = letters.slice(-10).reverse();
  const accept = language === 'en' ? 'dictionary' : 'anything';
  return {
    ...RULES,
    language,
    answer: words.find((word) => wasted.every((letter) => !word.includes(letter))) ?? '',
    guesses: wasted.map((letter) => letter.repeat(length)),
    list: { pages, accept, opening: undefined },
  };
}

function randomList(count: number, length: number, letters = LATIN, language = 'en'): ReviewJob {
  return customList(randomWords(count, length, letters), length, letters, language);
}

export const CASES: Readonly<Record<string, () => ReviewJob>> = {
  'built-in, usual game': () => builtIn('those', 'crane moist those'),
  'built-in, weak opener': () => builtIn('watch', 'adieu story match patch watch'),
  'built-in, ten terrible guesses': () => builtIn('stone', TERRIBLE),
  'built-in, usual game in hard mode': () =>
    builtIn('those', 'crane spoke those', { hardMode: true }),
  'built-in, terrible guesses in hard mode': () =>
    builtIn('stone', 'qajaq xylyl immix stone', { hardMode: true }),
  'built-in, 3 letters': () => builtIn('cat', 'zzz pup bib hat cat'),
  'built-in, 4 letters, lenient': () => builtIn('tale', 'fuzz mump tale', { marking: 'lenient' }),
  'built-in, 6 letters': () => builtIn('garden', 'stream ranked garden'),
  'built-in, 8 letters': () => builtIn(loadDictionary(8).words[0] ?? '', 'relation'),
  'built-in, 12 letters': () => builtIn(loadDictionary(12).words[0] ?? '', 'hippopotamus'),
  'own, 2,500 of 5 letters': () => randomList(2500, 5),
  'own, 5,500 of 3 letters': () => randomList(5500, 3),
  'own, 38,000 English of 8 letters': () => {
    const { words, answerCount } = loadDictionary(8);
    return customList(words.slice(answerCount, answerCount + 38_000), 8, LATIN);
  },
  'own, 300,000 of 4 letters': () => randomList(300_000, 4),
  'own, 300,000 of 12 letters': () => randomList(300_000, 12),
  'own, 300,000 of 12, hard mode': () => ({ ...randomList(300_000, 12), hardMode: true }),
  'own, 300,000 Hindi of 12 letters': () => randomList(300_000, 12, HINDI, 'hi'),
  'own, 300,000 Chinese of 3 letters': () => randomList(300_000, 3, CHINESE, 'zh'),
};
