// What Discord's refusals mean for us.
import { DiscordAPIError, RESTJSONErrorCodes as Code } from 'discord.js';

const FILE_FAULTS = [
  Code.MissingPermissions,
  Code.RequestEntityTooLarge,
  Code.FileUploadedExceedsMaximumSize,
  Code.AccessToFileUploadsHasBeenLimitedForThisGuild,
];
const LOST_ACCESS = [
  Code.MissingAccess,
  Code.MissingPermissions,
  Code.UnknownChannel,
  Code.UnknownGuild,
];

/** discord.js throws this class for a 4xx alone. */
export function hasCode(error: unknown, ...codes: readonly Code[]): boolean {
  return error instanceof DiscordAPIError && (codes as unknown[]).includes(error.code);
}

/** Any 4xx, from Discord or from a proxy, except a bad token, which is not the request's fault. */
export function isRefusal(error: unknown): error is DiscordAPIError {
  return error instanceof DiscordAPIError && error.status !== 401;
}

/** A refusal by a proxy or by Cloudflare, which says nothing of what Discord would have answered. */
export function isProxyRefusal(error: unknown): boolean {
  return isRefusal(error) && (!error.code || hasCode(error, Code.CloudflareIsBlockingYourRequest));
}

/** The bot is kept out of the channel or server, or it is gone. Any other refusal may pass. */
export function isLostAccess(error: unknown): boolean {
  return hasCode(error, ...LOST_ACCESS);
}

/** The same message might be taken without its files. A proxy's 413 has no code. */
export function mayBeTheFile(error: unknown): boolean {
  return isRefusal(error) && (error.status === 413 || hasCode(error, ...FILE_FAULTS));
}
