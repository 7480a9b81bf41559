// The settings panel through the real client: its menus and its modal update one private card.
import { expect, it } from 'vitest';
import { asMessage, asModal } from '../../support/discord/interactions/reply.js';
import { liveBot } from '../../support/live-bot.js';

it.each([false, true])('the panel changes settings in place (HTTP: %s)', async (http) => {
  const { discord, channel, admin, warnings } = await liveBot({ http });
  const panel = asMessage(await admin().command('wordz-admin setup'));
  expect(panel).toMatchObject({ isCard: true, ephemeral: true });
  const expectUpdate = (reply, text: string) => {
    expect(reply).toMatchObject({ kind: 'update', id: panel.id, isCard: true });
    expect(reply.text).toContain(text);
  };

  expectUpdate(await admin().select(panel, 'Words of 6 letters'), 'Word length: 5 → **6**');
  expectUpdate(await admin().select(panel, 'Co-op', 'Hints', 'Challenges'), '2 settings');
  const { controls } = channel.findMessage(panel.id);
  const ticked = controls.flatMap(({ options = [] }) => options.filter((each) => each.default));
  expect(ticked.map(({ value }) => value).join()).toBe('list:english,6,mode,hints,challenges,en');
  expectUpdate(await admin().select(panel), '3 settings');

  const form = asModal(await admin().click(panel, 'Change time or guesses'));
  expect(form.components.map(({ component }) => component.value)).toEqual(['00:00', 'UTC', '6']);
  const refused = await discord.user('admin', channel).submit(form, '7:00', 'paris');
  expect(refused).toMatchObject({ kind: 'message', text: expect.stringContaining('needs') });
  expectUpdate(await admin().submit(form, '7:00', 'pariss'), 'Try `Europe/Paris`');
  expectUpdate(await admin().submit(form, '7:00', 'paris'), 'Paris time.');
  expect([...discord.refusals, ...warnings()]).toEqual([]);
});

it('a guess form that the last release opened still submits', async () => {
  const { ann } = await liveBot();
  const form = asModal(await ann.click(await ann.command('wordz play'), 'Guess'));
  const components = [{ type: 18, label: 'A word', component: { type: 4, custom_id: 'text' } }];
  expect((await ann.submit({ ...form, components }, 'those')).text).toContain('Solved');
});
