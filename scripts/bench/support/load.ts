// Has twenty players play at once, over fifty channels.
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
/** These are real words, but never answers. A usual game takes about this many guesses. */
export const WORDS = ['aahed', 'abaci', 'abaft', 'abbes'];

export type ReplyCheck = (reply: MessageReply, word: string) => boolean;

export const SHOWS_TEXT: ReplyCheck = ({ content }, word) => content.includes(word.toUpperCase());
export const SHOWS_PICTURE: ReplyCheck = ({ files }, word) =>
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

/** Has new players play one game each for `duration`. Throws if a reply does not pass `check`. */
export async function play(
  discord: LoopbackDiscord,
  channels: readonly Channel[],
  duration: number,
  check: ReplyCheck,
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
