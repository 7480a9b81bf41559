import {
  type APIInteraction,
  type APIInteractionResponse,
  InteractionResponseType as ResponseType,
  MessageFlags,
  type REST,
  Routes,
} from 'discord.js';
import type { Reply } from '../views/message.js';
import { isOnPrivateMessage } from './decode.js';
import { encodeFiles, encodeForm, encodeMessage, encodeSuggestions } from './encode.js';
import type { Responder } from './request.js';

const PRIVATE = { flags: MessageFlags.Ephemeral };

function responseOf(reply: Reply): APIInteractionResponse {
  switch (reply.kind) {
    case 'form':
      return { type: ResponseType.Modal, data: encodeForm(reply.form) };
    case 'suggestions':
      return {
        type: ResponseType.ApplicationCommandAutocompleteResult,
        data: { choices: encodeSuggestions(reply.suggestions) },
      };
    case 'update':
      return { type: ResponseType.UpdateMessage, data: encodeMessage(reply.message) };
    default:
      return {
        type: ResponseType.ChannelMessageWithSource,
        data: { ...encodeMessage(reply.message), ...(reply.kind === 'private' && PRIVATE) },
      };
  }
}

/** Answers through the interaction's own token, which needs no right in the channel. */
export function restResponder(rest: REST, payload: APIInteraction): Responder {
  const callback = Routes.interactionCallback(payload.id, payload.token);
  let deferred = false;
  return {
    async defer() {
      const body: APIInteractionResponse = isOnPrivateMessage(payload)
        ? { type: ResponseType.DeferredMessageUpdate }
        : { type: ResponseType.DeferredChannelMessageWithSource, data: PRIVATE };
      await rest.post(callback, { body, auth: false });
      deferred = true;
    },

    async send(reply) {
      const files = 'message' in reply ? encodeFiles(reply.message) : [];
      if (deferred && 'message' in reply) {
        const original = Routes.webhookMessage(payload.application_id, payload.token);
        await rest.patch(original, { body: encodeMessage(reply.message), files, auth: false });
      } else {
        await rest.post(callback, { body: responseOf(reply), files, auth: false });
      }
    },
  };
}
