// The loopback Discord's own tests share this: a real client, with a bot that each test scripts.
import { once } from 'node:events';
import {
  type APIInteraction,
  Client,
  Events,
  GatewayDispatchEvents,
  GatewayIntentBits,
  type RawFile,
  Routes,
} from 'discord.js';
import { LoopbackDiscord, type LoopbackOptions } from './index.js';

export function option(type: number, name: string, more: object = {}) {
  return { type, name, description: 'Something', ...more };
}

export function buttons(...labels: string[]) {
  const components = labels.map((label) => ({ type: 2, style: 1, label, custom_id: label }));
  return [{ type: 1, components }];
}

export const MODAL = {
  custom_id: 'guess',
  title: 'Your guess',
  components: [
    { type: 18, label: 'Word', component: { type: 4, custom_id: 'word', style: 1, max_length: 5 } },
  ],
};

export const COMMANDS = [
  option(1, 'game', {
    options: [
      option(1, 'play'),
      option(1, 'set', {
        options: [
          option(4, 'length', { required: true, min_value: 3, max_value: 12 }),
          option(3, 'mode', { required: false, choices: [{ name: 'Solo', value: 'solo' }] }),
          option(3, 'list', { autocomplete: true }),
          option(5, 'hard'),
          option(6, 'player'),
          option(7, 'channel'),
          option(8, 'role'),
          option(11, 'file'),
        ],
      }),
    ],
  }),
  option(1, 'admin', { contexts: [0], integration_types: [0] }),
];

export async function startFixture(options: LoopbackOptions = {}) {
  const clock = { now: Date.UTC(2026, 0, 1) };
  const discord = await LoopbackDiscord.start({ now: () => clock.now, ...options });
  const guild = discord.addGuild();
  const channel = guild.addChannel();
  const clients: Client[] = [];
  const events: APIInteraction[] = [];

  async function login(): Promise<Client> {
    const client = new Client({ intents: GatewayIntentBits.Guilds, rest: { api: discord.apiUrl } });
    clients.push(client);
    client.ws.on(GatewayDispatchEvents.InteractionCreate, (event: APIInteraction) => {
      events.push(event);
    });
    await Promise.all([once(client, Events.ClientReady), client.login(discord.token)]);
    return client;
  }

  const client = await login();
  const { rest } = client;
  await rest.put(Routes.applicationCommands(discord.applicationId), { body: COMMANDS });

  /** Takes the oldest event not yet taken, with the means to answer it. */
  async function next() {
    const event = await discord.until(() => events.shift());
    const webhook = Routes.webhook(discord.applicationId, event.token);
    const original = Routes.webhookMessage(discord.applicationId, event.token);
    return {
      event,
      original,
      respond: (type: number, data?: object, files?: RawFile[]) =>
        rest.post(Routes.interactionCallback(event.id, event.token), {
          body: { type, data },
          files,
          auth: false,
        }),
      edit: (body: object) => rest.patch(original, { body, auth: false }),
      followUp: (body: object) => rest.post(webhook, { body, auth: false }),
    };
  }

  /** Answers a user's action, and gives what the user saw. */
  async function answer<T>(action: Promise<T>, type: number, data?: object): Promise<T> {
    await (await next()).respond(type, data);
    return action;
  }

  async function close(): Promise<void> {
    await Promise.all(clients.map((each) => each.destroy()));
    await discord.close();
  }

  const ann = discord.user('ann', channel);
  return { discord, clock, guild, channel, ann, client, rest, login, next, answer, close };
}

export type Fixture = Awaited<ReturnType<typeof startFixture>>;
