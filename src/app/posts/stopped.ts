// When the bot loses access to a channel, its posts there stop. One is tried after each reset.
import type { Transaction } from '../core/app.js';
import type { Channel } from '../core/records/channels.js';
import type { Post } from '../core/records/posts.js';
import type { Puzzle } from '../core/records/puzzles.js';

function stoppedKey(channelId: string): string {
  return `posts-stopped:${channelId}`;
}

export async function stopPosts(tx: Transaction, channel: Channel): Promise<void> {
  await tx.channels.save({ ...channel, postsRefused: true });
  const nextReset = (await tx.puzzles.latest(channel.id))?.closesAt ?? tx.now;
  await tx.claims.release(stoppedKey(channel.id));
  await tx.claims.take(stoppedKey(channel.id), tx.now, nextReset);
}

/** Whether this post may be the day's try in a channel whose posts have stopped. */
export async function mayTryAgain(
  tx: Transaction,
  channel: Channel,
  post: Post,
  puzzle: Puzzle,
): Promise<boolean> {
  // The try is kept for the recap or the new day's board, which are worth more than an old board.
  if (post.kind === 'live' && tx.now >= puzzle.closesAt) return false;
  if (await tx.claims.isHeld(stoppedKey(channel.id), tx.now)) return false;
  // There is no need to try in a server that has removed the bot: Discord says when it is back.
  const guild = channel.guildId === null ? undefined : await tx.guilds.find(channel.guildId);
  return !guild?.leftAt;
}
