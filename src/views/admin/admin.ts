import type { ManagersResult } from '../../app/admin/access.js';
import { type BlockResult, MAX_BLOCKED_WORDS } from '../../app/admin/blocks.js';
import type { RerollResult } from '../../app/admin/reroll.js';
import type { Board } from '../../app/play/boards.js';
import { MAX_LETTERS, MIN_LETTERS } from '../../engine/language/letters.js';
import { actionOn } from '../play/board.js';
import { gameReply } from '../play/game.js';
import { wouldEmpty } from '../lists/refusals.js';
import { confirmation, inPlace, type Reply } from '../common/message.js';
import { SHOW_COMMANDS_STEP } from '../common/notices.js';
import { nextReset } from './settings.js';
import { bold, channel, command, count, role } from '../common/text.js';

export function rerollQuestion(board: Board, askedIn: string): Reply {
  const { channelId } = board.puzzle;
  const question =
    channelId === askedIn
      ? "Replace today's word? Today's games in this channel, and in the threads that play its word, will be void, and everyone can play again."
      : `This thread plays the word of ${channel(channelId)}. Replace it? Today's games in that channel, and in all the threads that play its word, will be void, and everyone can play again.`;
  return confirmation(question, actionOn(board, 'reroll'));
}

export function rerollReply(result: RerollResult): Reply {
  switch (result.kind) {
    case 'rerolled':
      return inPlace(
        `There is a new word now, and today's games are void. ${nextReset(result.nextReset)}`,
      );
    case 'only-answer':
      return inPlace(
        `The list has no other answer. Add one with ${command('wordlist add')} first.`,
      );
    default:
      return gameReply(result);
  }
}

export function blockText(result: BlockResult, word: string): string {
  switch (result.kind) {
    case 'blocked':
      return `${bold(word)} will not be drawn in this server. A puzzle that someone has already played keeps its word.`;
    case 'unblocked':
      return `${bold(word)} can be drawn again, from the next puzzle.`;
    case 'not-blocked':
      return `${bold(word)} is not blocked. Check its spelling.`;
    case 'not-a-word':
      return `${bold(word)} cannot be an answer. Give one word of ${MIN_LETTERS} to ${MAX_LETTERS} letters.`;
    case 'too-many-blocks':
      return `A server can block ${count(MAX_BLOCKED_WORDS, 'word')}. Unblock one, or import a list of your own.`;
    case 'would-empty':
      return wouldEmpty(result.channelId);
  }
}

export function managersText(result: ManagersResult): string {
  if (result.kind === 'everyone')
    return 'That would make every member an admin. Choose a smaller role.';
  if (result.roleId === null)
    return 'There is no managers role now. The admin commands need Manage Server.';
  return (
    `${role(result.roleId)} may now use the admin commands. One step is left, as Discord still ` +
    `hides them: ${SHOW_COMMANDS_STEP}.`
  );
}
