import {
  type APIChannel,
  RESTJSONErrorCodes as Code,
  RateLimitError,
  REST,
  type RESTOptions,
  Routes,
} from 'discord.js';
import type { Logger } from 'pino';
import type { DmFailure, ReminderSender } from '../../app/posts/reminders.js';
import { MINUTE } from '../../engine/time/calendar.js';
import type { Message } from '../../views/common/message.js';
import { encodeMessage } from '../payloads/encode.js';
import { hasCode, isProxyRefusal, isRefusal } from '../payloads/refusals.js';

/** Discord's DMs, or the console. These wait for no rate limit, retry nothing, and never reject. */
export interface DirectMessages {
  readonly open: ReminderSender['open'];
  /** The request is given up if it cannot be made `within` that many milliseconds. */
  readonly send: (
    channelId: string,
    message: Message,
    options: { readonly nonce: string; readonly within: number },
  ) => ReturnType<ReminderSender['send']>;
}

const DMS_CLOSED = [
  Code.CannotSendMessagesToThisUser,
  Code.CannotSendMessagesToThisUserDueToHavingNoMutualGuilds,
  Code.MissingAccess,
  Code.UnknownUser,
];
/** Node's codes for a connection that was never made. */
const NOT_CONNECTED = ['ECONNREFUSED', 'ENOTFOUND', 'EAI_AGAIN', 'UND_ERR_CONNECT_TIMEOUT'];
/** The least wait after a refusal that may pass, but does not say when. */
const WAIT_AFTER_REFUSAL = MINUTE;

function toFailure(error: unknown): DmFailure {
  if (hasCode(error, ...DMS_CLOSED)) return { kind: 'closed' };
  if (hasCode(error, Code.UnknownChannel)) return { kind: 'not-sent', channelGone: true };
  if (error instanceof RateLimitError) return { kind: 'not-sent', retryAfter: error.retryAfter };
  // After a proxy's 408, the request may have reached Discord all the same.
  const isBlocked = isRefusal(error) && isProxyRefusal(error) && error.status !== 408;
  if (isBlocked || hasCode(error, Code.OpeningDirectMessagesTooFast))
    return { kind: 'not-sent', retryAfter: WAIT_AFTER_REFUSAL };
  const code = error instanceof Error && 'code' in error ? String(error.code) : '';
  return { kind: NOT_CONNECTED.includes(code) ? 'not-sent' : 'lost' };
}

/**
 * DMs have a client of their own. The shared one retries and waits by itself, so it could send after
 * the reset, or report a refusal although its first try had arrived.
 */
export function restDirectMessages(
  shared: RESTOptions,
  token: string,
  log: Logger,
): DirectMessages {
  const rest = new REST({ ...shared, retries: 0, rejectOnRateLimit: () => true }).setToken(token);
  const explain = (error: unknown): DmFailure => {
    const failure = toFailure(error);
    const level = failure.kind === 'lost' ? 'warn' : 'info';
    // The error itself is left out, because it holds the request's body.
    log[level]({ ...failure, reason: String(error) }, 'Discord did not confirm a DM');
    return failure;
  };
  return {
    open: (userId) =>
      rest
        .post(Routes.userChannels(), { body: { recipient_id: userId } })
        .then((channel) => ({ kind: 'opened', id: (channel as APIChannel).id }), explain),

    send(channelId, message, { nonce, within }) {
      const body = { ...encodeMessage(message), nonce, enforce_nonce: true };
      const signal = AbortSignal.timeout(Math.floor(Math.min(within, MINUTE)));
      return rest
        .post(Routes.channelMessages(channelId), { body, signal })
        .then(() => ({ kind: 'sent' }), explain);
    },
  };
}
