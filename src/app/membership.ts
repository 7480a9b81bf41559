// The bot's comings and goings, and what becomes of a server's data.
import { setTimeout } from 'node:timers/promises';
import { DAY } from '../engine/calendar.js';
import { type App, transact, type Tx } from './app.js';

export const DAYS_KEPT_AFTER_REMOVAL = 30;

async function join(tx: Tx, id: string): Promise<void> {
  const guild = await tx.guilds.find(id);
  if (guild?.leftAt === null) return;
  await tx.guilds.save({ id, managerRoleId: guild?.managerRoleId ?? null, leftAt: null });
}

async function leave(tx: Tx, id: string): Promise<void> {
  const guild = await tx.guilds.find(id);
  const [managerRoleId, leftAt] = [guild?.managerRoleId ?? null, guild?.leftAt ?? tx.now];
  await tx.guilds.save({ id, managerRoleId, leftAt });
  for (const channel of await tx.channels.inGuild(id)) {
    await tx.channels.save({ ...channel, postsRefused: true, mayPost: false });
  }
}

export function joined(app: App, guildId: string): Promise<void> {
  return transact(app, (tx) => join(tx, guildId));
}

export function left(app: App, guildId: string): Promise<void> {
  return transact(app, (tx) => leave(tx, guildId));
}

/** Catches up on what happened while the bot was off. `isOurs` says which servers `present` covers. */
export function rollCall(
  app: App,
  present: ReadonlySet<string>,
  isOurs: (id: string) => boolean,
): Promise<void> {
  return transact(app, async (tx) => {
    const known = new Set(await tx.guilds.joined());
    for (const id of known) if (isOurs(id) && !present.has(id)) await leave(tx, id);
    for (const id of present) if (!known.has(id)) await join(tx, id);
  });
}

/** Nobody can run `disable` there any more, and the channel must not keep its list in use. */
export function channelDeleted(app: App, channelId: string): Promise<void> {
  return transact(app, async (tx) => {
    const channel = await tx.channels.find(channelId);
    if (channel) await tx.channels.save({ ...channel, enabled: false });
  });
}

export async function eraseLeftGuilds(app: App): Promise<void> {
  const eraseSome = async (tx: Tx): Promise<boolean> => {
    const [id] = await tx.guilds.leftBefore(tx.now - DAYS_KEPT_AFTER_REMOVAL * DAY);
    if (id !== undefined) await tx.guilds.eraseSome(id);
    return id !== undefined;
  };
  while (await transact(app, eraseSome)) await setTimeout(2);
}
