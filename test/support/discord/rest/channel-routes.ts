import { PermissionFlagsBits as Can, PermissionsBitField } from 'discord.js';
import { z } from 'zod';
import type { Channel } from '../state/channel.js';
import { Message } from '../state/message.js';
import type { World } from '../state/world.js';
import { Flag, messageFields } from '../validation/message-schema.js';
import { snowflake } from '../validation/rules.js';
import type { Body } from './body.js';
import { parseOrRefuse, Refusal } from './refusal.js';
import type { Call, Route } from './rest.js';

/** Discord's docs say only that a nonce is remembered for "a few minutes". */
export const NONCE_WINDOW_MS = 3 * 60 * 1000;

const page = z
  .strictObject({
    limit: z.coerce.number().int().min(1).max(100).default(50),
    after: snowflake.transform(BigInt).optional(),
    before: snowflake.transform(BigInt).optional(),
  })
  .refine(
    ({ after, before }) => after === undefined || before === undefined,
    'before and after exclude each other',
  );

export function channelRoutes(world: World): Route[] {
  // A nonce belongs to its author, not to a channel.
  const nonces = new Map<string, { message: Message; at: number }>();

  function open(id: string): Channel {
    const channel = world.channels.get(id);
    if (!channel) throw new Refusal('unknownChannel');
    if (!channel.botCan(Can.ViewChannel)) throw new Refusal('missingAccess');
    return channel;
  }

  function openDm({ body }: Call): Channel {
    const { recipient_id: id } = parseOrRefuse(
      z.strictObject({ recipient_id: snowflake }),
      body.json,
    );
    const person = world.personById(id);
    if (!person) throw new Refusal('unknownUser');
    return world.dmWith(person);
  }

  function post({ body }: Call, channelId: string): Message {
    const channel = open(channelId);
    if (channel.closedToBot) throw new Refusal('dmsClosed');
    requirePermission(channel, channel.sendPermission | permissionsFor(body));
    if (channel.threadState === 'locked') throw new Refusal('lockedThread');
    channel.threadState = 'open';
    const fields = parseOrRefuse(messageFields, body.json);
    const flags = fields.flags ?? 0;
    if (flags & Flag.Ephemeral) {
      throw new Refusal('invalidBody', 'flags: only an interaction reply can be ephemeral');
    }
    const nonce = fields.nonce ?? undefined;
    const earlier = nonce === undefined ? undefined : nonces.get(String(nonce));
    if (fields.enforce_nonce && earlier && world.now() - earlier.at <= NONCE_WINDOW_MS) {
      return earlier.message;
    }
    const message = new Message(world, channel, { author: world.bot, flags, nonce });
    message.write(body);
    if (nonce !== undefined) nonces.set(String(nonce), { message, at: world.now() });
    return channel.add(message);
  }

  function edit({ body }: Call, channelId: string, id: string): Message {
    const channel = open(channelId);
    const message = publicMessage(channel, id);
    if (channel.threadState !== 'open') throw new Refusal('archivedThread');
    if (message.author !== world.bot) throw new Refusal('notAuthor');
    requirePermission(channel, permissionsFor(body));
    message.write(body);
    return message;
  }

  function remove(_: Call, channelId: string, id: string): void {
    const channel = open(channelId);
    channel.deleteMessage(publicMessage(channel, id).id);
  }

  function getOne(_: Call, channelId: string, id: string): object {
    const channel = open(channelId);
    if (!channel.botCan(channel.historyPermissions)) {
      throw new Refusal('missingAccess', 'ReadMessageHistory');
    }
    return fetched(channel, publicMessage(channel, id));
  }

  /** Lists the newest first. Without Read Message History, Discord returns an empty list. */
  function getMany({ query }: Call, channelId: string): object[] {
    const channel = open(channelId);
    const { limit, after, before } = parseOrRefuse(page, Object.fromEntries(query));
    if (!channel.botCan(channel.historyPermissions & ~Can.ReadMessageHistory))
      throw new Refusal('missingAccess', 'Connect');
    if (!channel.botCan(Can.ReadMessageHistory)) return [];
    const all = channel.messages;
    const found =
      after === undefined
        ? all.filter(({ id }) => before === undefined || BigInt(id) < before).slice(-limit)
        : all.filter(({ id }) => BigInt(id) > after).slice(0, limit);
    return found.reverse().map((message) => fetched(channel, message));
  }

  /** A listed message has no nonce. Reading a member's text would need a privileged intent. */
  function fetched(channel: Channel, message: Message): object {
    const hidden = channel.guild && message.author !== world.bot;
    return { ...message.toJSON(), nonce: undefined, ...(hidden && { content: '' }) };
  }

  return [
    { method: 'POST', pattern: '/users/@me/channels', answer: openDm },
    { method: 'GET', pattern: '/channels/*', answer: (_, id) => open(id) },
    { method: 'POST', pattern: '/channels/*/messages', answer: post },
    { method: 'GET', pattern: '/channels/*/messages', answer: getMany },
    { method: 'GET', pattern: '/channels/*/messages/*', answer: getOne },
    { method: 'PATCH', pattern: '/channels/*/messages/*', answer: edit },
    { method: 'DELETE', pattern: '/channels/*/messages/*', answer: remove },
  ];
}

function publicMessage(channel: Channel, id: string): Message {
  const message = channel.findMessage(id);
  if (!message || message.ephemeral) throw new Refusal('unknownMessage');
  return message;
}

function permissionsFor({ json, uploads }: Body): bigint {
  const { embeds } = parseOrRefuse(messageFields, json);
  return (embeds?.length ? Can.EmbedLinks : 0n) | (uploads.length > 0 ? Can.AttachFiles : 0n);
}

function requirePermission(channel: Channel, needed: bigint): void {
  if (channel.botCan(needed)) return;
  const missing = new PermissionsBitField(needed & ~channel.botPermissions);
  throw new Refusal('missingPermissions', ...missing.toArray());
}
