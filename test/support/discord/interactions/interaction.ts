import { InteractionResponseType as Callback, InteractionType } from 'discord.js';
import { z } from 'zod';
import type { Body } from '../rest/body.js';
import { parseOrRefuse, Refusal } from '../rest/refusal.js';
import type { Channel } from '../state/channel.js';
import { Install } from '../state/command-registry.js';
import { Message } from '../state/message.js';
import type { Account, World } from '../state/world.js';
import { choices, fitsType, type Option } from '../validation/command-schema.js';
import { Flag, messageFields } from '../validation/message-schema.js';
import { modal } from '../validation/modal-schema.js';
import { type Reply, snapshot } from './reply.js';

export const FIRST_RESPONSE_MS = 3000;
export const TOKEN_LIFETIME_MS = 15 * 60 * 1000;
const USER_INSTALL_FOLLOW_UPS = 5;

const callback = z.object({ type: z.int(), data: z.unknown().optional() });

export interface Trigger {
  readonly type: InteractionType;
  readonly user: Account;
  readonly channel: Channel;
  readonly forcedEphemeral: boolean;
  /** The message whose button was clicked, or whose button opened the modal. */
  readonly source?: Message;
  /** The option being completed. */
  readonly focused?: Option;
}

/** Decides which responses an interaction accepts, and until when. */
export class Interaction {
  readonly id: string;
  readonly token: string;
  /** This is called with each reply that becomes visible. */
  onReply: (reply: Reply) => void = () => {};
  /** This is called when a first response comes too late. */
  onMissed: () => void = () => {};
  /** This says why the bot's last request for this interaction was refused. */
  lastRefusal: string | undefined;
  readonly #createdAt: number;
  readonly #followUps = new Set<Message>();
  #response: Callback | undefined;
  #original: Message | undefined;

  constructor(
    private readonly world: World,
    readonly trigger: Trigger,
  ) {
    this.id = world.nextId();
    this.token = `interaction-${this.id}`;
    this.#createdAt = world.now();
    world.interactions.set(this.token, this);
  }

  /** Says whose install of the app authorized this. In the bot's DM, the guild is "0". */
  get owners(): object {
    const { channel, user } = this.trigger;
    if (!channel.botPresent && !channel.guild?.hasCommands) return { [Install.User]: user.id };
    return { [Install.Guild]: channel.guild?.id ?? '0' };
  }

  /** Takes the first response, and returns its type with the message that it concerns. */
  respond({ json, uploads }: Body): { type: Callback; message: Message | undefined } {
    if (this.#response !== undefined) throw new Refusal('acknowledged');
    if (this.world.now() - this.#createdAt > FIRST_RESPONSE_MS) {
      this.onMissed();
      throw new Refusal('unknownInteraction', 'the first response came after 3 seconds');
    }
    const { type, data } = parseOrRefuse(callback, json);
    if (!this.#allowedCallbacks().includes(type)) {
      const what = InteractionType[this.trigger.type];
      throw new Refusal('invalidBody', `type: ${type} cannot answer this ${what}`);
    }
    const reply = this.#apply(type, { json: data ?? {}, uploads });
    this.#response = type;
    if (reply) this.onReply(reply);
    return { type, message: this.#original };
  }

  checkWebhook(): void {
    if (this.#response === undefined) throw new Refusal('unknownWebhook', 'not yet acknowledged');
    if (this.world.now() - this.#createdAt > TOKEN_LIFETIME_MS) {
      throw new Refusal('invalidWebhookToken', 'older than 15 minutes');
    }
  }

  /** Finds a message by its id, or by `@original`. */
  message(id: string): Message {
    const wanted = id === '@original' ? this.#original?.id : id;
    const message = this.trigger.channel.findMessage(wanted ?? '');
    if (message && (message === this.#original || this.#followUps.has(message))) return message;
    throw new Refusal('unknownMessage');
  }

  edit(id: string, body: Body): Message {
    const message = this.message(id);
    message.write(body);
    this.#show(message);
    return message;
  }

  followUp(body: Body): Message {
    const { channel } = this.trigger;
    if (this.#original?.loading && channel.findMessage(this.#original.id)) {
      return this.edit('@original', body);
    }
    if (!channel.botPresent && this.#followUps.size >= USER_INSTALL_FOLLOW_UPS) {
      throw new Refusal('tooManyFollowUps');
    }
    const message = this.#post(body);
    this.#followUps.add(message);
    this.#show(message);
    return message;
  }

  #allowedCallbacks(): Callback[] {
    const { type, source } = this.trigger;
    if (type === InteractionType.ApplicationCommandAutocomplete) {
      return [Callback.ApplicationCommandAutocompleteResult];
    }
    return [
      Callback.ChannelMessageWithSource,
      Callback.DeferredChannelMessageWithSource,
      ...(source ? [Callback.DeferredMessageUpdate, Callback.UpdateMessage] : []),
      ...(type === InteractionType.ModalSubmit ? [] : [Callback.Modal]),
    ];
  }

  #apply(type: Callback, body: Body): Reply | undefined {
    const { channel, source, focused } = this.trigger;
    switch (type) {
      case Callback.ChannelMessageWithSource:
        this.#original = this.#post(body);
        return snapshot('message', this.#original, false);
      case Callback.DeferredChannelMessageWithSource: {
        const flags = parseOrRefuse(messageFields, body.json).flags ?? 0;
        if (flags & ~Flag.Ephemeral) {
          throw new Refusal('invalidBody', 'flags: a defer takes only the ephemeral flag');
        }
        this.#original = channel.add(this.#draft(flags));
        return undefined;
      }
      case Callback.DeferredMessageUpdate:
        this.#original = source;
        return undefined;
      case Callback.UpdateMessage:
        if (!source || !channel.findMessage(source.id)) throw new Refusal('unknownMessage');
        source.write(body);
        this.#original = source;
        return snapshot('update', source, false);
      case Callback.Modal: {
        const { custom_id: customId, title, components } = parseOrRefuse(modal, body.json);
        return { kind: 'modal', customId, title, components, messageId: source?.id };
      }
      default: {
        const offered = parseOrRefuse(z.object({ choices }), body.json).choices;
        if (focused && offered.some(({ value }) => !fitsType(focused.type, value))) {
          throw new Refusal('invalidBody', 'choices: a value is not of the type of its option');
        }
        return { kind: 'choices', choices: offered };
      }
    }
  }

  #draft(flags: number): Message {
    const { type, user, channel, forcedEphemeral } = this.trigger;
    return new Message(this.world, channel, {
      author: this.world.bot,
      flags: flags | (forcedEphemeral ? Flag.Ephemeral : 0),
      interaction: { id: this.id, type, user, authorizing_integration_owners: this.owners },
    });
  }

  #post(body: Body): Message {
    const message = this.#draft(parseOrRefuse(messageFields, body.json).flags ?? 0);
    if (this.trigger.channel.blocksReplies && !message.ephemeral) throw new Refusal('autoMod');
    message.write(body);
    return this.trigger.channel.add(message);
  }

  /** Only after a defer can a webhook call bring the first visible reply. */
  #show(message: Message): void {
    this.onReply(snapshot(message === this.trigger.source ? 'update' : 'message', message, true));
  }
}
