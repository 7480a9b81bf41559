import {
  type APIInteraction,
  type APIInteractionResponse,
  InteractionResponseType,
  MessageFlags,
  type REST,
  Routes,
} from 'discord.js';
import type { Reply } from '../views/message.js';
import { encodeForm, encodeMessage } from './encode.js';
import type { Responder } from './request.js';

function responseOf(reply: Reply): APIInteractionResponse {
  if (reply.kind === 'form') {
    return { type: InteractionResponseType.Modal, data: encodeForm(reply.form) };
  }
  const data = encodeMessage(reply.message);
  if (reply.kind === 'update') return { type: InteractionResponseType.UpdateMessage, data };
  return {
    type: InteractionResponseType.ChannelMessageWithSource,
    data: reply.kind === 'private' ? { ...data, flags: MessageFlags.Ephemeral } : data,
  };
}

/** Answers through the interaction's own token, which needs no right in the channel. */
export function restResponder(rest: REST, { id, token }: APIInteraction): Responder {
  return {
    async send(reply) {
      const body = responseOf(reply);
      await rest.post(Routes.interactionCallback(id, token), { body, auth: false });
    },
  };
}
