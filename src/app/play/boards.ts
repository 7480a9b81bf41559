import { storedSpelling, storedWord } from '../../engine/language/letters.js';
import { spellingLanguage } from '../../engine/language/sounds.js';
import { type Game, gameStatus } from '../../engine/rules/game.js';
import type { Transaction } from '../core/app.js';
import { loadNames, type Names } from '../core/display-names.js';
import { gameKind } from '../core/game-kinds.js';
import { loadPreferences } from '../core/preferences.js';
import type { GameRecord, Move } from '../core/records/games.js';
import type { Preferences } from '../core/records/players.js';
import type { Puzzle } from '../core/records/puzzles.js';
import type { Result } from '../core/records/results.js';
import { findSetter } from '../puzzles/setter.js';

/** A puzzle and one player's game on it: all that is needed to show the game or to play a guess. */
export interface Board {
  readonly puzzle: Puzzle;
  readonly viewerId: string;
  /** True in the viewer's DM with the bot, where there are no other players. */
  readonly inBotDm: boolean;
  readonly preferences: Preferences;
  /** The stored game. Before the first guess, it is the record that would be stored. */
  readonly record: GameRecord;
  readonly moves: readonly Move[];
  /** The names of those who have guessed. It is empty except in co-op. */
  readonly names: Names;
  /** Who scheduled the day's word, and so plays it unranked. */
  readonly setterId?: string | undefined;
  readonly game: Game;
  /** The answer's definition, once the game is over. */
  readonly meaning: string | undefined;
  /** The channel's results on the past day that this game replays, once the game is over. */
  readonly dayResults?: readonly Result[];
}

/** The meaning from the server's list, or else from the built-in dictionary. */
export function defineAnswer(
  tx: Transaction,
  { answer, meaning, language, letterRules }: Puzzle,
): string | undefined {
  if (meaning !== null) return meaning;
  const { key } = storedSpelling(answer, language, letterRules);
  return spellingLanguage(language) === 'en' && !tx.english.isOffensive(key)
    ? tx.english.define(key)
    : undefined;
}

export function toGame(puzzle: Puzzle, record: GameRecord, moves: readonly Move[]): Game {
  return {
    answer: storedWord(puzzle.answer, puzzle.language, puzzle.letterRules),
    guesses: moves.map((move) => storedWord(move.word, puzzle.language, puzzle.letterRules)),
    maxGuesses: puzzle.maxGuesses,
    marking: puzzle.marking,
    hardMode: record.hardMode,
    gaveUp: record.gaveUp,
    hinted: record.hint !== null,
  };
}

/** Fills in what follows from a board's stored parts. Call it again after changing one. */
export function buildBoard(tx: Transaction, parts: Omit<Board, 'game' | 'meaning'>): Board {
  const { puzzle, viewerId, inBotDm, preferences, record, moves, names, setterId } = parts;
  const game = toGame(puzzle, record, moves);
  const meaning = gameStatus(game) === 'open' ? undefined : defineAnswer(tx, puzzle);
  return { puzzle, viewerId, inBotDm, preferences, record, moves, names, setterId, game, meaning };
}

/** Adds what a finished board shows besides its game. Call it after a move that may have ended one. */
export async function withDayResults(tx: Transaction, board: Board): Promise<Board> {
  const { puzzle } = board;
  const kind = gameKind(puzzle);
  if (kind.isDaily || !kind.showsPastDay || isOpen(board)) return board;
  return { ...board, dayResults: await tx.leaderboards.dayResults(puzzle) };
}

export async function loadBoard(
  tx: Transaction,
  puzzle: Puzzle,
  viewerId: string,
  inBotDm = false,
): Promise<Board> {
  const together = gameKind(puzzle).isShared;
  const key = { puzzleId: puzzle.id, ownerId: together ? puzzle.channelId : viewerId };
  const [preferences, stored, moves] = await Promise.all([
    loadPreferences(tx, viewerId),
    tx.games.find(key),
    tx.games.moves(key),
  ]);
  const hardMode = puzzle.hardMode || (!together && preferences.hardMode);
  // A challenge's game is stored when it is opened, but its hard mode is fixed only at the first guess.
  const startedAt = stored?.startedAt ?? null;
  const unplayed = { hardMode, gaveUp: false, shared: false, hint: null, startedAt, endedAt: null };
  const hasPlayed = together ? moves.some(({ userId }) => userId === viewerId) : !!stored;
  const board = buildBoard(tx, {
    puzzle,
    viewerId,
    inBotDm,
    preferences,
    record:
      stored && (moves.length > 0 || stored.gaveUp)
        ? stored
        : { showable: true, ...unplayed, ...key },
    moves,
    names: await loadNames(tx, puzzle, together ? moves : []),
    setterId: await findSetter(tx, puzzle, { userId: viewerId, hasPlayed }),
  });
  return withDayResults(tx, board);
}

/** The ids of the game's players: its owner, or in co-op all who guessed. */
export function listPlayers({ puzzle, record, moves }: Board): string[] {
  if (!gameKind(puzzle).isShared) return [record.ownerId];
  return [...new Set(moves.flatMap(({ userId }) => userId ?? []))];
}

/** The letters to show a player: the list's alphabet, and any others that they have tried. */
export function keyboardLetters({ puzzle, game }: Board): string[] {
  const keys = new Set(puzzle.alphabet.split(' ').filter(Boolean));
  for (const { letters } of game.guesses) for (const letter of letters) keys.add(letter);
  return [...keys];
}

export function isOpen(board: Board): boolean {
  return gameStatus(board.game) === 'open';
}

export function isSetter({ setterId, viewerId }: Board): boolean {
  return setterId === viewerId;
}
