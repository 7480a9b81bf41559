import { Events, MessageFlags } from 'discord.js';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { buttons, type Fixture, MODAL, startFixture } from '../fixture.js';
import { asMessage, type Channel } from '../index.js';
import type { OptionValues } from './invocation.js';

let f: Fixture;
beforeEach(async () => void (f = await startFixture()));
afterEach(() => f.close());

it.each<[string, number, () => Channel]>([
  ['a channel', 0, () => f.channel],
  ['a thread', 0, () => f.channel.addThread()],
  ['a guild without the bot', 0, () => f.discord.addGuild({ botJoined: false }).addChannel()],
  ['a DM', 1, () => f.discord.addDm()],
  ['a DM without the bot', 2, () => f.discord.addDm('group')],
])('plays with a bot that uses discord.js interactions, in %s', async (_, context, place) => {
  f.client.on(Events.InteractionCreate, async (interaction) => {
    if (interaction.isChatInputCommand()) {
      const content = `${interaction.user.username} ${interaction.context}`;
      const flags = MessageFlags.Ephemeral;
      await interaction.reply({ content, components: buttons('Guess'), flags });
    } else if (interaction.isButton()) await interaction.showModal(MODAL);
    else if (interaction.isModalSubmit() && interaction.isFromMessage()) {
      await interaction.update(interaction.fields.getTextInputValue('word'));
    }
  });
  const ann = f.discord.user('ann', place());

  const board = asMessage(await ann.command('game play'));
  const update = await ann.submit(await ann.click(board, 'Guess'), 'crane');

  expect(board).toMatchObject({ content: `ann ${context}`, ephemeral: true });
  expect(update).toMatchObject({ kind: 'update', id: board.id, content: 'crane' });
  expect(ann.channel.messages).toEqual([]);
  expect(f.discord.refusals).toEqual([]);
});

it('sends options with what they refer to', async () => {
  const thread = f.channel.addThread();
  const { id: last } = thread.chat();
  const [role, file] = [f.guild.addRole(), f.discord.upload('a.txt', 'crane')];
  const bob = f.discord.user('bob', thread, { roles: [role], locale: 'fr' });

  void bob.command('game set', { length: 5, hard: false, player: f.ann, role, file });

  const values = [5, false, f.ann.id, role, file.id].map((value) => ({ value }));
  expect((await f.next()).event).toMatchObject({
    locale: 'fr',
    member: { roles: [role], user: { id: bob.id } },
    channel: { type: 11, parent_id: f.channel.id, last_message_id: last },
    data: {
      options: [{ name: 'set', options: values }],
      resolved: {
        users: { [f.ann.id]: {} },
        roles: { [role]: {} },
        attachments: { [file.id]: file },
      },
    },
  });
});

it('sends names, whether a role can be mentioned, and the type of a voice channel', async () => {
  const role = f.guild.addRole('quiet', { mentionable: false });
  f.discord.user('ann', f.channel, { nick: 'Annie' });
  const bob = f.discord.user('bob', f.guild.addVoiceChannel(), { nick: 'B', globalName: null });

  void bob.command('game set', { length: 5, player: f.ann, role });

  expect((await f.next()).event).toMatchObject({
    member: { nick: 'B', user: { username: 'bob', global_name: null } },
    channel: { type: 2 },
    data: {
      resolved: {
        members: { [f.ann.id]: { nick: 'Annie' } },
        roles: { [role]: { mentionable: false } },
      },
    },
  });
});

it('chooses in a select menu, but only what it offers', async () => {
  const options = ['Word', 'Meaning'].map((label, at) => ({ label, value: `${at}` }));
  const components = [{ type: 1, components: [{ type: 3, custom_id: 'column', options }] }];
  const report = await f.answer(f.ann.command('game play'), 4, { components });

  await expect(f.ann.select(report, 'Other')).rejects.toThrow('no option');
  await expect(f.ann.select(report, '0', '1')).rejects.toThrow('does not take 2');
  void f.ann.select(report, 'Meaning');

  expect((await f.next()).event).toMatchObject({
    type: 3,
    data: { component_type: 3, custom_id: 'column', values: ['1'] },
  });
});

it('is offered choices while typing', async () => {
  const choices = [{ name: 'Animals', value: 'animals' }];
  const reply = await f.answer(f.ann.autocomplete('game set', 'list', 'an'), 8, { choices });
  expect(reply).toEqual({ kind: 'choices', choices });
});

it('cannot send what the declarations rule out', async () => {
  const cases: [string, OptionValues, string][] = [
    ['other', {}, 'not registered'],
    ['game stop', {}, 'not registered'],
    ['game', {}, 'needs a subcommand'],
    ['game play', { hard: true }, 'no option hard'],
    ['game set', {}, 'needs the option length'],
    ['game set', { length: 13 }, 'does not take 13'],
    ['game set', { length: '5' }, 'does not take 5'],
    ['game set', { length: 5, mode: 'duel' }, 'does not take duel'],
  ];
  for (const [path, values, problem] of cases) {
    await expect(f.ann.command(path, values)).rejects.toThrow(problem);
  }
  const inDm = f.discord.user('ann', f.discord.addDm());
  await expect(inDm.command('admin')).rejects.toThrow('not offered here');
});

it('cannot click what is not there to see, or overfill an input', async () => {
  const data = { components: buttons('Guess'), flags: MessageFlags.Ephemeral };
  const board = await f.answer(f.ann.command('game play'), 4, data);
  await expect(f.ann.click(board, 'Share')).rejects.toThrow('no button');
  await expect(f.discord.user('bob', f.channel).click(board, 'Guess')).rejects.toThrow('sees no');
  const modal = await f.answer(f.ann.click(board, 'Guess'), 9, MODAL);
  await expect(f.ann.submit(modal, 'cranes')).rejects.toThrow('does not take');
});

it('gives up on a bot that stays silent', async () => {
  await f.close();
  f = await startFixture({ timeoutMs: 1 });
  await expect(f.ann.command('game play')).rejects.toThrow('did not respond');
  await expect(f.discord.until(() => false)).rejects.toThrow('Gave up');
});
