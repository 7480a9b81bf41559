import { todaysRules } from '../../src/app/play/play.js';
import { defineCommand, fullName } from '../../src/discord/commands/command.js';
import { privately } from '../../src/views/common/message.js';
import { gameReply } from '../../src/views/play/game.js';
import { helpText } from '../../src/views/play/help.js';

export default defineCommand({
  name: 'help',
  description: 'commands.wordz.help.description',
  async run({ app, actor, commands, t }) {
    const result = await todaysRules(app, actor);
    if (result.kind !== 'board') return gameReply(t, result);
    const summaries = commands
      .filter(({ access }) => !access)
      .map((command) => ({ ...command, name: fullName(command) }));
    return privately(helpText(t, result.board, summaries));
  },
});
