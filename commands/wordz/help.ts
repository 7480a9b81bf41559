import * as z from 'zod';
import { ownLanguageListName } from '../../src/app/lists/own-language.js';
import { todaysRules } from '../../src/app/play/play.js';
import { type Context, defineCommand, fullName } from '../../src/discord/commands/command.js';
import type { Reply } from '../../src/views/common/message.js';
import { HELP_TOPICS, helpMessage, type HelpTopic } from '../../src/views/play/help.js';

const TOPIC = z.enum(HELP_TOPICS).catch('overview');

async function showHelp({ app, actor, commands, t }: Context, topic: HelpTopic): Promise<Reply> {
  const rules = await todaysRules(app, actor);
  const { board, allowsChallenges } = rules;
  // Where the whole game is off, every command is listed, for use in other channels.
  const isOn = board && { challenges: allowsChallenges, hints: board.puzzle.hints };
  const offered = commands.filter(({ setting }) => !setting || !isOn || isOn[setting]);
  const summaries = offered.map((command) => ({
    name: fullName(command),
    description: command.description,
    isForAdmins: command.access !== undefined,
  }));
  const ownList = await ownLanguageListName(app, actor);
  const facts = { ...rules, commands: summaries, ownList };
  return { kind: 'update', message: helpMessage(t, topic, facts) };
}

export default defineCommand({
  name: 'help',
  description: 'commands.wordz.help.description',
  run: (context) => showHelp(context, 'overview'),
  menus: { help: (context, _, [topic]) => showHelp(context, TOPIC.parse(topic)) },
});
