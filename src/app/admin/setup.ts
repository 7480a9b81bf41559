import { actOnce, type Admin, type App, transact, type Tx } from '../app.js';
import { type Changes, withChanges } from '../changes.js';
import { channelOf, lengthOf } from '../channels.js';
import { findList, isBuiltIn, type NoSuchList } from '../lists/names.js';
import { answersBesides, BUILT_IN_LIST, poolOf } from '../pools.js';
import { type Applied, applyChange, todaysPuzzle } from '../puzzles.js';
import type { Channel, Settings } from '../records.js';

export const MIN_GUESSES = 3;
export const MAX_GUESSES = 10;

/** A channel's settings as an admin thinks of them. */
export interface NamedSettings extends Omit<Channel, 'length'> {
  readonly listName: string;
  readonly length: number;
}

export type SetupResult =
  | {
      readonly kind: 'set-up';
      readonly before: NamedSettings;
      readonly after: NamedSettings;
      readonly applied: Applied;
    }
  | NoSuchList
  | { readonly kind: 'no-answers'; readonly settings: NamedSettings };

export interface Status {
  readonly settings: NamedSettings;
  /** This is a thread that plays its parent's puzzle. */
  readonly inherited: boolean;
  readonly botLacks: readonly string[];
  /** Absent while the channel is disabled. */
  readonly today?: { readonly nextReset: number; readonly answers: number; readonly left: number };
}

async function named(tx: Tx, channel: Channel): Promise<NamedSettings> {
  const list = channel.listId === null ? undefined : await tx.lists.find(channel.listId);
  return { ...channel, listName: list?.name ?? BUILT_IN_LIST, length: lengthOf(channel) };
}

/** The settings in force here, made this channel's own: a thread starts from its parent's. */
async function ownChannel(tx: Tx, admin: Admin): Promise<Channel> {
  const channel = await channelOf(tx, admin);
  // Opening the day under the old settings leaves no doubt about which days were missed.
  if (channel.enabled && channel.id === admin.channelId) await todaysPuzzle(tx, channel);
  return { ...channel, id: admin.channelId };
}

export function setUp(
  app: App,
  admin: Admin,
  { listName, ...changes }: Changes<Omit<Settings, 'listId'> & { listName: string }>,
): Promise<SetupResult> {
  return actOnce(app, admin, async (tx) => {
    const before = await ownChannel(tx, admin);
    let { listId } = before;
    if (listName !== undefined) {
      const found = isBuiltIn(listName) ? undefined : await findList(tx, admin.guildId, listName);
      if (found?.kind === 'no-such-list') return found;
      listId = found?.list.id ?? null;
    }

    const channel = withChanges(before, { ...changes, listId, enabled: true });
    const after = await named(tx, channel);
    const blocked = await tx.guilds.blocked(admin.guildId);
    if ((await answersBesides(await poolOf(tx, channel), blocked)) === 0) {
      return { kind: 'no-answers', settings: after };
    }
    await tx.channels.save(channel);
    const applied = await applyChange(tx, channel);
    return { kind: 'set-up', before: await named(tx, before), after, applied };
  });
}

export function disable(app: App, admin: Admin): Promise<void> {
  return actOnce(app, admin, async (tx) => {
    await tx.channels.save({ ...(await ownChannel(tx, admin)), enabled: false });
  });
}

export function statusHere(app: App, admin: Admin): Promise<Status> {
  return transact(app, async (tx) => {
    const channel = await channelOf(tx, admin);
    const status = {
      settings: await named(tx, channel),
      inherited: channel.id !== admin.channelId,
      botLacks: admin.botLacks,
    };
    if (!channel.enabled) return status;

    const { closesAt: nextReset } = await todaysPuzzle(tx, channel);
    const pool = await poolOf(tx, channel);
    const blocked = await tx.guilds.blocked(admin.guildId);
    const answers = await answersBesides(pool, blocked);
    const left = await answersBesides(pool, [...blocked, ...(await tx.draws.used(channel.id))]);
    return { ...status, today: { nextReset, answers, left } };
  });
}
