// With no gateway, nothing announces that the bot has joined or left a server, so it is inferred.
import { type APIInteraction, type REST, RESTJSONErrorCodes, Routes } from 'discord.js';
import { LRUCache } from 'lru-cache';
import { type App, shortTransaction } from '../../app/core/app.js';
import type { Outcome } from '../../app/posts/outcomes.js';
import { recordGuildJoined, recordGuildLeft, syncGuilds } from '../../app/upkeep/membership.js';
import { DAY, HOUR } from '../../engine/time/calendar.js';
import { installingGuildId } from '../payloads/permissions.js';
import { hasCode } from '../payloads/refusals.js';
import type { Channels } from '../posts/send-post.js';

const GUILDS_PER_PAGE = 200;
const SYNC_CLAIM = 'roll-call';

export class InferredMembership {
  private readonly recentGuilds = new LRUCache<string, true>({ max: 10_000, ttl: HOUR });
  /** When the database was last asked whether the servers are due to be listed. */
  private askedAt = -Infinity;

  constructor(
    private readonly app: App,
    private readonly rest: REST,
  ) {}

  /** An interaction that a server's own install authorized shows that the bot is in that server. */
  async recordInteraction(interaction: APIInteraction): Promise<void> {
    const id = installingGuildId(interaction);
    if (!id || this.recentGuilds.has(id)) return;
    this.recentGuilds.set(id, true);
    await recordGuildJoined(this.app, id);
  }

  /** Wraps `channels`, so that a refused post checks whether the bot has left that server. */
  watchRefusals(channels: Channels): Channels {
    const checkIfRefused = async (
      channelId: string,
      sending: Promise<Outcome>,
    ): Promise<Outcome> => {
      const outcome = await sending;
      if (outcome.kind === 'refused' && !outcome.mayBeTheFile)
        await this.checkMembership(channelId);
      return outcome;
    };
    return {
      ...channels,
      create: (channelId, ...rest) =>
        checkIfRefused(channelId, channels.create(channelId, ...rest)),
      edit: (channelId, ...rest) => checkIfRefused(channelId, channels.edit(channelId, ...rest)),
    };
  }

  /** One process lists the bot's servers each day, to notice a removal where no post is refused. */
  async syncGuildsIfDue(): Promise<void> {
    const { app, rest } = this;
    if (Math.abs(app.clock() - this.askedAt) < HOUR) return;
    this.askedAt = app.clock();
    const isDue = await shortTransaction(
      app,
      async ({ claims, now }) =>
        !(await claims.isHeld(SYNC_CLAIM, now)) && claims.take(SYNC_CLAIM, now, now + DAY),
    );
    if (!isDue) return;
    const present = new Set<string>();
    for (let after: string | undefined = '0'; after;) {
      const query: URLSearchParams = new URLSearchParams({ after, limit: String(GUILDS_PER_PAGE) });
      const page = (await rest.get(Routes.userGuilds(), { query })) as { id: string }[];
      for (const { id } of page) present.add(id);
      after = page[GUILDS_PER_PAGE - 1]?.id;
    }
    await syncGuilds(app, present, () => true);
  }

  private async checkMembership(channelId: string): Promise<void> {
    const guildId = (await shortTransaction(this.app, (tx) => tx.channels.find(channelId)))
      ?.guildId;
    if (!guildId) return;
    const unknown = await this.rest.get(Routes.guild(guildId)).then(
      () => false,
      (error: unknown) => hasCode(error, RESTJSONErrorCodes.UnknownGuild),
    );
    if (!unknown) return;
    this.recentGuilds.delete(guildId);
    await recordGuildLeft(this.app, guildId);
  }
}
