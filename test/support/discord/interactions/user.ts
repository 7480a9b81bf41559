import { PermissionFlagsBits as Can, ComponentType, InteractionType } from 'discord.js';
import { MAX_FILE_BYTES } from '../rest/body.js';
import type { Channel } from '../state/channel.js';
import type { Message } from '../state/message.js';
import {
  allows,
  DEFAULT_MEMBER_PERMISSIONS,
  effectivePermissions,
  USER_INSTALL_PERMISSIONS,
} from '../state/permissions.js';
import type { Account, World } from '../state/world.js';
import { MAX_INPUT_LENGTH } from '../validation/modal-schema.js';
import { countCodePoints } from '../validation/rules.js';
import { firstReply } from '../waiting.js';
import { Interaction, type Trigger } from './interaction.js';
import { findContext, Invocation, type OptionValues } from './invocation.js';
import { asMessage, asModal, type ChoicesReply, type MessageReply, type Reply } from './reply.js';

export interface UserOptions {
  /** These are the member's permissions in the channel. The default is an ordinary member's. */
  readonly permissions?: bigint;
  /** These are the ids of the member's roles. */
  readonly roles?: readonly string[];
  readonly locale?: string;
  /** This sets the member's nickname in this server, from now on. Null clears it. */
  readonly nick?: string | null;
  /** This sets the person's display name everywhere. At first it is the username. */
  readonly globalName?: string | null;
  /** This sets the hash of the person's avatar everywhere. At first they have none. */
  readonly avatar?: string;
}

/**
 * A person in one channel. An action sends its event at once, and resolves with the first
 * visible reply. It rejects if Discord's client would not let the person do it.
 */
export class User {
  readonly id: string;
  readonly #account: Account;

  constructor(
    private readonly world: World,
    readonly name: string,
    readonly channel: Channel,
    private readonly options: UserOptions,
  ) {
    this.#account = world.person(name);
    this.id = this.#account.id;
    if (options.globalName !== undefined) this.#account.global_name = options.globalName;
    if (options.avatar !== undefined) this.#account.avatar = options.avatar;
    if (options.nick !== undefined) channel.guild?.nicks.set(this.id, options.nick);
    if (channel.guild && (options.roles || !channel.guild.members.has(this.id)))
      channel.guild.members.set(this.id, new Set(options.roles));
    if (!channel.guild) channel.recipients.add(this.#account);
  }

  async command(path: string, values: OptionValues = {}): Promise<Reply> {
    const data = new Invocation(this.world, this.channel, path).submitted(values);
    return this.#send({ type: InteractionType.ApplicationCommand }, data);
  }

  async autocomplete(
    path: string,
    optionName: string,
    typed: string,
    others: OptionValues = {},
  ): Promise<ChoicesReply> {
    const invocation = new Invocation(this.world, this.channel, path);
    const focused = invocation.option(optionName);
    const type = InteractionType.ApplicationCommandAutocomplete;
    const reply = await this.#send({ type, focused }, invocation.typing(focused, typed, others));
    if (reply.kind !== 'choices') throw new Error(`Expected choices, but got a ${reply.kind}.`);
    return reply;
  }

  /** Looks for the button on the message as it is now, not as it was first seen. */
  async click(target: Reply | Message, label: string): Promise<Reply> {
    const source = this.#see('kind' in target ? asMessage(target).id : target.id);
    const buttons = source.controls.filter(({ type }) => type === ComponentType.Button);
    const button = buttons.find((one) => one.label === label);
    if (!button) {
      const labels = JSON.stringify(buttons.map((one) => one.label));
      throw new Error(`There is no button "${label}" among ${labels}.`);
    }
    if (button.disabled || !button.custom_id) throw new Error(`"${label}" is disabled or a link.`);
    const data = { component_type: ComponentType.Button, custom_id: button.custom_id };
    return this.#send({ type: InteractionType.MessageComponent, source }, data);
  }

  /** Chooses in the menu that offers the first choice. Each choice is an option's value, or its label. */
  async select(target: Reply | Message, ...choices: string[]): Promise<Reply> {
    const source = this.#see('kind' in target ? asMessage(target).id : target.id);
    const menus = source.controls.filter((one) => one.type === ComponentType.StringSelect);
    const isFirstChoice = ({ value, label }: { value: string; label: string }) =>
      [value, label].includes(choices[0] ?? '');
    const menu =
      menus.find(({ options }) => options.some(isFirstChoice)) ??
      menus.find(({ min_values }) => min_values === 0) ??
      menus[0];
    if (!menu || menu.disabled) throw new Error('There is no select menu, or it is disabled.');
    const values = choices.map((choice) => {
      const option =
        menu.options.find(({ value }) => value === choice) ??
        menu.options.find(({ label }) => label === choice);
      if (option) return option.value;
      throw new Error(`There is no option "${choice}" among ${JSON.stringify(menu.options)}.`);
    });
    if (values.length < (menu.min_values ?? 1) || values.length > (menu.max_values ?? 1)) {
      throw new Error(`The select menu does not take ${values.length} choices.`);
    }
    const data = { component_type: ComponentType.StringSelect, custom_id: menu.custom_id, values };
    return this.#send({ type: InteractionType.MessageComponent, source }, data);
  }

  /** Takes a value for each text input, in order. One left out keeps what it was opened with. */
  async submit(reply: Reply, ...values: string[]): Promise<MessageReply> {
    const modal = asModal(reply);
    const remaining = [...values];
    let id = 0;
    const components = modal.components.map((part) => {
      if (part.type === 10) return { type: part.type, id: ++id };
      const { type, custom_id, required, min_length, max_length } = part.component;
      const value = remaining.shift() ?? part.component.value ?? '';
      const length = countCodePoints(value);
      const fits = length >= (min_length ?? 0) && length <= (max_length ?? MAX_INPUT_LENGTH);
      if (value ? !fits : required !== false) {
        throw new Error(`The input "${part.label}" does not take "${value}".`);
      }
      return { type: part.type, id: ++id, component: { type, id: ++id, custom_id, value } };
    });
    if (remaining.length > 0) throw new Error('There are more values than inputs.');
    const source = modal.messageId === undefined ? undefined : this.#see(modal.messageId);
    const data = { custom_id: modal.customId, components };
    return asMessage(await this.#send({ type: InteractionType.ModalSubmit, source }, data));
  }

  get #permissions(): bigint {
    return effectivePermissions(this.options.permissions ?? DEFAULT_MEMBER_PERMISSIONS);
  }

  #see(messageId: string): Message {
    const message = this.channel.findMessage(messageId);
    if (!message?.visibleTo(this.#account)) throw new Error(`${this.name} sees no such message.`);
    return message;
  }

  #send(action: Pick<Trigger, 'type' | 'source' | 'focused'>, data: object): Promise<Reply> {
    const { world, channel } = this;
    const byHttp = world.endpoint.urls.length > 0;
    if (!byHttp && !world.gateway.hasSession) throw new Error('No bot is connected.');
    if (!world.channels.has(channel.id)) throw new Error('The channel has been deleted.');
    const forcedEphemeral =
      channel.guild?.botJoined === false &&
      !channel.guild.hasCommands &&
      !allows(this.#permissions, Can.UseExternalApps | channel.sendPermission);
    const trigger = { ...action, user: this.#account, channel, forcedEphemeral };
    const interaction = new Interaction(world, trigger);
    world.lastInteractionEvent = this.#event(interaction, data);
    if (byHttp) world.endpoint.deliver(interaction, world.lastInteractionEvent);
    else world.gateway.dispatch('INTERACTION_CREATE', world.lastInteractionEvent);
    return firstReply(world, interaction);
  }

  #event({ id, token, trigger, owners }: Interaction, data: object): object {
    const { channel, options } = this;
    const { guild } = channel;
    const permissions = String(this.#permissions);
    const granted = guild?.botJoined
      ? effectivePermissions(channel.claimedPermissions ?? channel.botPermissions)
      : USER_INSTALL_PERMISSIONS;
    return {
      id,
      token,
      application_id: this.world.applicationId,
      version: 1,
      type: trigger.type,
      data,
      message: trigger.source?.toJSON(),
      channel_id: channel.id,
      channel: { ...channel.toJSON(), ...(guild && { permissions }) },
      context: findContext(channel),
      app_permissions: String(granted),
      authorizing_integration_owners: owners,
      attachment_size_limit: MAX_FILE_BYTES,
      entitlements: [],
      locale: options.locale ?? 'en-US',
      ...(guild
        ? {
            guild_id: guild.id,
            guild: { id: guild.id, locale: 'en-US', features: [] },
            guild_locale: 'en-US',
            member: {
              ...guild.memberJSON(this.id, options.roles),
              user: this.#account,
              permissions,
            },
          }
        : { user: this.#account }),
    };
  }
}
