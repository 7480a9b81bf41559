// Reviews a finished game. It runs in a worker, so what it takes and returns is plain data.
import { type LetterRules, storedWord } from '../../engine/language/letters.js';
import type { Marking } from '../../engine/rules/marks.js';
import { analyseTurns, solveFor, type Turn } from '../../solver/review/analyse.js';
import { meanScore } from '../../solver/review/scores.js';
import { findOpening, readOpening, writeOpening } from './opening.js';
import { builtInOpening } from '../builtin/openings.js';
import { gatherWords, type WordSource } from './words.js';

const MAX_WORDS_LISTED = 6;

/** In the units of `Budget`. `npm run bench:review` shows what they come to in seconds. */
const WORK = {
  builtIn: { opening: 400e6, turns: 260e6, solution: 80e6 },
  server: { opening: 500e6, turns: 330e6, solution: 100e6 },
};

export interface ReviewJob {
  /** As written. */
  readonly answer: string;
  /** As typed. There may be none, and they may be outside the list. */
  readonly guesses: readonly string[];
  readonly language: string;
  /** By default, the current ones. */
  readonly letterRules?: LetterRules;
  readonly marking: Marking;
  readonly hardMode: boolean;
  readonly maxGuesses: number;
  /** Names no answer of the list but this game's own, and the words that were guessed. */
  readonly hideAnswers?: boolean;
  /**
   * Absent for the built-in list. `pages` has the answers of the game's length, and the guesses.
   * `opening` is what an earlier job for the same version and rules returned, if there was one.
   */
  readonly list?: (WordSource & { readonly opening: string | undefined }) | undefined;
}

export interface TurnReview {
  readonly before: number;
  /** 1 after the winning guess. */
  readonly after: number;
  /** As written, when few are left and the game went on. Offensive words are left out. */
  readonly left: readonly string[];
  /** 0 to 99, as is `luck`. */
  readonly skill: number;
  readonly luck: number;
  /**
   * What the solver would have played, as written; the player's own word where that is as good.
   * Undefined for a hidden answer.
   */
  readonly best: string | undefined;
}

export interface Review {
  readonly turns: readonly TurnReview[];
  /** Undefined with no guesses, as is `luck`. */
  readonly skill: number | undefined;
  readonly luck: number | undefined;
  /**
   * The solver's guesses for this answer, ending with it. There may be more than the game allows,
   * but no more than `MAX_SOLUTION`: one of that length may have been cut short.
   * A hidden answer is undefined.
   */
  readonly solution: readonly (string | undefined)[];
  /** The search was narrowed or sampled beyond its normal width. */
  readonly estimated: boolean;
  /** For a server's list: what is the same for every player, to store and pass back. */
  readonly opening: string | undefined;
}

/** With one word left there is no luck, so such turns count only if there are no others. */
function overallLuck(turns: readonly Turn[]): number | undefined {
  const open = turns.filter(({ before }) => before > 1);
  return meanScore((open.length > 0 ? open : turns).map(({ luck }) => luck));
}

export function reviewGame(job: ReviewJob): Review {
  const { language, letterRules, list, marking, hardMode, maxGuesses, hideAnswers = false } = job;
  const game = {
    answer: storedWord(job.answer, language, letterRules),
    guesses: job.guesses.map((guess) => storedWord(guess, language, letterRules)),
  };
  const rules = { length: game.answer.letters.length, marking, hardMode };
  const words = gatherWords({ rules, language, letterRules, list, game });
  const { adviser, start, indexOf, textOf } = words;
  const work = list ? WORK.server : WORK.builtIn;
  const stored = list ? list.opening : builtInOpening(rules);
  const opening = readOpening(stored, words) ?? findOpening(words, work.opening);

  const answer = indexOf(game.answer.key);
  const guesses = game.guesses.map(({ key }) => indexOf(key));
  const played = { start, opening, answer, guesses, maxGuesses };
  const turns = analyseTurns(adviser, played, work.turns);
  const solution = solveFor(adviser, played, work.solution);

  const mayShow = (word: number): boolean => word === answer || adviser.maySuggest(word);
  const isHidden = (word: number): boolean =>
    hideAnswers && word < start.candidates.length && word !== answer && !guesses.includes(word);
  const nameOf = (word: number): string | undefined => (isHidden(word) ? undefined : textOf(word));
  const mostListed = hideAnswers ? 0 : MAX_WORDS_LISTED;
  return {
    turns: turns.map(({ before, left, won, skill, luck, best }) => ({
      before,
      after: left.length,
      left: won || left.length > mostListed ? [] : [...left].filter(mayShow).map(textOf),
      skill,
      luck,
      best: nameOf(best),
    })),
    skill: meanScore(turns.map(({ skill }) => skill)),
    luck: overallLuck(turns),
    solution: solution.guesses.map(nameOf),
    estimated: solution.estimated || turns.some(({ estimated }) => estimated),
    opening: list && writeOpening(opening, words),
  };
}
