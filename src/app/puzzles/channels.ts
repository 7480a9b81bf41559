import { findBuiltInList } from '../../words/builtin/lists.js';
import { type Actor, type App, transaction, type Transaction } from '../core/app.js';
import type { Channel, ChannelKey } from '../core/records/channels.js';
import { DEFAULT_LANGUAGE, DEFAULT_SETTINGS, type Settings } from '../core/settings.js';
import { removeReminder } from './timed/reminder-job.js';
import { refreshLivePost } from './timed/schedule-posts.js';
import { dropWinnerRole } from './timed/schedule-role.js';

function defaultChannel(id: string, guildId: string | null): Channel {
  const posting = { postsRefused: false, mayPost: false, mayAttach: false, recappedOn: null };
  return { id, guildId, enabled: true, ...DEFAULT_SETTINGS, ...posting };
}

/** The stored channel, or its defaults if no admin has changed anything there. */
export async function loadChannel(
  tx: Transaction,
  { channelId, guildId }: ChannelKey,
): Promise<Channel> {
  return (await tx.channels.find(channelId)) ?? defaultChannel(channelId, guildId);
}

/** Changes a stored channel. It does nothing if the channel is not stored. */
export async function changeChannel(
  tx: Transaction,
  id: string,
  changes: Partial<Channel>,
): Promise<void> {
  const channel = await tx.channels.find(id);
  if (channel) await tx.channels.save({ ...channel, ...changes });
}

/**
 * Turns a deleted channel off, and clears its winner's role and scheduled words, as no admin can do
 * that there. It would otherwise keep its list and its role in use, and its setters' ids.
 * Its reminders end too.
 */
export async function retireChannel(tx: Transaction, channelId: string): Promise<void> {
  const channel = await tx.channels.find(channelId);
  if (channel) await dropWinnerRole(tx, { ...channel, enabled: false });
  for (const { date } of await tx.scheduledWords.inChannel(channelId))
    await tx.scheduledWords.remove(channelId, date);
  for (const reminder of await tx.reminders.inChannel(channelId))
    await removeReminder(tx, reminder);
}

export function channelDeleted(app: App, channelId: string): Promise<void> {
  return transaction(app, (tx) => retireChannel(tx, channelId));
}

/**
 * Stores the bot's permissions as this interaction shows them. Stopped posts resume if the bot has
 * just gained the permission to post, but not if it seemed to have it when they were refused.
 */
async function saveBotPermissions(
  tx: Transaction,
  channel: Channel,
  actor: Actor,
): Promise<Channel> {
  const { botMayPost: mayPost, botMayAttach: mayAttach } = actor;
  if (mayPost === channel.mayPost && mayAttach === channel.mayAttach) return channel;
  const resumed = channel.postsRefused && mayPost && !channel.mayPost;
  const noted = { ...channel, mayPost, mayAttach, postsRefused: channel.postsRefused && !resumed };
  await tx.channels.save(noted);
  const latest = resumed && (await tx.puzzles.latest(channel.id));
  if (latest && (await tx.games.anyForPuzzle(latest.id))) await refreshLivePost(tx, noted, latest);
  return noted;
}

/** The channel whose game is played where the actor is: for a thread, usually its parent. */
export async function findPlayingChannel(tx: Transaction, actor: Actor): Promise<Channel> {
  const { channelId, parentId, guildId } = actor;
  const own = await tx.channels.find(channelId);
  if (own) return saveBotPermissions(tx, own, actor);
  const parent = parentId ? await tx.channels.find(parentId) : undefined;
  return parent ?? defaultChannel(parentId ?? channelId, guildId);
}

/**
 * The language of what the whole channel sees. It is null where no admin has set anything, and each
 * player shares in their own. A channel that was set up with no language stored is in English.
 */
export function publicLanguage({ language, announce }: Settings): string | null {
  return language ?? (announce === null ? null : DEFAULT_LANGUAGE);
}

export async function findPublicLanguage(tx: Transaction, actor: Actor): Promise<string | null> {
  return publicLanguage(await findPlayingChannel(tx, actor));
}

/** The length of the channel's answers, or 0 for any. */
export function answerLength({ length, listId }: Settings): number {
  return length ?? findBuiltInList(listId)?.length ?? 0;
}
