import { REST } from 'discord.js';
import { describe, expect, it, onTestFinished } from 'vitest';
import { COMMANDS } from '../../commands/index.js';
import { fetchApplication, registerCommands } from '../../src/discord/registration.js';
import { LoopbackDiscord } from '../support/discord/index.js';

async function registrar() {
  const discord = await LoopbackDiscord.start();
  onTestFinished(() => discord.close());
  const rest = new REST({ api: discord.apiUrl }).setToken(discord.token);
  const register = async (commands = COMMANDS, guildId?: string) =>
    (await registerCommands(rest, await fetchApplication(rest), commands, guildId)).changed;
  return { discord, register };
}

describe('registration', () => {
  it.each(['everywhere', 'in one server'])('happens %s only on a change', async (where) => {
    const { discord, register } = await registrar();
    const guildId = where === 'everywhere' ? undefined : discord.addGuild().id;
    const reworded = COMMANDS.map((command, index) =>
      index === 1 ? { ...command, description: 'Another' } : command,
    );
    const lists = [COMMANDS, COMMANDS, reworded, reworded, reworded.slice(1)];
    const sent = [];
    for (const commands of lists) sent.push(await register(commands, guildId));
    expect(sent).toEqual([true, false, true, false, true]);
    expect(discord.requests.filter(({ method }) => method === 'PUT')).toHaveLength(3);
  });

  it("follows the app's switch for user installs", async () => {
    const { discord, register } = await registrar();
    discord.userInstall = false;
    await register();
    expect(discord.commands[0].integration_types).toEqual([0]);
    discord.userInstall = true;
    await register();
    expect(discord.commands[0].integration_types).toEqual([0, 1]);
  });
});
