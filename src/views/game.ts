// What a player is told in answer to a move.
import type { Board } from '../app/boards.js';
import type { GuessResult, RefusedGuess } from '../app/guess.js';
import type { ShareResult } from '../app/share.js';
import { capital } from '../engine/letters.js';
import { actionOn, boardMessage, puzzleName } from './board.js';
import { confirmation, privately, type Reply } from './message.js';
import { bold, command, count, ordinal } from './text.js';

function whyRefused({ reason, text, board }: RefusedGuess): string {
  const shown = (letter: string): string => capital(letter, board.puzzle.language);
  switch (reason.kind) {
    case 'not-letters':
      return `${bold(text)} is not a word: use letters only.`;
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

export function gameReply(result: GuessResult | ShareResult): Reply {
  switch (result.kind) {
    case 'board':
      return { kind: 'update', message: boardMessage(result.board) };
    case 'game-over':
      return { kind: 'update', message: boardMessage(result.board, 'This game is already over.') };
    case 'refused-guess':
      return privately(`${whyRefused(result)} Try another: that one cost nothing.`);
    case 'cut-off':
      return privately(
        'A new day began, and closed the game you were playing. That guess was not counted: ' +
          `send it again to use it on the new puzzle, or see ${command('wordz play')}.`,
      );
    case 'closed':
      return privately(
        `That puzzle has closed, or was replaced. ${command('wordz play')} opens today's.`,
      );
    case 'disabled':
      return privately('An admin has turned Wordz off in this channel. Try another, or a DM.');
    case 'still-open':
      return privately('Finish the game first, then share it.');
    case 'already-shared':
      return privately('This result has already been shared.');
  }
}

export function giveUpQuestion(board: Board): Reply {
  return confirmation(
    `**${puzzleName(board.puzzle)}**\nGive up? You will see the word, and it counts as a loss.`,
    actionOn(board, 'giveup'),
  );
}
