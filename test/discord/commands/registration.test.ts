import { REST, Routes } from 'discord.js';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { COMMANDS } from '../../../commands/index.js';
import { declareCommands } from '../../../src/discord/commands/declarations.js';
import { labelledChoice } from '../../../src/discord/commands/options.js';
import {
  registerCommands,
  withdrawMovedCommands,
} from '../../../src/discord/commands/registration.js';
import { fetchApplication } from '../../../src/discord/connection/application.js';
import { catalogue } from '../../../src/views/language/catalogue.js';
import { LoopbackDiscord } from '../../support/discord/index.js';
import { addLanguages } from '../../support/languages.js';
import { World } from '../../support/world.js';

async function registrar() {
  const discord = await LoopbackDiscord.start();
  onTestFinished(() => discord.close());
  const rest = new REST({ api: discord.apiUrl }).setToken(discord.token);
  const { app } = await World.create();
  const register = async (commands = COMMANDS, guildId?: string) =>
    (await registerCommands(rest, await fetchApplication(rest), app, commands, guildId)).changed;
  return { discord, rest, app, register };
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
    addLanguages({});
    await register();
    addLanguages({ es: { commands: { guess: { word: 'Tu intento' } } } });
    expect([await register(), await register()]).toEqual([true, false]);
    expect(discord.commands[0].options[0].description_localizations).toEqual({
      'es-ES': 'Tu intento',
      'es-419': 'Tu intento',
    });
  });

  it.each([
    ['a description', { commands: { guess: { word: 'Dein Wort' } } }, true],
    ['the label of a choice', { choices: { week: 'Diese Woche' } }, true],
    ['a reply', { buttons: { play: 'Los' } }, false],
  ])('sends them again for a change to %s only if they hold it', async (_, change, isSent) => {
    const { register } = await registrar();
    const de = { commands: { guess: { word: 'Dein Tipp' } }, choices: { week: 'Woche' } };
    addLanguages({ de });
    await register();
    addLanguages({ de: { ...de, ...change } });
    expect([await register(), await register()]).toEqual([isSent, false]);
  });

  it("keeps a choice's value beside its translated label", async () => {
    const { discord, register } = await registrar();
    addLanguages({ de: { choices: { channel: 'Kanal', server: 'Server' } } });
    await register();
    const { options } = discord.commands.find(({ name }) => name === 'wordz');
    expect(options.find(({ name }) => name === 'leaderboard').options[1].choices).toEqual([
      { name: 'channel', name_localizations: { de: 'Kanal (channel)' }, value: 'channel' },
      { name: 'server', name_localizations: {}, value: 'server' },
    ]);
  });

  it('leaves a fixed label as it is', () => {
    addLanguages({ de: {} });
    const language = labelledChoice('shared-options.language', ['es'], () => 'Español');
    const [{ options }] = declareCommands([{ ...COMMANDS[0], options: { language } }], 'servers');
    expect(options[0].choices).toEqual([{ name: 'Español', name_localizations: {}, value: 'es' }]);
  });

  it("puts back a translation that has changed in Discord's copy alone", async () => {
    const { discord, rest, register } = await registrar();
    await register();
    const body = structuredClone(discord.commands);
    body[0].description_localizations = { de: 'Veraltet' };
    await rest.put(Routes.applicationCommands(body[0].application_id), { body });
    expect([await register(), await register()]).toEqual([true, false]);
  });

  it("finds that Discord's copy is up to date, in every language, from a new database", async () => {
    const { rest, register } = await registrar();
    await register();
    const { app } = await World.create();
    const again = await registerCommands(rest, await fetchApplication(rest), app, COMMANDS);
    expect(again.changed).toBe(false);
  });

  it('writes out no translation at a start when nothing has changed', async () => {
    const { register } = await registrar();
    addLanguages({ de: { choices: { week: 'Woche' } } });
    // `addLanguages` undoes this. A spy, when restored, would bring its languages back.
    const message = (catalogue.message = vi.fn(catalogue.message));
    const localesWritten = async () => {
      message.mockClear();
      await register();
      return new Set(message.mock.calls.map(([locale]) => locale));
    };
    expect(await localesWritten()).toEqual(new Set(['en', 'de']));
    expect(await localesWritten()).toEqual(new Set(['en']));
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
    const { discord, rest, app, register } = await registrar();
    const application = await fetchApplication(rest);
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
