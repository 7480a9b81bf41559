// Compares the built bot with a discord.js bot that does nothing, in alternating rounds.
import { join } from 'node:path';
import { SECOND } from '../../src/engine/time/calendar.js';
import { percentile, rounded } from './support/figures.js';
import { type HostedBot, withBot, withDiscord, withProcess } from './support/hosted-bot.js';
import { addChannels, type ReplyCheck, play, SHOWS_PICTURE, SHOWS_TEXT } from './support/load.js';

const ROUNDS = 5;
/** This is long enough for V8 to have optimised either bot. */
const WARM_UP = 4 * SECOND;
const MEASURED = 4 * SECOND;
const IDLE_BOT = join(import.meta.dirname, 'support/idle-bot.js');
const IS_CONSTANT: ReplyCheck = ({ content }) => content === 'Noted';

type Figures = Record<string, number>;

await withDiscord(async (discord, database) => {
  const [forText, forPictures] = [addChannels(discord, 'text'), addChannels(discord, 'picture')];
  const measure =
    (text: ReplyCheck, picture: ReplyCheck) =>
    async (bot: HostedBot): Promise<Figures> => {
      await play(discord, forText, WARM_UP, text);
      const { perSecond } = await play(discord, forText, MEASURED, text);
      await play(discord, forPictures, WARM_UP / 4, picture);
      const before = bot.cpuMilliseconds();
      const { guesses } = await play(discord, forPictures, MEASURED / 2, picture);
      return {
        'guesses a second, text boards': perSecond,
        'CPU ms a guess, with a picture': (bot.cpuMilliseconds() - before) / guesses,
        'peak memory, MB': bot.megabytes('VmHWM'),
        'ms from start to ready': bot.startMilliseconds,
      };
    };

  const [ours, idle]: [Figures[], Figures[]] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    ours.push(await withBot(discord, database, measure(SHOWS_TEXT, SHOWS_PICTURE)));
    idle.push(await withProcess(discord, [IDLE_BOT], {}, measure(IS_CONSTANT, IS_CONSTANT)));
  }
  console.table(
    Object.keys(ours[0] ?? {}).map((figure) => {
      const [wordz = NaN, other = NaN] = [ours, idle].map((rounds) =>
        percentile(
          rounds.map((each) => each[figure] ?? NaN),
          50,
        ),
      );
      return {
        figure,
        Wordz: rounded(wordz, 2),
        'do-nothing bot': rounded(other, 2),
        ratio: rounded(wordz / other, 2),
      };
    }),
  );
});
