import { storedWord } from '../../engine/language/letters.js';
import { toStoredText } from '../../engine/language/sounds.js';
import { builtInListFor, offersLength } from '../../words/builtin/lists.js';
import { NEVER_DRAWN } from '../../words/entries.js';
import type { Review } from '../../words/review/review-game.js';
import { type Actor, type App, transaction, type Transaction } from '../core/app.js';
import type { ListVersion } from '../core/records/lists.js';
import type { Puzzle } from '../core/records/puzzles.js';
import type { NotQueued } from '../core/review-queue.js';
import { isListGone } from '../lists/past-versions.js';
import { readPages } from '../lists/versions.js';
import {
  countAnswersExcept,
  loadBlockedWords,
  MIN_ANSWERS_TO_SHOW,
  versionAnswers,
} from '../puzzles/answers/answer-sources.js';
import { findPlayingChannel } from '../puzzles/channels.js';
import { type Board, isOpen, loadBoard } from './boards.js';
import { findBoard, type NoGame } from './find-game.js';

export interface Reviewed {
  readonly kind: 'review';
  readonly board: Board;
  readonly review: Review;
}

export type ReviewResult =
  Reviewed | NoGame | NotQueued | { readonly kind: 'nothing-to-review' | 'list-gone' | 'no-list' };

/**
 * A review needs a list that the word might have come from. A made-up word has none, and nor has a
 * chosen word of a length that the built-in list lacks.
 */
export function isReviewable(puzzle: Puzzle): boolean {
  const { answer, language, letterRules, listVersionId, accept } = puzzle;
  if (listVersionId !== null) return !isListGone(puzzle);
  const list = accept !== 'anything' && builtInListFor(language);
  return !!list && offersLength(list, storedWord(answer, language, letterRules).letters.length);
}

async function findFinishedBoard(
  tx: Transaction,
  actor: Actor,
  puzzleId: string | undefined,
): Promise<Board | ReviewResult> {
  let board: Board | undefined;
  if (puzzleId === undefined) {
    const puzzle = await tx.puzzles.lastFinishedBy(
      actor.userId,
      (await findPlayingChannel(tx, actor)).id,
    );
    board = puzzle && (await loadBoard(tx, puzzle, actor.userId));
  } else {
    const found = await findBoard(tx, actor, puzzleId);
    if (found.kind !== 'board') return found;
    board = found.board;
  }
  return board && !isOpen(board) ? board : { kind: 'nothing-to-review' };
}

async function analyse(app: App, board: Board): Promise<ReviewResult> {
  const { puzzle, game } = board;
  const { answer, language, letterRules, marking, maxGuesses, accept, listVersionId } = puzzle;
  const guesses = game.guesses.map((word) => toStoredText(word, language));
  const job = {
    answer,
    guesses,
    language,
    letterRules,
    marking,
    maxGuesses,
    hardMode: game.hardMode,
  };
  if (listVersionId === null)
    return { kind: 'review', board, review: await app.workers.reviewGame(job) };

  const { length } = game.answer.letters;
  const rules = [length, marking, maxGuesses, game.hardMode].join();
  const findVersion = (): Promise<ListVersion | undefined> =>
    transaction(app, (tx) => tx.versions.find(listVersionId));
  const version = await findVersion();
  const pages = version && (await readPages(app, version, [length, NEVER_DRAWN]));
  // The version is looked for again, as housekeeping may have removed it while it was being read.
  if (!pages || !(await findVersion())) return { kind: 'list-gone' };

  const opening = await transaction(app, (tx) => tx.versions.opening(listVersionId, rules));
  const answers = await transaction(app, async (tx) =>
    countAnswersExcept(
      versionAnswers(tx, version, length),
      await loadBlockedWords(tx, puzzle.guildId),
    ),
  );
  const hideAnswers = answers < MIN_ANSWERS_TO_SHOW;
  const review = await app.workers.reviewGame({
    ...job,
    hideAnswers,
    list: { pages, accept, opening },
  });
  const found = review.opening;
  // A chosen word may have joined the list's answers for this review, so its opening is no one else's.
  if (found && found !== opening && !puzzle.isChosen)
    await transaction(app, (tx) => tx.versions.saveOpening(listVersionId, rules, found));
  return { kind: 'review', board, review };
}

/** Reviews the player's game on a puzzle. With no id, it takes their last finished game here. */
export async function review(app: App, actor: Actor, puzzleId?: string): Promise<ReviewResult> {
  const board = await transaction(app, (tx) => findFinishedBoard(tx, actor, puzzleId));
  if ('kind' in board) return board;
  if (!isReviewable(board.puzzle))
    return { kind: isListGone(board.puzzle) ? 'list-gone' : 'no-list' };
  return app.reviewQueue.run(actor, () => analyse(app, board));
}
