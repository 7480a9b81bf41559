import {
  type APIInteraction,
  type APIUnavailableGuild,
  GatewayDispatchEvents as Event,
  type GatewayGuildDeleteDispatchData,
  type GatewayReadyDispatchData,
} from 'discord.js';
import type { Logger } from 'pino';
import type { App } from '../../app/core/app.js';
import { channelDeleted } from '../../app/puzzles/channels.js';
import {
  recordGuildJoined,
  recordGuildLeft,
  recordGuildWithoutBot,
  syncGuilds,
} from '../../app/upkeep/membership.js';
import { installingGuildId } from '../payloads/permissions.js';
import type { Gateway } from './gateway.js';

/** Tells the app which servers and channels the bot has gained and lost. */
export function watchMembership(gateway: Gateway, app: App, log: Logger): void {
  const logFailure = (change: Promise<void>): void => {
    change.catch((error: unknown) => {
      log.error({ err: error }, 'Could not record a change of servers or channels');
    });
  };

  gateway.on(
    Event.Ready,
    ({ guilds, shard: [shard, shards] = [0, 1] }: GatewayReadyDispatchData) => {
      // This is Discord's formula for the shard that a server belongs to.
      const isOnThisShard = (id: string): boolean =>
        Number((BigInt(id) >> 22n) % BigInt(shards)) === shard;
      logFailure(syncGuilds(app, new Set(guilds.map(({ id }) => id)), isOnThisShard));
    },
  );
  gateway.on(Event.GuildCreate, ({ id }: APIUnavailableGuild) => {
    logFailure(recordGuildJoined(app, id));
  });
  gateway.on(Event.GuildDelete, ({ id, unavailable }: GatewayGuildDeleteDispatchData) => {
    // Discord sets `unavailable` when the server has an outage, and the bot is still a member.
    if (!unavailable) logFailure(recordGuildLeft(app, id));
  });
  gateway.on(Event.InteractionCreate, (interaction: APIInteraction) => {
    const id = installingGuildId(interaction);
    if (id && !gateway.isInGuild(id)) logFailure(recordGuildWithoutBot(app, id));
  });
  for (const event of [Event.ChannelDelete, Event.ThreadDelete]) {
    gateway.on(event, ({ id }: { id: string }) => {
      logFailure(channelDeleted(app, id));
    });
  }
}
