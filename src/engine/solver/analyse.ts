// Goes through a finished game turn by turn, and plays the same answer as the solver would.
import { type Advice, advise, type Adviser, isEstimate } from './advise.js';
import { Budget } from './budget.js';
import type { Position } from './position.js';
import { luckOf, skillOf, TOP_SCORE } from './scores.js';

/** A turn may use this share of the work left, so its result cannot depend on later turns. */
const TURN_SHARE = 0.6;
/** Words that share few letters can take hundreds of guesses. The solver then skips to the answer. */
export const MAX_SOLUTION = 15;

export interface Played {
  readonly start: Position;
  /** The advice for `start`. */
  readonly opening: Advice;
  readonly answer: number;
  readonly guesses: readonly number[];
  readonly maxGuesses: number;
}

export interface Turn {
  readonly before: number;
  readonly left: Int32Array;
  readonly won: boolean;
  readonly skill: number;
  readonly luck: number;
  readonly best: number;
  readonly estimated: boolean;
}

type Verdict = Pick<Turn, 'skill' | 'best' | 'estimated'>;

function verdictOf(advice: Advice, guess: number, adviser: Adviser, answer: number): Verdict {
  const { best, suggestion, played = best } = advice;
  const asGood = adviser.maySuggest(guess) && played <= (suggestion?.expected ?? best);
  return {
    skill: skillOf(played, best),
    best: asGood ? guess : (suggestion?.guess ?? answer),
    estimated: isEstimate(advice),
  };
}

/** With one word or one turn left there is nothing to learn: any candidate is best. */
function finalVerdict(
  { candidates }: Position,
  guess: number,
  { maySuggest }: Adviser,
  answer: number,
): Verdict {
  const possible = candidates.includes(guess);
  const own = possible && (guess === answer || maySuggest(guess));
  return {
    skill: possible ? TOP_SCORE : 0,
    best: own ? guess : (candidates.find(maySuggest) ?? answer),
    estimated: false,
  };
}

export function analyseTurns(adviser: Adviser, game: Played, work: number): Turn[] {
  const { answer } = game;
  let position = game.start;
  let workLeft = work;
  return game.guesses.map((guess, turn) => {
    const here = position;
    const before = here.candidates.length;
    const budget = new Budget(workLeft * TURN_SHARE);
    const known = turn === 0 ? game.opening : undefined;
    const question = { position: here, budget, played: guess, known };
    const verdict =
      before === 1 || turn === game.maxGuesses - 1
        ? finalVerdict(here, guess, adviser, answer)
        : verdictOf(advise(adviser, question), guess, adviser, answer);
    workLeft -= budget.spent;
    position = here.after(guess, answer);
    const luck = luckOf(here, guess, answer);
    return { ...verdict, before, left: position.candidates, won: guess === answer, luck };
  });
}

/** The solver's guesses, ending with the answer. They do not depend on the player's. */
export function solveFor(
  adviser: Adviser,
  { start, opening, answer, maxGuesses }: Played,
  work: number,
): { readonly guesses: number[]; readonly estimated: boolean } {
  const guesses: number[] = [];
  let position = start;
  let workLeft = work;
  let estimated = false;

  const ask = (turns: number): Advice => {
    const budget = new Budget(workLeft * TURN_SHARE);
    const advice = advise(adviser, { position, budget, turns });
    workLeft -= budget.spent;
    // Where nothing is sure to win in time, it plays for the fewest guesses.
    return advice.suggestion || turns === Infinity ? advice : ask(Infinity);
  };

  while (guesses.at(-1) !== answer) {
    let guess = answer;
    if (position.candidates.length > 1 && guesses.length === MAX_SOLUTION - 1) {
      estimated = true;
    } else if (position.candidates.length > 1) {
      const advice = guesses.length === 0 ? opening : ask(maxGuesses - guesses.length);
      estimated ||= isEstimate(advice);
      guess = advice.suggestion?.guess ?? answer;
    }
    guesses.push(guess);
    position = position.after(guess, answer);
  }
  return { guesses, estimated };
}
