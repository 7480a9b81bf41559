import type { Transaction } from './app.js';
import type { Guild } from './records/channels.js';

/** Changes a server's record, and creates it if there is none. */
export async function changeGuild(
  tx: Transaction,
  id: string,
  change: (guild: Guild) => Partial<Guild>,
): Promise<void> {
  const blank = { id, managerRoleId: null, leftAt: null, lastUsedAt: null };
  const guild = (await tx.guilds.find(id)) ?? blank;
  await tx.guilds.save({ ...guild, ...change(guild) });
}
