// Records what any interaction shows: the player's present name, and that the server is in use.
import { recentEntries } from '../../engine/recent.js';
import { HOUR } from '../../engine/time/calendar.js';
import { type Actor, type App, shortTransaction, type Transaction } from '../core/app.js';
import { namePlaceId, saveName } from '../core/display-names.js';

const VISITORS_TRACKED = 10_000;

async function hasPlayedHere(tx: Transaction, actor: Actor): Promise<boolean> {
  const { userId, guildId, channelId, parentId } = actor;
  if ((await tx.players.name(namePlaceId(actor), userId)) !== undefined) return true;
  const placeIds = [guildId, channelId, parentId];
  return (await tx.results.placesPlayed(userId)).some((placeId) => placeIds.includes(placeId));
}

/** Records a visitor at most once an hour in each server, unless their name changes. */
export class Visits {
  private readonly recent = recentEntries<string>(VISITORS_TRACKED);

  constructor(private readonly app: App) {}

  async record(actor: Actor): Promise<void> {
    const visitor = `${namePlaceId(actor)} ${actor.userId}`;
    const visit = `${Math.floor(this.app.clock() / HOUR)} ${actor.displayName}`;
    if (this.recent.get(visitor) === visit) return;
    await shortTransaction(this.app, async (tx) => {
      const [guild, hasPlayed] = await Promise.all([
        actor.guildId === null ? undefined : tx.guilds.find(actor.guildId),
        hasPlayedHere(tx, actor),
      ]);
      if (guild?.leftAt) await tx.guilds.save({ ...guild, lastUsedAt: tx.now });
      if (hasPlayed) await saveName(tx, actor);
    });
    this.recent.set(visitor, visit);
  }
}
