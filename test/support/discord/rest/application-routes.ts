import type { World } from '../state/world.js';
import { Refusal } from './refusal.js';
import type { Call, Route } from './rest.js';

const DAY_MS = 24 * 60 * 60 * 1000;
const DAILY_IDENTIFIES = 1000;

export function applicationRoutes(world: World): Route[] {
  const application = () => ({
    id: world.applicationId,
    name: world.bot.username,
    icon: null,
    description: '',
    bot: world.bot,
    bot_public: true,
    bot_require_code_grant: false,
    verify_key: world.endpoint.publicKey,
    flags: 0,
    team: null,
    owner: world.person('owner'),
    interactions_endpoint_url: world.endpoint.urls[0] ?? null,
    integration_types_config: {
      ...(world.guildInstall && { 0: {} }),
      ...(world.userInstall && { 1: {} }),
    },
  });

  const gateway = () => ({
    url: world.gateway.url,
    shards: 1,
    session_start_limit: {
      total: DAILY_IDENTIFIES,
      remaining: DAILY_IDENTIFIES - world.gateway.earlierLogins - world.gateway.identifies.length,
      reset_after: DAY_MS,
      max_concurrency: 1,
    },
  });

  function checkAccess(applicationId: string, guildId?: string): void {
    if (applicationId !== world.applicationId) {
      throw new Refusal('missingAccess', 'that is another application');
    }
    if (guildId !== undefined && !world.guilds.get(guildId)?.botJoined) {
      throw new Refusal('missingAccess', 'the bot is not in that guild');
    }
  }

  function listCommands({ query }: Call, applicationId: string, guildId?: string): unknown {
    checkAccess(applicationId, guildId);
    const commands = world.commands.in(guildId);
    if (query.get('with_localizations') === 'true') return commands;
    return JSON.parse(JSON.stringify(commands), (key, value: unknown) =>
      key.endsWith('_localizations') ? undefined : value,
    );
  }

  function putCommands({ body }: Call, applicationId: string, guildId?: string): unknown {
    checkAccess(applicationId, guildId);
    return world.commands.replace(guildId, body.json);
  }

  function getGuild(_: Call, id: string) {
    const guild = world.guilds.get(id);
    if (!guild?.botJoined) throw new Refusal('unknownGuild');
    return guild.toJSON();
  }

  function listGuilds({ query }: Call): object[] {
    return [...world.guilds.values()]
      .filter(({ id, botJoined }) => botJoined && BigInt(id) > BigInt(query.get('after') ?? 0))
      .slice(0, Math.min(200, Number(query.get('limit') ?? 200)))
      .map(({ id }) => ({ id }));
  }

  return [
    { method: 'GET', pattern: '/guilds/*', answer: getGuild },
    { method: 'GET', pattern: '/guilds/*/roles', answer: (call, id) => getGuild(call, id).roles },
    { method: 'GET', pattern: '/users/@me/guilds', answer: listGuilds },
    { method: 'GET', pattern: '/gateway/bot', answer: gateway },
    { method: 'GET', pattern: '/users/@me', answer: () => world.bot },
    { method: 'GET', pattern: '/applications/@me', answer: application },
    { method: 'GET', pattern: '/oauth2/applications/@me', answer: application },
    { method: 'GET', pattern: '/applications/*/commands', answer: listCommands },
    { method: 'PUT', pattern: '/applications/*/commands', answer: putCommands },
    { method: 'GET', pattern: '/applications/*/guilds/*/commands', answer: listCommands },
    { method: 'PUT', pattern: '/applications/*/guilds/*/commands', answer: putCommands },
  ];
}
