// The panel in a channel or a thread where nobody has run `setup`.
import { expect, it } from 'vitest';
import { addMarkedLanguages } from '../../support/languages.js';
import { game } from '../../support/world.js';

const status = (admin) => admin.run('wordz-admin status');

it('says that players share in their own language', async () => {
  const { admin } = await game();
  expect((await status(admin)).text).toContain('What a player shares is in their own language.');
});

it('does not let a menu give a thread settings of its own', async () => {
  const { admin } = await game();
  const inThread = admin.in({ channelId: 'thread', parentId: 'general' });
  const { text } = await inThread.toggle(await status(admin), 'Hard mode');
  expect(text).toContain('No setting has changed');
});

it("does not offer the list in the admin's language after a change by a menu", async () => {
  addMarkedLanguages('es');
  const { admin } = await game();
  const { text } = await admin.in({ locale: 'es-ES' }).toggle(await status(admin), 'Hard mode');
  expect(text).toContain('Hard mode is on');
  expect(text).not.toContain('words in your language');
});

it("does not offer the list in the admin's language in place of one already chosen", async () => {
  addMarkedLanguages('es');
  const { admin } = await game();
  await admin.importList('club', 'crane\nmoist');
  await admin.choose(await status(admin), 'Word list: club');
  const { text } = await admin.in({ locale: 'es-ES' }).setUp();
  expect(text).toContain('Words come from the list club.');
  expect(text).not.toContain('words in your language');
});
