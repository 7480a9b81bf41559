// Plays every answer of a list through the engine, with the solver choosing the guesses.
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import {
  MAX_LETTERS,
  MIN_LETTERS,
  parseWord,
  storedWord,
  type Word,
} from '../../../src/engine/language/letters.js';
import { type Game, gameClues, gameStatus, playGuess } from '../../../src/engine/rules/game.js';
import { Budget } from '../../../src/solver/budget.js';
import { encodeWords } from '../../../src/solver/lexicon.js';
import { PatternTable } from '../../../src/solver/pattern-table.js';
import { PatternFinder } from '../../../src/solver/patterns.js';
import { Position } from '../../../src/solver/position.js';
import { Search } from '../../../src/solver/search.js';
import { BUILT_IN_LISTS } from '../../../src/words/builtin/lists.js';
import { loadDictionary } from '../../../src/words/builtin/openings.js';
import { rounded } from '../support/figures.js';

const USAGE =
  'Usage: npm run bench:solver -- (ANSWERS GUESSES | --list NAME --length N) [--hard] [--width N]';
const MAX_GUESSES = 6;
/** In hard mode a guess also decides which may follow. A count of groups does not show that. */
const WIDTH = { normal: 12, hard: 100 };
const DIGITS = { absent: 0, misplaced: 1, correct: 2 };

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

function readWords(file: string): Word[] {
  const lines = readFileSync(file, 'utf8').split('\n');
  return lines.flatMap((line) => parseWord(line.trim(), 'en') ?? []);
}

/** A built-in list's answers and guesses of one length, as its reviews have them. */
function readBuiltIn(name: string, length: number): [answers: Word[], guesses: Word[]] {
  const { language } = BUILT_IN_LISTS.find((list) => list.name === name) ?? fail(USAGE);
  if (!(length >= MIN_LETTERS && length <= MAX_LETTERS)) fail(USAGE);
  const { words, answerCount } = loadDictionary(length, language);
  const read = (stored: string): Word => storedWord(stored, language);
  return [words.slice(0, answerCount).map(read), words.slice(answerCount).map(read)];
}

function distinct(words: readonly Word[]): Word[] {
  return [...new Map(words.map((word) => [word.key, word])).values()];
}

const { values, positionals } = parseArgs({
  options: {
    hard: { type: 'boolean', default: false },
    width: { type: 'string' },
    list: { type: 'string' },
    length: { type: 'string' },
  },
  allowPositionals: true,
});
const width = Number(values.width ?? WIDTH[values.hard ? 'hard' : 'normal']);
if (!(width >= 1)) fail(USAGE);

const started = performance.now();
const [listed, others] = values.list
  ? readBuiltIn(values.list, Number(values.length))
  : [readWords(positionals[0] ?? fail(USAGE)), readWords(positionals[1] ?? fail(USAGE))];
const answers = distinct(listed);
const length = answers[0]?.letters.length ?? fail('There are no answers.');
const fits = (word: Word): boolean => word.letters.length === length;
if (!answers.every(fits)) fail('The answers must all be of one length.');
const words = distinct([...answers, ...others.filter(fits)]);

const rules = { length, marking: 'counted', hardMode: values.hard } as const;
const counts = { answers: answers.length, guesses: words.length, words: words.length };
const spell = (word: number): readonly string[] => words[word]?.letters ?? [];
const finder = new PatternFinder(encodeWords(spell, counts, rules));
const start = Position.start(finder);
const table = new PatternTable(finder);
const search = new Search(table, width, new Budget(Infinity));
// Some lists cannot always be solved in six.
const maxGuesses = search.solve(start, MAX_GUESSES).cost < Infinity ? MAX_GUESSES : Infinity;

/** The solver sees only the engine's marks, never the answer. */
function play(answer: Word): Game {
  let game: Game = { ...rules, answer, maxGuesses, guesses: [], gaveUp: false, hinted: false };
  let position = start;
  while (gameStatus(game) === 'open') {
    const { guess = -1 } = search.solve(position, maxGuesses - game.guesses.length);
    const result = playGuess(game, words[guess] ?? fail('The solver has no guess.'), true);
    if (result.kind !== 'played') fail(`The engine refused a guess: ${result.kind}.`);
    game = result.game;
    const marks = gameClues(game).at(-1)?.marks ?? [];
    const pattern = marks.reduceRight((sum, mark) => sum * 3 + DIGITS[mark], 0);
    position = position.narrowTo(position.groups(guess).get(pattern) ?? [], guess, pattern);
  }
  return gameStatus(game) === 'won' ? game : fail(`The solver missed ${answer.text}.`);
}

const games = answers.map(play);
const total = games.reduce((sum, { guesses }) => sum + guesses.length, 0);
console.log(`average ${(total / games.length).toFixed(4)}`);
console.log(`total ${total} guesses for ${games.length} answers`);
console.log(`worst ${games.reduce((most, { guesses }) => Math.max(most, guesses.length), 0)}`);
console.log(`time ${rounded((performance.now() - started) / 1000)} s`);
console.log(`memory ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`);
console.log(`opener ${games[0]?.guesses[0]?.text ?? ''}`);
