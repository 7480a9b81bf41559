// A day as users have it: picture boards, games that are won and lost, and a scoreboard in each channel.
import { PermissionFlagsBits } from 'discord.js';
import { english } from '../../../src/words/builtin/english.js';
import {
  asMessage,
  type Channel,
  type LoopbackDiscord,
} from '../../../test/support/discord/index.js';
import {
  addChannels,
  addPlayer,
  type Length,
  playGames,
  type Rate,
  SHOWS_PICTURE,
  WORDS,
} from './load.js';

const MAX_GUESSES = 6;
const NEVER_ANSWERS = [...WORDS, 'abets', 'abuts'];
/** A channel's players win on these turns, one after another. One in ten loses. */
const ENDINGS = [4, 3, 5, 4, 'lost', 2, 4, 6, 3, 5] as const;
/** Stepping through the words by a prime gives each game different guesses. */
const WORD_STEP = 7919;

type Ending = (typeof ENDINGS)[number];

/** A channel, its word, and the counts that its scoreboard must come to show. */
interface ChannelDay {
  readonly channel: Channel;
  readonly answer: string;
  players: number;
  solved: number;
}

interface RealDay {
  /** Has new players each play a whole game. Throws if any reply is not the right one. */
  play(length: Length): Promise<Rate>;
  /** Waits until every channel's one scoreboard has a picture and counts every game so far. */
  checkScoreboards(): Promise<void>;
}

let wordsUsed = 0;

function chooseGuesses(answer: string, ending: Ending): string[] {
  const words = english.answers(answer.length);
  const misses = new Set<string>();
  while (misses.size < (ending === 'lost' ? MAX_GUESSES : ending - 1)) {
    const word = words[(++wordsUsed * WORD_STEP) % words.length];
    if (word && word !== answer) misses.add(word);
  }
  return ending === 'lost' ? [...misses] : [...misses, answer];
}

function expectedStatus(turn: number, ending: Ending): string {
  if (turn === ending) return `Solved in ${turn}!`;
  return turn === MAX_GUESSES ? 'Out of guesses' : `${MAX_GUESSES - turn} guess`;
}

/** An admin runs `setup`, and then loses a game, which reveals the channel's word. */
async function setUpChannel(discord: LoopbackDiscord, channel: Channel): Promise<ChannelDay> {
  const permissions = PermissionFlagsBits.Administrator;
  const admin = discord.user(`admin${channel.id}`, channel, { permissions });
  await admin.command('wordz-admin setup');
  let text = '';
  for (const word of NEVER_ANSWERS) ({ text } = asMessage(await admin.command('guess', { word })));
  const answer = /The word was \*\*(\w+)/.exec(text)?.[1]?.toLowerCase();
  if (!answer) throw new Error(`A lost game did not show its word: ${text}`);
  return { channel, answer, players: 1, solved: 0 };
}

async function playWholeGame(discord: LoopbackDiscord, day: ChannelDay): Promise<number> {
  const ending = ENDINGS[day.players++ % ENDINGS.length] as Ending;
  const player = addPlayer(discord, day.channel);
  const guesses = chooseGuesses(day.answer, ending);
  for (const [index, word] of guesses.entries()) {
    const reply = asMessage(await player.command('guess', { word }));
    if (!SHOWS_PICTURE(reply, word) || !reply.text.includes(expectedStatus(index + 1, ending)))
      throw new Error(`Unexpected reply: ${reply.text}`);
  }
  if (ending !== 'lost') day.solved++;
  return guesses.length;
}

function hasCurrentScoreboard({ channel, players, solved }: ChannelDay): boolean {
  const [scoreboard, another] = channel.messages;
  if (another) throw new Error(`A channel has a second post: ${another.text}`);
  const counts = new RegExp(` ${players} players? · ${solved} solved`);
  return scoreboard?.files.length === 1 && counts.test(scoreboard.text.replaceAll(',', ''));
}

/** Sets up fifty channels through the running bot, so it works on any database. */
export async function startRealDay(discord: LoopbackDiscord): Promise<RealDay> {
  const days: ChannelDay[] = [];
  for (const channel of addChannels(discord, 'picture'))
    days.push(await setUpChannel(discord, channel));
  let games = 0;
  return {
    play: (length) =>
      playGames(length, () => playWholeGame(discord, days[games++ % days.length] as ChannelDay)),
    async checkScoreboards() {
      await discord.until(() => days.every(hasCurrentScoreboard));
    },
  };
}
