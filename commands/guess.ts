import { guess } from '../src/app/guess.js';
import { lookAt } from '../src/app/play.js';
import { defineCommand } from '../src/discord/command.js';
import { text } from '../src/discord/options.js';
import { guessForm, MAX_GUESS_LENGTH } from '../src/views/board.js';
import { gameReply } from '../src/views/game.js';

export default defineCommand({
  name: 'guess',
  description: 'Guess the word',
  options: { word: text('Your guess', MAX_GUESS_LENGTH) },
  run: async ({ app, actor }, { word }) => gameReply(await guess(app, actor, 'current', word)),
  buttons: {
    async guess({ app, actor }, puzzleId) {
      const result = await lookAt(app, actor, { puzzleId });
      if (result.kind !== 'board') return gameReply(result);
      return { kind: 'form', form: guessForm(result.board) };
    },
  },
  forms: {
    guess: async ({ app, actor }, puzzleId, word) =>
      gameReply(await guess(app, actor, { puzzleId }, word)),
  },
});
