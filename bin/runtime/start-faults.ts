// Explains why the bot could not start or stay connected, in a line that names the fix.
import {
  DiscordAPIError,
  DiscordjsErrorCodes,
  GatewayCloseCodes,
  RateLimitError,
  RESTJSONErrorCodes,
} from 'discord.js';
import { FixableError } from '../../src/app/core/fixable-error.js';
import { StoreUnavailable } from '../../src/app/core/store.js';
import { RATE_LIMIT_CAUSES, secondsToWait } from '../../src/discord/connection/rate-limits.js';
import { TOKEN_SOURCE } from './settings.js';

const BAD_TOKEN = `Discord refused DISCORD_TOKEN. Get a new one at ${TOKEN_SOURCE}, and put it in .env.`;
const NOT_IN_SERVER: unknown[] = [
  RESTJSONErrorCodes.MissingAccess,
  RESTJSONErrorCodes.UnknownGuild,
];
const BAD_INTENTS =
  "Discord refused the bot's intents, though it asks for no privileged one. Check that DISCORD_API_URL leads to Discord, and upgrade Wordz.";

/** During login, discord.js reports a closed connection by a message and not by its code. */
const FATAL_CLOSES: readonly [code: number, message: RegExp, explanation: string][] = [
  [GatewayCloseCodes.AuthenticationFailed, /^Authentication failed/, BAD_TOKEN],
  [
    GatewayCloseCodes.InvalidShard,
    /^Invalid shard/,
    'Discord refused a shard. Check SHARD_IDS and SHARD_COUNT, or unset both.',
  ],
  [
    GatewayCloseCodes.ShardingRequired,
    /^Sharding is required/,
    'The bot needs more shards. Raise SHARD_COUNT, or unset it.',
  ],
  [
    GatewayCloseCodes.InvalidAPIVersion,
    /invalid API version/,
    'Discord refused the API version. Check DISCORD_API_URL, and upgrade Wordz.',
  ],
  [GatewayCloseCodes.InvalidIntents, /invalid intents/, BAD_INTENTS],
  [GatewayCloseCodes.DisallowedIntents, /disallowed intents/, BAD_INTENTS],
];

export function explainClose(code: number): string {
  const known = FATAL_CLOSES.find(([fatal]) => fatal === code)?.[2];
  return (
    known ??
    `Discord closed the connection for good (code ${code}). Upgrade Wordz, and start it again.`
  );
}

export function explainStartFault(error: unknown): FixableError {
  if (error instanceof FixableError || error instanceof StoreUnavailable)
    return new FixableError(error.message);
  if (error instanceof RateLimitError) {
    return new FixableError(
      `A rate limit of Discord's lasts another ${secondsToWait(error)} seconds. Try again then. ${RATE_LIMIT_CAUSES}.`,
    );
  }
  const reason = error instanceof Error ? error.message : String(error);
  const code = error instanceof Error && 'code' in error ? error.code : undefined;
  const unauthorized = error instanceof DiscordAPIError && error.status === 401;
  if (unauthorized || code === DiscordjsErrorCodes.TokenInvalid) return new FixableError(BAD_TOKEN);
  if (NOT_IN_SERVER.includes(code)) {
    return new FixableError(
      'The bot is not in the server that DISCORD_GUILD_ID names. Invite it there, or correct the id.',
    );
  }
  return new FixableError(
    FATAL_CLOSES.find(([, message]) => message.test(reason))?.[2] ??
      `Could not connect to Discord (${reason || String(code)}). Check the network, and DISCORD_API_URL if you have set it.`,
  );
}
