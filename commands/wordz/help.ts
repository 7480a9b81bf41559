import { todaysRules } from '../../src/app/play/play.js';
import { defineCommand, fullName } from '../../src/discord/commands/command.js';
import { gameReply } from '../../src/views/play/game.js';
import { helpText } from '../../src/views/play/help.js';
import { privately } from '../../src/views/common/message.js';

export default defineCommand({
  name: 'help',
  description: 'The rules in this channel',
  async run({ app, actor, commands }) {
    const result = await todaysRules(app, actor);
    if (result.kind !== 'board') return gameReply(result);
    const summaries = commands
      .filter(({ access }) => !access)
      .map((command) => ({ ...command, name: fullName(command) }));
    return privately(helpText(result.board, summaries));
  },
});
