// Decides who may see an answer. It works from the stored guesses, and asks the product nothing.
import { plainWord } from '../../../src/engine/language/sounds.js';
import type { Row } from '../../../src/storage/schema.js';
import type { Seen } from '../../support/player.js';
import type { Tables } from './database.js';
import { secretsIn } from './words.js';

type Puzzle = Row<'puzzles'>;

/** How a game stands. `ownerId` is a player, or in co-op the channel. */
export function findGame({ games, moves }: Tables, puzzle: Puzzle, ownerId: string) {
  const isOwn = (row) => row.puzzleId === puzzle.id && row.ownerId === ownerId;
  const record = games.find(isOwn);
  if (!record) return undefined;
  const guesses = moves.filter(isOwn);
  const isWon = guesses.some(({ word }) => plainWord(word) === plainWord(puzzle.answer));
  const isLost = guesses.length >= puzzle.maxGuesses;
  const status = isWon ? 'won' : record.gaveUp ? 'gave-up' : isLost ? 'lost' : 'open';
  return { status, guesses, hinted: record.hint !== null };
}

export const isCoop = ({ kind, mode }: Puzzle) => kind === 'daily' && mode === 'coop';

/** With no viewer, the message is for a whole channel. */
function mayShow(tables: Tables, now: number, puzzle: Puzzle, viewerId: string | undefined) {
  const game = findGame(tables, puzzle, isCoop(puzzle) ? puzzle.channelId : viewerId);
  if (game && game.status !== 'open') return true;
  if (now < puzzle.closesAt) return false;
  if (puzzle.kind === 'challenge') return true;
  // A recap tells the channel. Nobody is told in private a word that they could play in the archive.
  if (puzzle.kind === 'daily') {
    const hasPlayed = isCoop(puzzle) ? game?.guesses.some((m) => m.userId === viewerId) : game;
    return viewerId === undefined || !!hasPlayed;
  }
  // An unfinished archive game can always be resumed.
  return puzzle.kind === 'practice' && puzzle.ownerId === viewerId;
}

/** All the text that Discord is given: both forms of the message, alt text, files and custom ids. */
export function allText(seen: unknown): string {
  if (typeof seen === 'string') return seen;
  if (Buffer.isBuffer(seen)) return seen.toString('latin1', 1, 4) === 'PNG' ? '' : seen.toString();
  return seen && typeof seen === 'object' ? Object.values(seen).map(allText).join('\n') : '';
}

export interface Delivery {
  readonly seen: Partial<Seen>;
  readonly viewerId: string | undefined;
  /** The words that the viewer has chosen, or may know for a reason other than a game. */
  readonly known?: readonly string[];
}

/** Each secret in the message that no puzzle allows its viewer to see. */
export function leaks(tables: Tables, now: number, { seen, viewerId, known = [] }: Delivery) {
  const isAllowed = (word: string) =>
    known.includes(word) ||
    tables.puzzles.some(
      (puzzle) =>
        puzzle.clue === word ||
        (plainWord(puzzle.answer) === word && mayShow(tables, now, puzzle, viewerId)),
    );
  return secretsIn(allText(seen))
    .filter((word) => !isAllowed(word))
    .map((word) => `${viewerId ?? 'A channel'} was shown the secret ${word} in:\n${seen.raw}`);
}
