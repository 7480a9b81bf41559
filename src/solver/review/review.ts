// Turns the analysis of a game into the words and scores that its player is shown.
import type { Adviser } from '../advise.js';
import type { Position } from '../position.js';
import { analyseTurns, playAsSolver, type PlayedGame, type Turn } from './analyse.js';
import { meanScore } from './scores.js';

const MAX_WORDS_LISTED = 6;

/** A game's words as the solver numbers them, and the way between numbers and text. */
export interface ReviewWords {
  readonly adviser: Adviser;
  /** The position before the first guess. */
  readonly start: Position;
  /** Returns -1 if no word has the key. */
  readonly indexOf: (key: string) => number;
  readonly keyAt: (word: number) => string;
  readonly textAt: (word: number) => string;
}

interface TurnReview {
  /** How many candidates there were before and after the guess. A win leaves 1. */
  readonly before: number;
  readonly after: number;
  /** The candidates left, if they are few and the game went on. Offensive words are left out. */
  readonly left: readonly string[];
  /** Skill and luck run from 0 to 99. */
  readonly skill: number;
  readonly luck: number;
  /** The solver's choice, or the player's word if that is as good. Undefined for a hidden answer. */
  readonly best: string | undefined;
}

export interface GameReview {
  readonly turns: readonly TurnReview[];
  /** Skill and luck are undefined for a game with no guesses. */
  readonly skill: number | undefined;
  readonly luck: number | undefined;
  /** The guesses from `playAsSolver`, with undefined in place of each hidden answer. */
  readonly solution: readonly (string | undefined)[];
  /** True if any search was narrower than normal, or was replaced by an estimate. */
  readonly estimated: boolean;
}

/** With one candidate there is no luck, so such turns count only if there are no others. */
function overallLuck(turns: readonly Turn[]): number | undefined {
  const open = turns.filter(({ before }) => before > 1);
  return meanScore((open.length > 0 ? open : turns).map(({ luck }) => luck));
}

/** With `hideAnswers`, the review names no answer of the list that was not in this game. */
export function buildReview(
  { adviser, start, textAt }: ReviewWords,
  game: PlayedGame,
  work: { readonly turns: number; readonly solution: number },
  hideAnswers: boolean,
): GameReview {
  const { answer, guesses } = game;
  const turns = analyseTurns(adviser, game, work.turns);
  const solution = playAsSolver(adviser, game, work.solution);

  const mayShow = (word: number): boolean => word === answer || adviser.maySuggest(word);
  const isHidden = (word: number): boolean =>
    hideAnswers && word < start.candidates.length && word !== answer && !guesses.includes(word);
  const show = (word: number): string | undefined => (isHidden(word) ? undefined : textAt(word));
  const mostListed = hideAnswers ? 0 : MAX_WORDS_LISTED;
  return {
    turns: turns.map(({ before, left, won, skill, luck, best }) => ({
      before,
      after: left.length,
      left: won || left.length > mostListed ? [] : [...left].filter(mayShow).map(textAt),
      skill,
      luck,
      best: show(best),
    })),
    skill: meanScore(turns.map(({ skill }) => skill)),
    luck: overallLuck(turns),
    solution: solution.guesses.map(show),
    estimated: solution.estimated || turns.some(({ estimated }) => estimated),
  };
}
