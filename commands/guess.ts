import { guess } from '../src/app/play/guess.js';
import { peekAtGame } from '../src/app/play/play.js';
import { defineCommand } from '../src/discord/commands/command.js';
import { text } from '../src/discord/commands/options.js';
import { guessForm, MAX_GUESS_LENGTH } from '../src/views/play/board.js';
import { gameReply } from '../src/views/play/game.js';

export default defineCommand({
  name: 'guess',
  description: 'Guess the word',
  options: { word: text('Your guess', MAX_GUESS_LENGTH) },
  run: async ({ app, actor }, { word }) => gameReply(await guess(app, actor, 'current', word)),
  buttons: {
    async guess({ app, actor }, puzzleId) {
      const result = await peekAtGame(app, actor, { puzzleId });
      if (result.kind !== 'board') return gameReply(result);
      return { kind: 'form', form: guessForm(result.board) };
    },
  },
  forms: {
    guess: async ({ app, actor }, puzzleId, word) =>
      gameReply(await guess(app, actor, { puzzleId }, word)),
  },
});
