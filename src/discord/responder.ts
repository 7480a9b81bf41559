import {
  type APIInteraction,
  type APIInteractionResponse,
  DiscordAPIError,
  InteractionResponseType as ResponseType,
  MessageFlags,
  type REST,
  Routes,
} from 'discord.js';
import type { Reply } from '../views/message.js';
import { isOnPrivateMessage } from './decode.js';
import {
  type CommandIds,
  encodeFiles,
  encodeForm,
  encodeMessage,
  encodeSuggestions,
} from './encode.js';
import type { Responder } from './request.js';

const PRIVATE = { flags: MessageFlags.Ephemeral };
/** Not allowed, and too large. */
const FILE_REFUSALS = [403, 413];

function responseOf(reply: Reply, commandIds: CommandIds): APIInteractionResponse {
  switch (reply.kind) {
    case 'form':
      return { type: ResponseType.Modal, data: encodeForm(reply.form) };
    case 'suggestions':
      return {
        type: ResponseType.ApplicationCommandAutocompleteResult,
        data: { choices: encodeSuggestions(reply.suggestions) },
      };
    case 'update':
      return { type: ResponseType.UpdateMessage, data: encodeMessage(reply.message, commandIds) };
    default:
      return {
        type: ResponseType.ChannelMessageWithSource,
        data: {
          ...encodeMessage(reply.message, commandIds),
          ...(reply.kind === 'private' && PRIVATE),
        },
      };
  }
}

/** Answers through the interaction's own token, which needs no right in the channel. */
export function restResponder(
  rest: REST,
  payload: APIInteraction,
  commandIds: CommandIds,
): Responder {
  const callback = Routes.interactionCallback(payload.id, payload.token);
  let deferred = false;

  function send(reply: Reply): Promise<unknown> {
    const files = 'message' in reply ? encodeFiles(reply.message) : [];
    if (deferred && 'message' in reply) {
      const original = Routes.webhookMessage(payload.application_id, payload.token);
      return rest.patch(original, {
        body: encodeMessage(reply.message, commandIds),
        files,
        auth: false,
      });
    }
    return rest.post(callback, { body: responseOf(reply, commandIds), files, auth: false });
  }

  return {
    async defer() {
      const body: APIInteractionResponse = isOnPrivateMessage(payload)
        ? { type: ResponseType.DeferredMessageUpdate }
        : { type: ResponseType.DeferredChannelMessageWithSource, data: PRIVATE };
      await rest.post(callback, { body, auth: false });
      deferred = true;
    },

    async send(reply) {
      try {
        await send(reply);
      } catch (error) {
        const inText = 'message' in reply && reply.message.inText;
        const mayBeTheFile =
          error instanceof DiscordAPIError && FILE_REFUSALS.includes(error.status);
        if (!inText || !mayBeTheFile) throw error;
        await send({ ...reply, message: inText });
      }
    },
  };
}
