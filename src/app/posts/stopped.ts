// A channel that Discord keeps the bot out of. Its posts stop, but one is tried after each reset.
import type { Transaction } from '../core/app.js';
import type { Channel, Post, Puzzle } from '../core/records.js';

function waitKey(channelId: string): string {
  return `posts-stopped:${channelId}`;
}

export async function stopPosts(tx: Transaction, channel: Channel): Promise<void> {
  await tx.channels.save({ ...channel, postsRefused: true });
  const nextReset = (await tx.puzzles.latest(channel.id))?.closesAt ?? tx.now;
  await tx.claims.release(waitKey(channel.id));
  await tx.claims.take(waitKey(channel.id), tx.now, nextReset);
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
  if (await tx.claims.isHeld(waitKey(channel.id), tx.now)) return false;
  // A server that has removed the bot is known to refuse, and its return will be noticed.
  const guild = channel.guildId === null ? undefined : await tx.guilds.find(channel.guildId);
  return !guild?.leftAt;
}
