// Wordz is compared with this discord.js bot, which answers every command with a constant.
import { Client, Events, GatewayIntentBits, MessageFlags } from 'discord.js';

const { DISCORD_API_URL: api, DISCORD_TOKEN: token } = process.env;
if (!api) throw new Error('DISCORD_API_URL must name the loopback Discord');

const client = new Client({ intents: [GatewayIntentBits.Guilds], rest: { api } });
client.on(Events.InteractionCreate, (interaction) => {
  if (interaction.isChatInputCommand())
    void interaction.reply({ content: 'Noted', flags: MessageFlags.Ephemeral });
});
client.once(Events.ClientReady, () => {
  console.log('The idle bot is running');
});
await client.login(token);
