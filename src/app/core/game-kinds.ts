// The kinds of game. Use cases and views ask a puzzle's kind what it allows, and never which it is.
import { DAY, MINUTE } from '../../engine/time/calendar.js';
import type { Mode } from './settings.js';

interface CommonTraits {
  /** Everyone plays one game, on a public board, and nobody can give it up. */
  readonly isShared: boolean;
  /** A player's first such game of a date counts on the server's leaderboard. */
  readonly countsInServer: boolean;
  /** How long someone who has just guessed must leave the next turn to the others. */
  readonly turnWait: number;
  /** Those who have finished can look at each other's boards, with **Everyone's guesses**. */
  readonly showsGuesses?: boolean;
}

/** The channel's puzzle of the day. It is found by its date, anyone may play it, and it is ranked. */
interface DailyKind extends CommonTraits {
  readonly isDaily: true;
}

/** Who started an extra puzzle, who it is for, and whether its owner chose the word. */
interface Participants {
  readonly ownerId: string | null;
  readonly invitedId: string | null;
  readonly isChosen: boolean;
}

export function knowsWord({ ownerId, isChosen }: Participants, userId: string): boolean {
  return isChosen && ownerId === userId;
}

/** An unranked puzzle that a player starts, and that is played in private. It is found by its id. */
interface ExtraKind extends CommonTraits {
  readonly isDaily: false;
  readonly mayPlay: (puzzle: Participants, userId: string) => boolean;
  /** How long the puzzle is open, in milliseconds. */
  readonly lasts: number;
  /** How long after closing it is erased. Until then it is exported, and `/wordz review` finds it. */
  readonly keptFor: number;
  /** If true, **Play another** has the kind's name as its action. If false, it starts a practice game. */
  readonly offersReplay: boolean;
  /** An unfinished game opens again, for as long as it `lasts`, whenever its player returns to it. */
  readonly reopens?: boolean;
  /** The puzzle is a copy of a past day's, and its finished board shows how the channel did then. */
  readonly showsPastDay?: boolean;
  /** Several people may play it, and its finished board has a **Results** button. */
  readonly hasResults?: boolean;
  /** A player who guesses soon after the channel's reset is still playing this, not the new word. */
  readonly outlastsReset?: boolean;
}

type GameKind = DailyKind | ExtraKind;

const PLAYED_ALONE = { isShared: false, countsInServer: false, turnWait: 0 } as const;

/** The daily games, by the channel's `mode` setting. */
export const DAILY_KINDS = {
  solo: { ...PLAYED_ALONE, isDaily: true, countsInServer: true, showsGuesses: true },
  coop: { isDaily: true, isShared: true, countsInServer: false, turnWait: 5 * MINUTE },
} as const satisfies Record<Mode, DailyKind>;

/** The other games. Each name is stored as a puzzle's `kind`, so a released name never changes. */
export const EXTRA_KINDS = {
  practice: {
    ...PLAYED_ALONE,
    isDaily: false,
    mayPlay: ({ ownerId }, userId) => ownerId === userId,
    lasts: DAY,
    keptFor: 0,
    offersReplay: true,
  },
  challenge: {
    ...PLAYED_ALONE,
    isDaily: false,
    mayPlay: (puzzle, userId) =>
      !knowsWord(puzzle, userId) &&
      (puzzle.invitedId === null || [puzzle.invitedId, puzzle.ownerId].includes(userId)),
    lasts: DAY,
    keptFor: 7 * DAY,
    offersReplay: false,
    hasResults: true,
    outlastsReset: true,
  },
  archive: {
    ...PLAYED_ALONE,
    isDaily: false,
    mayPlay: ({ ownerId }, userId) => ownerId === userId,
    lasts: DAY,
    keptFor: Infinity,
    offersReplay: true,
    reopens: true,
    outlastsReset: true,
    showsPastDay: true,
  },
} as const satisfies Record<string, ExtraKind>;

export type ExtraKindName = keyof typeof EXTRA_KINDS;
export type GameKindName = Mode | ExtraKindName;

export interface KindAndMode {
  readonly kind: 'daily' | ExtraKindName;
  readonly mode: Mode;
}

export function gameKindName({ kind, mode }: KindAndMode): GameKindName {
  return kind === 'daily' ? mode : kind;
}

export function gameKind({ kind, mode }: KindAndMode): GameKind {
  return kind === 'daily' ? DAILY_KINDS[mode] : EXTRA_KINDS[kind];
}
