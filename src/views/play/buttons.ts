// The buttons under a board.
import { gameKind, gameKindName } from '../../app/core/game-kinds.js';
import type { Puzzle } from '../../app/core/records/puzzles.js';
import type { Board } from '../../app/play/boards.js';
import { isHintOnOffer } from '../../app/play/hint.js';
import { isReviewable } from '../../app/play/review.js';
import { isShareable } from '../../app/play/share.js';
import type { Action, ActionName, Button } from '../common/message.js';
import type { Translator } from '../language/translator.js';

/** An action on this board's puzzle, which only the board's viewer may take. */
export function boardAction({ puzzle, viewerId }: Board, name: ActionName): Action {
  return { name, argument: puzzle.id, ownerId: viewerId };
}

/** Opens today's board for whoever presses it. */
export function playButton(t: Translator): Button {
  return { label: t('buttons.play'), style: 'primary', action: { name: 'play' } };
}

/** Buttons for an unfinished game. Without `ownerId`, anyone may press them. */
export function openGameButtons(t: Translator, board: Board, ownerId?: string): Button[] {
  const button = (name: 'guess' | 'hint', style: Button['style']): Button => ({
    label: t(`buttons.${name}`),
    style,
    action: { name, argument: board.puzzle.id, ownerId },
  });
  const guess = button('guess', 'primary');
  return isHintOnOffer(board) ? [guess, button('hint', 'secondary')] : [guess];
}

/** Starts a game of the puzzle's own kind if that offers a replay, and else a practice game. */
export function playAnotherButton(t: Translator, puzzle: Puzzle, ownerId?: string): Button {
  const kind = gameKind(puzzle);
  const isReplay = !kind.isDaily && kind.offersReplay;
  const name = isReplay ? gameKindName(puzzle) : 'practice';
  const argument = `${puzzle.askedLength ?? ''} ${puzzle.askedListId ?? ''}`.trimEnd();
  return {
    label: t('buttons.play-another'),
    style: isReplay ? 'primary' : 'secondary',
    action: { name, argument, ownerId },
  };
}

/** Whether the board, once finished, has the button for everyone's guesses. */
export function offersGuesses({ puzzle, inBotDm }: Board): boolean {
  return gameKind(puzzle).showsGuesses === true && !inBotDm;
}

export function finishedGameButtons(t: Translator, board: Board): Button[] {
  const { puzzle, viewerId } = board;
  const button = (
    name: 'review' | 'share' | 'results' | 'guesses',
    style: Button['style'],
  ): Button => ({
    label: t(`buttons.${name}`),
    style,
    action: boardAction(board, name),
  });
  const kind = gameKind(puzzle);
  return [
    isShareable(board) && button('share', 'success'),
    !kind.isDaily && kind.hasResults === true && button('results', 'primary'),
    playAnotherButton(t, puzzle, viewerId),
    isReviewable(puzzle) && button('review', 'secondary'),
    offersGuesses(board) && button('guesses', 'secondary'),
  ].filter((each) => each !== false);
}
