import { REST } from 'discord.js';
import { describe, expect, it, onTestFinished } from 'vitest';
import { COMMANDS } from '../../../commands/index.js';
import {
  fetchApplication,
  registerCommands,
  withdrawMovedCommands,
} from '../../../src/discord/commands/registration.js';
import { LoopbackDiscord } from '../../support/discord/index.js';
import { addLanguages } from '../../support/languages.js';
import { World } from '../../support/world.js';

async function registrar() {
  const discord = await LoopbackDiscord.start();
  onTestFinished(() => discord.close());
  const rest = new REST({ api: discord.apiUrl }).setToken(discord.token);
  const register = async (commands = COMMANDS, guildId?: string) =>
    (await registerCommands(rest, await fetchApplication(rest), commands, guildId)).changed;
  return { discord, rest, register };
}

describe('registration', () => {
  it.each(['everywhere', 'in one server'])('happens %s only on a change', async (where) => {
    const { discord, register } = await registrar();
    const guildId = where === 'everywhere' ? undefined : discord.addGuild().id;
    const reworded = COMMANDS.map((command, index) =>
      index === 1 ? { ...command, description: 'commands.guess.description' } : command,
    );
    const lists = [COMMANDS, COMMANDS, reworded, reworded, reworded.slice(1)];
    const sent = [];
    for (const commands of lists) sent.push(await register(commands, guildId));
    expect(sent).toEqual([true, false, true, false, true]);
    expect(discord.requests.filter(({ method }) => method === 'PUT')).toHaveLength(3);
  });

  it('sends the descriptions again when a language is added, and then not again', async () => {
    const { discord, register } = await registrar();
    await register();
    addLanguages({ es: { commands: { guess: { word: 'Tu intento' } } } });
    expect([await register(), await register()]).toEqual([true, false]);
    expect(discord.commands[0].options[0].description_localizations).toEqual({
      'es-ES': 'Tu intento',
      'es-419': 'Tu intento',
    });
  });

  it.each(['launch', 'wordz'])(
    "keeps an Activity's entry point called %s as it is",
    async (name) => {
      const { discord, register } = await registrar();
      discord.enableActivities(name);
      const [entryPoint] = discord.commands;
      expect([await register(), await register()]).toEqual([true, false]);
      expect(discord.commands).toContainEqual(entryPoint);
    },
  );

  it('leaves only the entry point behind when the commands move to one server', async () => {
    const { discord, rest, register } = await registrar();
    const [{ app }, application] = [await World.create(), await fetchApplication(rest)];
    await register();
    await withdrawMovedCommands(rest, application, app);
    discord.enableActivities();
    const { id } = discord.addGuild();
    discord.faults.add({ on: /^PUT/, how: 403, times: 1 });
    for (let start = 0; start < 2; start++) await withdrawMovedCommands(rest, application, app, id);
    expect(discord.commands).toMatchObject([{ name: 'launch' }]);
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
