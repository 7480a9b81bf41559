import { DAYS_KEPT_AFTER_REMOVAL } from '../../app/upkeep/membership.js';
import type { PersonalData } from '../../app/players/export-data.js';
import { confirmation, inPlace, privately, type Reply } from '../common/message.js';
import { command, lines } from '../common/text.js';

export const WHAT_IS_STORED = lines(
  '**What Wordz stores about you**',
  '- Your Discord user id, and your preferences.',
  '- Your games: the channel, your guesses and their times, and the results.',
  '- Your display name in each server or chat where you have played, for its scoreboards.',
  'It cannot read messages. Practice games go after a day. Once the bot is removed from a server, ' +
    `its games go ${DAYS_KEPT_AFTER_REMOVAL} days after Wordz was last used there.`,
  `${command('wordz privacy')} with \`action\` set to \`export\` sends you all of it, and \`delete\` erases it.`,
);

export function exportedReply(data: PersonalData): Reply {
  return privately({
    content: 'Here is what Wordz stores about you. The answers of open puzzles are left out.',
    files: [{ name: 'wordz-data.json', data: JSON.stringify(data, null, 1) }],
  });
}

export function deleteDataQuestion(userId: string): Reply {
  return confirmation(
    'Delete your games, stats, streaks, name and preferences, in every server? This cannot be undone, ' +
      'and a puzzle that you have started today stays closed to you.',
    { name: 'delete-data', ownerId: userId },
  );
}

export const DATA_DELETED = inPlace('Your data has been deleted.');
