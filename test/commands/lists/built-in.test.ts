import { describe, expect, it } from 'vitest';
import { game } from '../../support/world.js';

async function withOwnSoundsList() {
  const players = await game();
  await players.admin.importList('English-Sounds', 'whoosh');
  return players;
}

describe("a server's own list with the name of a built-in one", () => {
  it('wins in that server, and nowhere else', async () => {
    const { admin, ann } = await withOwnSoundsList();
    await admin.setUp({ list: 'english-sounds' });
    expect(await ann.learnAnswer()).toBe('whoosh');
    expect((await admin.run('wordlist show', { name: 'english-sounds' })).text).toContain(
      'has 1 answer in',
    );
    expect((await ann.run('wordz practice', { list: 'english-sounds' })).text).toContain(
      'give its daily words away',
    );

    const stranger = admin.in({ guildId: 'other', channelId: 'lobby' });
    await stranger.setUp({ list: 'english-sounds' });
    expect((await stranger.play()).text).toContain('5 sounds');
  });

  it('leaves the built-in one to its id, which is then the name that is shown', async () => {
    const { admin, ann } = await withOwnSoundsList();
    await admin.setUp({ list: 'english-sounds' });
    const { raw } = await admin.setUp({ list: 'Builtin:English-Sounds' });
    expect(raw).toContain('English-Sounds → **builtin\\:english-sounds**');
    expect((await ann.play()).text).toContain('5 sounds');
    expect((await admin.run('wordlist show')).text).toContain(
      'Built in: english, builtin:english-sounds, spanish',
    );
  });

  it('is offered beside the built-in one', async () => {
    const { admin, ann } = await withOwnSoundsList();
    const both = ['English-Sounds', 'builtin:english-sounds'];
    expect(await admin.type('wordz-admin setup', 'list', 'sou')).toEqual(both);
    expect(await admin.type('wordlist show', 'name', 'sou')).toEqual(both);
    expect(await ann.type('wordz practice', 'list', 'sou')).toEqual(['builtin:english-sounds']);
  });

  it('does not take over a channel that plays the built-in one', async () => {
    const { admin, ann } = await game();
    await admin.setUp({ list: 'english-sounds' });
    await admin.importList('english-sounds', 'whoosh');
    expect((await ann.play()).text).toContain('5 sounds');
  });

  it.each(['english', 'builtin:english', 'builtin:english-sounds'])(
    'cannot be called %s',
    async (name) => {
      const { admin } = await game();
      expect((await admin.importList(name, 'whoosh')).text).toContain(
        `${name} is the built-in list`,
      );
    },
  );
});

describe('a built-in list', () => {
  it('is described, with the channels that play it', async () => {
    const { admin } = await game({ soundAnswers: ['cat', 'dog', 'plane'] });
    await admin.setUp({ list: 'english-sounds' });
    const { text } = await admin.run('wordlist show', { name: 'english-sounds' });
    expect(text).toContain('english-sounds is built in, and its tiles are sounds.');
    expect(text).toContain('3 sounds: 2 · 4 sounds: 1 · 5 sounds: ');
    expect(text).toContain('Played in <#general>.');
  });

  it.each(['export', 'delete', 'undo'])('is refused to %s', async (action) => {
    const { admin } = await game();
    const { text } = await admin.run(`wordlist ${action}`, { name: 'english-sounds' });
    expect(text).toContain('english-sounds is built in, and this server has no list of its own');
  });
});
