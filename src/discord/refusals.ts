// What Discord's refusals mean for us.
import { DiscordAPIError, RESTJSONErrorCodes as Code } from 'discord.js';

const FILE_FAULTS = [
  Code.MissingPermissions,
  Code.RequestEntityTooLarge,
  Code.FileUploadedExceedsMaximumSize,
  Code.AccessToFileUploadsHasBeenLimitedForThisGuild,
];
const PASSING = [Code.SendMessagesHasBeenTemporarilyDisabled, Code.CloudflareIsBlockingYourRequest];

/** discord.js throws this class for a 4xx alone. */
export function hasCode(error: unknown, ...codes: readonly Code[]): boolean {
  return error instanceof DiscordAPIError && (codes as unknown[]).includes(error.code);
}

/** Asking again would not help. A bad token is not the request's fault. */
export function isRefusal(error: unknown): error is DiscordAPIError {
  return error instanceof DiscordAPIError && error.status !== 401 && !hasCode(error, ...PASSING);
}

/** The same message might be taken without its files. A proxy's 413 has no code. */
export function mayBeTheFile(error: unknown): boolean {
  return isRefusal(error) && (error.status === 413 || hasCode(error, ...FILE_FAULTS));
}
