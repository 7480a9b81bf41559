// What a player is told in answer to a move.
import type { Board } from '../../app/play/boards.js';
import type { CannotGiveUp } from '../../app/play/give-up.js';
import type { GuessResult, RefusedGuess } from '../../app/play/guess.js';
import type { HintResult } from '../../app/play/hint.js';
import { MIN_ANSWERS_TO_SHOW } from '../../app/puzzles/answer-sources.js';
import type { PracticeResult } from '../../app/play/practice.js';
import type { ShareResult } from '../../app/play/share.js';
import { toTileCase } from '../../engine/language/letters.js';
import { actionOn, boardMessage, puzzleName } from './board.js';
import { confirmation, privately, type Reply } from '../common/message.js';
import { bold, command, count, ordinal, small, time } from '../common/text.js';
import { gameKind } from '../../app/core/game-kinds.js';

const BORROWED = small(
  `This word is English: practice needs ${MIN_ANSWERS_TO_SHOW} answers of the list to draw from.`,
);

function whyRefused({ reason, text, board }: RefusedGuess): string {
  const shown = (letter: string): string => toTileCase(letter, board.puzzle.language);
  switch (reason.kind) {
    case 'not-letters':
      return `${bold(text)} is not a word: use letters only.`;
    case 'offensive':
      return `${bold(text)} may offend, and the whole channel sees this board.`;
    case 'wrong-length':
      return `${bold(text)} has ${count(reason.actual, 'letter')}, and the word has ${reason.expected}.`;
    case 'already-tried':
      return `${bold(text)} was already tried.`;
    case 'unknown-word':
      return `${bold(text)} is not in the word list.`;
    case 'letter-moved':
      return `Hard mode: the ${ordinal(reason.place + 1)} letter must be ${shown(reason.letter)}.`;
    case 'letter-missing': {
      const times = reason.times > 1 ? ` ${reason.times} times` : '';
      return `Hard mode: the guess must contain ${shown(reason.letter)}${times}.`;
    }
    case 'game-over':
      return 'This game is over.';
  }
}

export function gameReply(
  result: GuessResult | ShareResult | CannotGiveUp | PracticeResult | HintResult,
): Reply {
  switch (result.kind) {
    case 'board':
      return { kind: 'update', message: boardMessage(result.board) };
    case 'game-over':
      return {
        kind: 'update',
        message: boardMessage(result.board, { notice: 'This game is already over.' }),
      };
    case 'refused-guess':
      return privately(`${whyRefused(result)} Try another: that one cost nothing.`);
    case 'interrupted-by-reset':
      return privately(
        'A new puzzle began while you were playing, so that guess was not counted: ' +
          `send it again to use it on that one, or see ${command('wordz play')}.`,
      );
    case 'closed':
      return privately(
        `That puzzle has closed, or was replaced. ${command('wordz play')} opens today's.`,
      );
    case 'disabled':
      return privately('An admin has turned Wordz off in this channel. Try another, or a DM.');
    case 'practice':
      return privately(
        boardMessage(result.board, { notice: result.borrowed ? BORROWED : undefined }),
      );
    case 'all-blocked':
      return privately(
        'This server has blocked too many words of that length. Try another `length`.',
      );
    case 'locked-after-deletion':
      return privately(
        `You deleted your data after starting this puzzle, so it is closed to you. ${command('wordz practice')} is open, and so is the next one.`,
      );
    case 'not-your-turn':
      return privately(
        `You had the last guess. Let someone else go, or guess again ${time(result.until)}.`,
      );
    case 'hints-off':
      return privately('Hints are off in this channel. Keep guessing!');
    case 'hint-not-yet':
      return privately(`The hint opens after ${result.guessesFirst} guesses. Keep going!`);
    case 'hint-for-guessers':
      return privately('The hint costs everyone a point, so make a guess of your own first.');
    case 'not-in-coop':
      return privately(
        'This game belongs to the whole channel, so nobody can give it up. Ask the others for ideas.',
      );
    case 'not-shareable':
      return privately(
        `Only a daily game that you have finished can be shared. ${command('wordz play')} shows yours.`,
      );
    case 'already-shared':
      return privately('This result has already been shared. Look for it in the channel.');
  }
}

export function giveUpQuestion(board: Board): Reply {
  const cost = gameKind(board.puzzle).isDaily ? ', and it counts as a loss' : '';
  return confirmation(
    `**${puzzleName(board.puzzle)}**\nGive up? You will see the word${cost}.`,
    actionOn(board, 'giveup'),
  );
}
