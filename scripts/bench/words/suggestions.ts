// Reviews a fixed sample of games, and counts the obscure words among those that the solver names.
import { type Clue, markGuess } from '../../../src/engine/rules/marks.js';
import { english } from '../../../src/words/builtin/english.js';
import { reviewGame, type ReviewJob } from '../../../src/words/review/review-game.js';
import { readScowl } from '../../build/words/sources.js';

const RULES = { language: 'en', marking: 'counted', maxGuesses: 6 } as const;
/** A word is obscure if it is no answer, and SCOWL puts it past a small dictionary. */
const MAX_KNOWN_TIER = 35;

const answers = english.answers(5);
const tiers = readScowl('american');
let state = 1;
const pick = (words: readonly string[]): string =>
  words[(state = (state * 48271) % 0x7fffffff) % words.length] ?? '';
const mark = (guess: string, answer: string): Clue['marks'] =>
  markGuess(Array.from(guess), Array.from(answer), RULES.marking);

/** The player always guesses some answer that fits the clues. */
function playGame(hardMode: boolean): ReviewJob {
  const answer = pick(answers);
  const guesses: string[] = [];
  let left = answers;
  while (guesses.length < RULES.maxGuesses && !guesses.includes(answer)) {
    const guess = pick(left);
    guesses.push(guess);
    left = left.filter((word) => mark(guess, word).join() === mark(guess, answer).join());
  }
  return { ...RULES, hardMode, answer, guesses };
}

const isObscure = (word: string): boolean =>
  !answers.includes(word) && (tiers.get(word) ?? Infinity) > MAX_KNOWN_TIER;

const games = Array.from({ length: Number(process.argv[2] ?? 100) }, (_, n) =>
  playGame(n % 4 === 3),
);
const reviews = games.map((game) => ({ game, ...reviewGame(game) }));
const named = reviews.flatMap(({ game, turns, solution }) =>
  [...turns.map(({ best }) => best), ...solution.slice(1)].flatMap((word) =>
    word === undefined || word === game.answer || game.guesses.includes(word) ? [] : [word],
  ),
);
const obscure = named.filter(isObscure);
const solverTurns = reviews.reduce((sum, { solution }) => sum + solution.length, 0);
console.log(`obscure ${obscure.length} of ${named.length}: ${obscure.join(' ')}`);
console.log(`estimated ${reviews.filter(({ estimated }) => estimated).length} of ${games.length}`);
console.log(`solver's average ${(solverTurns / games.length).toFixed(2)}`);
