import type { Transaction } from '../core/app.js';
import type { Channel } from '../core/records/channels.js';
import type { ListVersion, WordList } from '../core/records/lists.js';
import {
  countAnswersExcept,
  requireVersion,
  versionAnswers,
} from '../puzzles/answers/answer-sources.js';
import { answerLength } from '../puzzles/channels.js';
import { type AppliedChange, applyChange } from '../puzzles/daily-puzzle.js';

export const MAX_LISTS = 25;
export const MAX_SERVER_WORDS = 1_000_000;
/** A server may keep this many more words that its lists no longer have, for the sake of games. */
export const MAX_HELD_WORDS = 500_000;

export interface ListState {
  readonly list: WordList;
  readonly version: ListVersion;
}

export interface Published extends ListState {
  readonly kind: 'published';
  /** When the change applies in each channel that plays the list. */
  readonly applied: readonly AppliedChange[];
}

export type NotPublished =
  | { readonly kind: 'too-many-words' }
  | { readonly kind: 'would-empty'; readonly channelId: string };

export async function channelsPlaying(
  tx: Transaction,
  list: Pick<WordList, 'id' | 'guildId'>,
): Promise<Channel[]> {
  const channels = await tx.channels.inGuild(list.guildId);
  return channels.filter(({ enabled, listId }) => enabled && listId === list.id);
}

export async function loadLists(tx: Transaction, guildId: string): Promise<ListState[]> {
  const states = [];
  for (const list of await tx.lists.inGuild(guildId)) {
    states.push({ list, version: await requireVersion(tx, list.versionId) });
  }
  return states;
}

/** Gives the reason, if there is one, why the list may not switch to this version. */
async function findRefusal(
  tx: Transaction,
  { list, version }: ListState,
): Promise<NotPublished | undefined> {
  const others = (await loadLists(tx, list.guildId)).filter((each) => each.list.id !== list.id);
  const words = others.reduce((sum, each) => sum + each.version.size, version.size);
  if (words > MAX_SERVER_WORDS) return { kind: 'too-many-words' };

  const blocked = await tx.guilds.blocked(list.guildId);
  for (const channel of await channelsPlaying(tx, list)) {
    if (
      (await countAnswersExcept(versionAnswers(tx, version, answerLength(channel)), blocked)) === 0
    ) {
      return { kind: 'would-empty', channelId: channel.id };
    }
  }
  return undefined;
}

/** Switches a list to a stored version. This is the one moment at which a change takes effect. */
export async function publish(tx: Transaction, list: WordList): Promise<Published | NotPublished> {
  const version = await requireVersion(tx, list.versionId);
  const refusal = await findRefusal(tx, { list, version });
  if (refusal) return refusal;

  await tx.lists.save(list);
  const applied = [];
  for (const channel of await channelsPlaying(tx, list))
    applied.push(await applyChange(tx, channel));
  return { kind: 'published', list, version, applied };
}
