// Records the bot's joining and leaving servers, and erases a server's data once it has left.
import { DAY } from '../../engine/time/calendar.js';
import { type App, shortTransaction, transaction, type Transaction } from '../core/app.js';
import { changeGuild } from '../core/guilds.js';

/** Commands can work with no bot user in the server, so the days count from the last use, if later. */
export const DAYS_KEPT_AFTER_REMOVAL = 30;

function join(tx: Transaction, id: string): Promise<void> {
  return changeGuild(tx, id, () => ({ leftAt: null }));
}

async function leave(tx: Transaction, id: string): Promise<void> {
  await changeGuild(tx, id, ({ leftAt }) => ({ leftAt: leftAt ?? tx.now }));
  for (const channel of await tx.channels.inGuild(id)) {
    await tx.channels.save({ ...channel, postsRefused: true, mayPost: false });
  }
}

export function recordGuildJoined(app: App, guildId: string): Promise<void> {
  return transaction(app, (tx) => join(tx, guildId));
}

export function recordGuildLeft(app: App, guildId: string): Promise<void> {
  return transaction(app, (tx) => leave(tx, guildId));
}

/** A server that has the commands but never had the bot counts as left, so that its data can go. */
export function recordGuildWithoutBot(app: App, id: string): Promise<void> {
  return shortTransaction(app, async (tx) => {
    if (!(await tx.guilds.find(id))) await changeGuild(tx, id, () => ({ leftAt: tx.now }));
  });
}

/** Records joins and removals missed while the bot was off. `isOurs` says which `present` covers. */
export function syncGuilds(
  app: App,
  present: ReadonlySet<string>,
  isOurs: (id: string) => boolean,
): Promise<void> {
  return transaction(app, async (tx) => {
    const known = new Set(await tx.guilds.joined());
    for (const id of known) if (isOurs(id) && !present.has(id)) await leave(tx, id);
    for (const id of present) if (!known.has(id)) await join(tx, id);
  });
}

/** Erases abandoned servers a little in each transaction, so that games go on meanwhile. */
export async function eraseLeftGuilds(app: App): Promise<void> {
  const erased = await transaction(app, async (tx) => {
    const [id] = await tx.guilds.abandonedBy(tx.now - DAYS_KEPT_AFTER_REMOVAL * DAY);
    if (id) await tx.guilds.eraseSome(id);
    return id;
  });
  if (erased) await eraseLeftGuilds(app);
}
