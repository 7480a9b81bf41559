import { playChallenge } from '../../src/app/challenges/play-challenge.js';
import { showResults } from '../../src/app/challenges/results.js';
import { setChallenge, withdrawChallenge } from '../../src/app/challenges/set-challenge.js';
import { MAX_CLUE_LENGTH } from '../../src/app/puzzles/answers/chosen-word.js';
import { defineCommand } from '../../src/discord/commands/command.js';
import { mention, optional, text } from '../../src/discord/commands/options.js';
import { challengeReply, challengeSetReply } from '../../src/views/challenges/replies.js';
import { resultsMessage } from '../../src/views/challenges/results.js';
import { MAX_GUESS_LENGTH } from '../../src/views/play/board.js';
import { PAGE } from '../options.js';

export default defineCommand({
  name: 'challenge',
  description: 'commands.wordz.challenge.description',
  setting: 'challenges',
  options: {
    word: optional(text('commands.wordz.challenge.word', MAX_GUESS_LENGTH)),
    clue: optional(text('commands.wordz.challenge.clue', MAX_CLUE_LENGTH)),
    player: optional(mention('user', 'commands.wordz.challenge.player')),
  },
  async run(context, { word = null, clue = null, player = null }) {
    const { app, actor, t, publicTranslator, findProfile } = context;
    // A bot could never play it, so the setter is asked for someone else.
    if (player && findProfile?.(player)?.isBot)
      return challengeReply(t, { kind: 'refused-challenge', reason: 'self' });
    const result = await setChallenge(app, actor, { word, clue, invitedId: player });
    if (result.kind !== 'challenge-set') return challengeReply(t, result);
    const { card } = result;
    return challengeSetReply(t, card, publicTranslator(card.language), () =>
      withdrawChallenge(app, card.puzzle),
    );
  },
  buttons: {
    async challenge({ app, actor, t, publicTranslator }, argument) {
      const [puzzleId = '', locale] = argument.split(':');
      const result = await playChallenge(app, actor, puzzleId);
      return challengeReply(t, result, ({ language }) => publicTranslator(language, locale));
    },
    async results({ app, actor, t }, argument) {
      const [puzzleId = '', page] = argument.split(':');
      const result = await showResults(app, actor, puzzleId, PAGE.parse(page));
      // Turning a page replaces the results, but a board's button must leave the board as it is.
      return page !== undefined && result.kind === 'challenge-results'
        ? { kind: 'update', message: resultsMessage(t, result) }
        : challengeReply(t, result);
    },
  },
});
