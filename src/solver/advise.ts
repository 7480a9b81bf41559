// Finds the best guess at a position, and rates the player's, as well as a budget of work allows.
import { type Budget, BudgetExceeded } from './budget.js';
import { estimate, shortlistGuesses, type ValuedGuess } from './estimate.js';
import type { PatternTable } from './pattern-table.js';
import type { Position } from './position.js';
import { Search } from './search.js';

/** A search's width is how many guesses it tries at each position. Less gives only estimates. */
const NORMAL_WIDTH = 3;
const FULL_WIDTH = 10;
/** The full width is tried only if the normal one took under this share of the budget. */
const ROOM_TO_WIDEN = 0.2;
/** A familiar word is suggested if it takes at most this many more guesses than the best. */
const NEARLY_AS_GOOD = 0.02;

/** What the solver needs to know about a word list in order to suggest guesses from it. */
export interface Adviser {
  readonly table: PatternTable;
  /** The words before this index are familiar: answers and common words. */
  readonly familiarCount: number;
  readonly maySuggest: (word: number) => boolean;
}

export interface Advice {
  /** How many guesses the game takes on average from here, starting with the best one found. */
  readonly best: number;
  /** Absent if every good guess is one that may not be suggested. */
  readonly suggestion: ValuedGuess | undefined;
  /** The same average, starting with the player's guess, if one was given. */
  readonly played: number | undefined;
  /** How many guesses were tried at each position; 0 if there was no search. */
  readonly width: number;
}

export interface Question {
  readonly position: Position;
  readonly budget: Budget;
  readonly played?: number | undefined;
  /** Earlier advice for this position, which saves finding the best guess again. */
  readonly known?: Advice | undefined;
  /** Advise only guesses that are sure to win within this many turns. */
  readonly turns?: number;
}

export function isEstimate({ width }: Advice): boolean {
  return width < NORMAL_WIDTH;
}

/** Picks the guess to suggest, preferring a familiar word that is nearly as good as the best. */
function chooseSuggestion(
  adviser: Adviser,
  valued: ValuedGuess[],
): Pick<Advice, 'best' | 'suggestion'> {
  valued.sort((a, b) => a.expected - b.expected || a.guess - b.guess);
  const best = valued[0]?.expected ?? Infinity;
  const suggestible = valued.filter(({ guess }) => adviser.maySuggest(guess));
  const familiar = suggestible.find(
    ({ guess, expected }) => guess < adviser.familiarCount && expected <= best + NEARLY_AS_GOOD,
  );
  return { best, suggestion: familiar ?? suggestible[0] };
}

function familiarGuesses({ familiarCount }: Adviser, { allowed }: Position): Int32Array {
  return allowed.filter((word) => word < familiarCount);
}

function adviseByEstimate(adviser: Adviser, { position, played, known }: Question): Advice {
  const contenders = known?.suggestion
    ? [known.suggestion.guess]
    : [
        ...shortlistGuesses(position, position.allowed),
        ...shortlistGuesses(position, familiarGuesses(adviser, position)),
      ];
  const valued = estimate(position, played === undefined ? contenders : [...contenders, played]);
  const own = played === undefined ? undefined : valued.pop();
  return { ...chooseSuggestion(adviser, valued), played: own?.expected, width: 0 };
}

/** Yields advice from ever wider searches. */
function* adviseBySearch(adviser: Adviser, question: Question): Generator<Advice> {
  const { position, budget, played, known, turns } = question;
  const size = position.candidates.length;
  const search = new Search(adviser.table, FULL_WIDTH, budget);
  const guessLists = known ? [] : [position.allowed, familiarGuesses(adviser, position)];
  const rankings = guessLists.map((guesses) => search.rank(position, guesses, FULL_WIDTH));

  for (const width of [1, NORMAL_WIDTH, FULL_WIDTH]) {
    if (width === FULL_WIDTH && budget.spent > budget.limit * ROOM_TO_WIDEN) return;
    search.setWidth(width);
    const contenders = rankings.flatMap((ranked) => [
      ...ranked.slice(0, width),
      ...ranked.filter(({ guess }) => adviser.maySuggest(guess)).slice(0, 1),
    ]);
    const valued: ValuedGuess[] = [];
    let ceiling = Infinity;
    for (const guess of new Set(contenders.map((ranked) => ranked.guess))) {
      // The ceiling lets the search abandon a guess that is clearly worse than an earlier one.
      const cost = search.costAfter(position, guess, turns, ceiling);
      if (cost >= ceiling) continue;
      valued.push({ guess, expected: cost / size });
      if (adviser.maySuggest(guess)) ceiling = Math.min(ceiling, cost + NEARLY_AS_GOOD * size + 1);
    }
    yield {
      ...(known ?? chooseSuggestion(adviser, valued)),
      played: played === undefined ? undefined : search.costAfter(position, played) / size,
      width: Math.min(width, known?.width ?? width),
    };
  }
}

/** Uses the widest search that finishes within the budget, or an estimate if none does. */
export function advise(adviser: Adviser, question: Question): Advice {
  const { position, known, played } = question;
  if (known?.suggestion && known.suggestion.guess === played) {
    return { ...known, played: known.suggestion.expected };
  }
  let advice: Advice | undefined;
  if (position.candidates.length <= adviser.table.capacity && known?.width !== 0) {
    adviser.table.load(position.candidates);
    try {
      for (const wider of adviseBySearch(adviser, question)) advice = wider;
    } catch (error) {
      if (!(error instanceof BudgetExceeded)) throw error;
    }
  }
  return advice ?? adviseByEstimate(adviser, question);
}
