import {
  type APIMessage,
  type APIMessageComponent,
  RateLimitError,
  type REST,
  RESTJSONErrorCodes,
  Routes,
  SnowflakeUtil,
} from 'discord.js';
import type { Outcome, Sent } from '../../app/posts/outcomes.js';
import { MINUTE } from '../../engine/time/calendar.js';
import { parseCustomId } from '../payloads/custom-id.js';
import { encodeEdit, encodeFiles, encodeMessage, hasCardFlag } from '../payloads/encode.js';
import { withFiles } from '../payloads/multipart.js';
import {
  hasCode,
  isLostAccess,
  isProxyRefusal,
  isRefusal,
  mayBeTheCard,
  mayBeTheFile,
} from '../payloads/refusals.js';
import type { Channels } from './send-post.js';

/** These refusals concern one message, and a retry would be refused too. */
const MESSAGE_FAULTS = new Map<unknown, 'gone' | 'dropped'>([
  [RESTJSONErrorCodes.UnknownMessage, 'gone'],
  [RESTJSONErrorCodes.InvalidActionOnArchivedThread, 'dropped'],
]);
const PAGE_SIZE = 100;
const PAGES_SEARCHED = 5;
/** Our clock and Discord's may differ. */
const CLOCK_MARGIN = 2 * MINUTE;

function toSent({ id, flags }: APIMessage): Sent {
  return { kind: 'sent', messageId: id, isCard: hasCardFlag(flags) };
}

async function toOutcome(request: Promise<unknown>): Promise<Outcome> {
  try {
    return toSent((await request) as APIMessage);
  } catch (error) {
    if (error instanceof RateLimitError) return { kind: 'failed', retryAfter: error.retryAfter };
    if (!isRefusal(error)) throw error;
    const reason = `${error.message} (${error.code || `HTTP ${error.status}`})`;
    if (mayBeTheCard(error)) return { kind: 'dropped', reason, mayBeTheCard: true };
    const kind = MESSAGE_FAULTS.get(error.code);
    if (kind) return { kind, ...(kind === 'dropped' && { reason }) };
    if (!isLostAccess(error))
      return { kind: 'declined', reason, mayBeTheFile: mayBeTheFile(error) };
    const channelDeleted = hasCode(error, RESTJSONErrorCodes.UnknownChannel);
    return { kind: 'refused', reason, channelDeleted, mayBeTheFile: mayBeTheFile(error) };
  }
}

function ignoreRefusal(request: Promise<unknown>): Promise<unknown> {
  return request.catch((error: unknown) => {
    if (!isRefusal(error) || isProxyRefusal(error)) throw error;
  });
}

/** In a card, a button may be in a row within the container, or beside a text. */
function hasTag(component: APIMessageComponent, tag: string): boolean {
  if ('custom_id' in component) return parseCustomId(component.custom_id)?.tag === tag;
  if ('accessory' in component) return hasTag(component.accessory, tag);
  return 'components' in component && component.components.some((each) => hasTag(each, tag));
}

/** Posts are sent with the bot's token, because an interaction's token lasts only 15 minutes. */
export function restChannels(rest: REST): Channels {
  return {
    create(channelId, message, nonce) {
      const body = { ...encodeMessage(message), nonce, enforce_nonce: true };
      return toOutcome(
        rest.post(Routes.channelMessages(channelId), withFiles(body, encodeFiles(message))),
      );
    },

    edit(channelId, messageId, message) {
      const request = withFiles(encodeEdit(message), encodeFiles(message));
      return toOutcome(rest.patch(Routes.channelMessage(channelId, messageId), request));
    },

    async remove(channelId, messageId) {
      await ignoreRefusal(rest.delete(Routes.channelMessage(channelId, messageId)));
    },

    async search(channelId, tag, since) {
      let after = SnowflakeUtil.generate({ timestamp: since - CLOCK_MARGIN });
      for (let page = 0; page < PAGES_SEARCHED; page++) {
        const query = new URLSearchParams({ after: String(after), limit: String(PAGE_SIZE) });
        const messages = ((await ignoreRefusal(
          rest.get(Routes.channelMessages(channelId), { query }),
        )) ?? []) as APIMessage[];
        const found = messages.find(({ components }) =>
          components?.some((each) => hasTag(each, tag)),
        );
        if (found || messages.length < PAGE_SIZE) return found && toSent(found);
        after = messages.reduce(
          (newest, { id }) => (BigInt(id) > newest ? BigInt(id) : newest),
          after,
        );
      }
      return undefined;
    },
  };
}
