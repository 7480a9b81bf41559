// Made-up stats, and pages of everyone's guesses, for the pictures and their tests.
import { DEFAULT_PREFERENCES } from '../../src/app/core/preferences.js';
import type { Palette } from '../../src/app/core/records/players.js';
import { boardsOnAPage, type EveryonesGuesses } from '../../src/app/players/everyones-guesses.js';
import { pageOf } from '../../src/app/core/paging.js';
import { type DayScore, toWeeks } from '../../src/app/players/recent-days.js';
import type { Stats } from '../../src/app/players/stats.js';
import { daysBetween } from '../../src/engine/time/periods.js';
import { exampleBoard, type ExampleOptions } from './examples.js';

const SCORES: Readonly<Record<string, DayScore>> = { X: 'not-won', '.': 'not-played', '?': 'open' };

interface StatsOptions {
  readonly today?: string;
  readonly colors?: Palette;
}

/** `days` has a character for each day up to today: `X`, `.`, `?`, or the guesses of a win, with `a` for ten. */
export function exampleStats(
  wins: number[],
  days: string,
  { today = '2027-03-25', colors = 'standard' }: StatsOptions = {},
): Stats {
  return {
    scope: 'channel',
    placeId: '2',
    userId: '1',
    maxGuesses: 6,
    names: new Map(),
    wins,
    played: 0,
    points: 0,
    streak: 0,
    bestStreak: 0,
    ranked: undefined,
    hasSeason: false,
    versus: undefined,
    weeks: toWeeks(today, (date) => {
      const day = days.at(-1 - daysBetween(date, today)) ?? '.';
      return SCORES[day] ?? parseInt(day, 36);
    }),
    preferences: { ...DEFAULT_PREFERENCES, colors },
  };
}

/** Gives the first page. Each player is a name and their guesses, and any guess of `masked` is masked. */
export function exampleGuesses(
  answer: string,
  players: [string, string][],
  options?: ExampleOptions & { readonly masked?: string },
): EveryonesGuesses {
  const { puzzle, game, viewerId, preferences } = exampleBoard(answer, '', options);
  const { page, pages, items } = pageOf(players, boardsOnAPage(puzzle, game.answer), 0);
  return {
    kind: 'everyones-guesses',
    puzzle,
    closed: false,
    viewerId,
    preferences,
    boards: players.length,
    page,
    pages,
    names: new Map(items.map(([name]) => [name, name])),
    games: items.map(([userId, guesses]) => ({
      userId,
      game: exampleBoard(answer, guesses, options).game,
      masked: guesses.split(' ').map((guess) => guess === options?.masked),
    })),
  };
}
