import type { Interaction } from '../interactions/interaction.js';
import type { World } from '../state/world.js';
import { Refusal } from './refusal.js';
import type { Call, Route } from './rest.js';

type WebhookAnswer = (interaction: Interaction, call: Call, messageId: string) => unknown;

export function interactionRoutes(world: World): Route[] {
  function respond({ body, query }: Call, id: string, token: string): unknown {
    const interaction = world.interactions.get(token);
    if (interaction?.id !== id) throw new Refusal('unknownInteraction');
    const { type, message } = recordRefusal(interaction, () => interaction.respond(body));
    if (query.get('with_response') !== 'true') return undefined;
    return {
      interaction: {
        id,
        type: interaction.trigger.type,
        response_message_id: message?.id,
        response_message_loading: message?.loading,
        response_message_ephemeral: message?.ephemeral,
      },
      resource: { type, message },
    };
  }

  function webhook(method: string, rest: string, answer: WebhookAnswer): Route {
    return {
      method,
      pattern: `/webhooks/*/*${rest}`,
      interaction: true,
      answer(call, applicationId: string, token: string, messageId = '') {
        if (applicationId !== world.applicationId) throw new Refusal('unknownWebhook');
        const interaction = world.interactions.get(token);
        if (!interaction) throw new Refusal('invalidWebhookToken');
        return recordRefusal(interaction, () => {
          interaction.checkWebhook();
          return answer(interaction, call, messageId);
        });
      },
    };
  }

  return [
    { method: 'POST', pattern: '/interactions/*/*/callback', interaction: true, answer: respond },
    webhook('POST', '', (interaction, { body }) => interaction.followUp(body)),
    webhook('GET', '/messages/*', (interaction, _, id) => interaction.message(id)),
    webhook('PATCH', '/messages/*', (interaction, { body }, id) => interaction.edit(id, body)),
    webhook('DELETE', '/messages/*', (interaction, _, id) => {
      interaction.trigger.channel.deleteMessage(interaction.message(id).id);
    }),
  ];
}

/** Records a refusal on the interaction, so that a test which gets no reply can say why. */
function recordRefusal<T>(interaction: Interaction, act: () => T): T {
  try {
    return act();
  } catch (error) {
    if (error instanceof Refusal) interaction.lastRefusal = error.message;
    throw error;
  }
}
