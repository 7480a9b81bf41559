// Twenty players at once, over fifty channels.
import { PermissionFlagsBits } from 'discord.js';
import { SECOND } from '../../../src/engine/time/calendar.js';
import {
  asMessage,
  type Channel,
  DEFAULT_BOT_PERMISSIONS,
  type LoopbackDiscord,
  type MessageReply,
} from '../../../test/support/discord/index.js';
import { inParallel } from './hosted-bot.js';

const CHANNELS = 50;
/** Real words that are never answers: about as many as a game takes. */
export const WORDS = ['aahed', 'abaci', 'abaft', 'abbes'];

export type Check = (reply: MessageReply, word: string) => boolean;

export const SHOWS_TEXT: Check = ({ content }, word) => content.includes(word.toUpperCase());
export const SHOWS_PICTURE: Check = ({ files }, word) =>
  files[0]?.description?.includes(word.toUpperCase()) === true;

export function addChannels(discord: LoopbackDiscord, boards: 'text' | 'picture'): Channel[] {
  const guild = discord.addGuild();
  return Array.from({ length: CHANNELS }, () => {
    const channel = guild.addChannel();
    if (boards === 'text')
      channel.botPermissions = DEFAULT_BOT_PERMISSIONS & ~PermissionFlagsBits.AttachFiles;
    return channel;
  });
}

let players = 0;

/** Each new player plays one game. It fails on a reply that does not pass the check. */
export async function play(
  discord: LoopbackDiscord,
  channels: readonly Channel[],
  duration: number,
  check: Check,
): Promise<{ guesses: number; perSecond: number }> {
  const [started, before] = [performance.now(), players];
  await inParallel(async () => {
    const player = discord.user(
      `player${++players}`,
      channels[players % channels.length] as Channel,
    );
    for (const word of WORDS) {
      const reply = asMessage(await player.command('guess', { word }));
      if (!check(reply, word)) throw new Error(`Unexpected reply: ${reply.content}`);
    }
    return performance.now() - started < duration;
  });
  const guesses = (players - before) * WORDS.length;
  return { guesses, perSecond: (guesses * SECOND) / (performance.now() - started) };
}
