import {
  DiscordAPIError,
  DiscordjsErrorCodes,
  GatewayCloseCodes,
  RESTJSONErrorCodes,
} from 'discord.js';
import { SetupError } from '../src/app/setup-error.js';
import { TOKEN_SOURCE } from './settings.js';

const BAD_TOKEN = `Discord refused DISCORD_TOKEN. Get a new one at ${TOKEN_SOURCE}, and put it in .env.`;
const NOT_IN_SERVER: unknown[] = [
  RESTJSONErrorCodes.MissingAccess,
  RESTJSONErrorCodes.UnknownGuild,
];

export function explainClose(code: number): string {
  if (GatewayCloseCodes[code] === 'AuthenticationFailed') return BAD_TOKEN;
  return `Discord closed the connection for good (code ${code}). Upgrade Wordz, and start it again.`;
}

export function explainStartFault(error: unknown): SetupError {
  const reason = error instanceof Error ? error.message : String(error);
  const code = error instanceof Error && 'code' in error ? error.code : undefined;
  const unauthorized = error instanceof DiscordAPIError && error.status === 401;
  if (unauthorized || code === DiscordjsErrorCodes.TokenInvalid || /^Authentication/.test(reason)) {
    return new SetupError(BAD_TOKEN);
  }
  if (NOT_IN_SERVER.includes(code)) {
    return new SetupError(
      'The bot is not in the server that DISCORD_GUILD_ID names. ' +
        'Invite it with the link above, or correct the id, and start again.',
    );
  }
  return new SetupError(
    `Could not connect to Discord (${reason || String(code)}). ` +
      'Check the network, and DISCORD_API_URL if you have set it.',
  );
}
