import { describe, expect, it } from 'vitest';
import { COMMANDS } from '../../../commands/index.js';
import { MAX_BLOCKED_WORDS } from '../../../src/app/admin/blocks.js';
import { fullName } from '../../../src/discord/commands/command.js';
import { DAY } from '../../../src/engine/time/calendar.js';
import { BUILT_IN_NAMES } from '../../support/words.js';
import { game, madeUp, MISSES } from '../../support/world.js';

describe('admin access', () => {
  const adminCommands = COMMANDS.map(fullName).filter((name) =>
    /^(wordz-admin|wordlist)/.test(name),
  );

  it.each(adminCommands)('is needed for /%s, which works only in a server', async (name) => {
    const { ann } = await game();
    expect((await ann.run(name)).text).toContain('needs');
    expect((await ann.in({ guildId: null }).run(name)).text).toContain('only in a server');
  });

  it('is checked again on a button, and on autocomplete', async () => {
    const { admin } = await game();
    await admin.importList('secret', 'robin');
    const question = await admin.run('wordlist delete', { name: 'secret' });
    const demoted = admin.in({ managesServer: false });
    expect((await demoted.press(question, 'Confirm')).text).toContain('Manage Server');
    expect(await demoted.type('wordlist show', 'name', '')).toEqual([]);
    expect(await admin.type('wordlist show', 'name', '')).toEqual(['secret', ...BUILT_IN_NAMES]);
  });

  it('can be given to a role, which cannot pass it on, and taken away', async () => {
    const { admin, ann } = await game();
    const mod = ann.in({ roleIds: ['fans', 'mods'] });
    expect((await mod.setUp()).text).toMatch(/wordz-admin managers.*Integrations/);
    expect((await admin.run('wordz-admin managers', { role: 'mods' })).text).toContain(
      'Integrations',
    );
    expect((await mod.setUp()).text).toContain('is set up');
    expect((await ann.in({ roleIds: ['fans'] }).setUp()).text).toContain('needs');
    expect((await mod.in({ guildId: 'rival' }).setUp()).text).toContain('needs');
    expect((await mod.run('wordz-admin managers', { role: 'pals' })).text).toContain('needs');
    await admin.run('wordz-admin managers');
    expect((await mod.setUp()).text).toContain('needs');
  });

  it('cannot be given to everyone', async () => {
    const { admin } = await game();
    expect((await admin.run('wordz-admin managers', { role: 'club' })).text).toContain(
      'smaller role',
    );
  });
});

describe('a reroll', () => {
  it("in a thread says that it is the parent channel's games that will be void", async () => {
    const { admin } = await game();
    const inThread = admin.in({ channelId: 'thread', parentId: 'general' });
    const { text } = await inThread.run('wordz-admin reroll');
    expect(text).toContain('<#general>');
    expect(text).not.toContain('this channel');
  });

  it('after a confirmation replaces the word, once, and voids the games', async () => {
    const { admin, ann, bob } = await game({ answers: MISSES });
    const board = await bob.guess('those');
    const old = await ann.learnAnswer();
    const question = await admin.run('wordz-admin reroll');
    expect((await bob.play()).rows).toHaveLength(1);

    expect((await admin.press(question, 'Confirm')).text).toContain('new word');
    expect((await bob.press(board, 'Guess')).text).toContain('replaced');
    expect((await bob.play()).rows).toEqual([]);
    expect(await ann.learnAnswer()).not.toBe(old);
    expect((await admin.press(question, 'Confirm')).text).toContain('replaced');
  });

  it('is refused once the channel is disabled', async () => {
    const { admin } = await game({ answers: MISSES });
    const question = await admin.run('wordz-admin reroll');
    await admin.run('wordz-admin disable');
    expect((await admin.press(question, 'Confirm')).text).toContain('Wordz off');
  });

  it('voids nothing when the list has no other word', async () => {
    const { admin, ann } = await game();
    await ann.guess('crane');
    const reply = await admin.reroll();
    expect(reply.text).toContain('no other answer');
    expect((await ann.play()).rows).toHaveLength(1);
  });
});

describe('a block', () => {
  const block = (admin, word) => admin.run('wordz-admin block', { word });
  const unblock = (admin, word) => admin.run('wordz-admin unblock', { word });

  it('keeps a word from being drawn in the server, today too, until it is unblocked', async () => {
    const { world, admin, ann } = await game({ answers: MISSES });
    const places = ['north', 'south', 'west'].map((channelId) => ann.in({ channelId }));
    for (const place of places) await place.play();
    for (const word of MISSES.slice(1)) await block(admin, word.toUpperCase());
    for (const place of places) expect(await place.learnAnswer()).toBe('CRANE');

    expect((await unblock(admin, 'Moist')).text).toContain('drawn again');
    world.wait(DAY);
    expect(await places[0].learnAnswer()).toBe('MOIST');
  });

  it("gives the same reply for today's answer, and leaves it under those playing", async () => {
    const { admin, ann, bob } = await game({ answers: MISSES });
    const answer = await ann.learnAnswer();
    const [hit, miss] = [await block(admin, answer), await block(admin, 'THOSE')];
    expect(hit.text.replace(answer, 'THOSE')).toBe(miss.text);
    expect((await bob.guess(answer)).text).toContain('Solved');
  });

  it("does not give today's answer away through the count in status", async () => {
    const { admin, ann } = await game({ answers: MISSES });
    await ann.guess('those');
    const statuses = new Set();
    for (const word of MISSES) {
      await block(admin, word);
      statuses.add((await admin.run('wordz-admin status')).text);
      await unblock(admin, word);
    }
    expect(statuses.size).toBe(1);
  });

  it("holds in a server's own list, day after day", async () => {
    const { world, admin, ann } = await game();
    await admin.playWith(MISSES);
    for (const word of MISSES.slice(1)) await block(admin, word);
    for (let day = 0; day < 3; day++, world.wait(DAY))
      expect(await ann.learnAnswer()).toBe('crane');
  });

  it("is refused for a channel's last answer, unless the channel is disabled", async () => {
    const { admin } = await game();
    await admin.playWith(['árbol'], { language: 'es' });
    expect((await block(admin, 'arbol')).text).toMatch(/<#general>.*no answers/);
    await admin.run('wordz-admin disable');
    expect((await block(admin, 'arbol')).text).toContain('not be drawn');
    expect((await admin.setUp()).text).toContain('no answers');
  });

  it('takes only words of 3 to 12 letters', async () => {
    const { admin } = await game();
    for (const word of ['r2d2', 'ox', 'x'.repeat(13)])
      expect((await block(admin, word)).text).toContain('cannot be');
    for (const word of ['emu', 'x'.repeat(12)])
      expect((await block(admin, word)).text).toContain('not be drawn');
  });

  it('is lifted only from the word that is named', async () => {
    const { admin } = await game();
    await block(admin, 'crane');
    for (const word of ['moist', 'r2d2'])
      expect((await unblock(admin, word)).text).toContain('not blocked');
  });

  it('is refused once a server has 1,500', async () => {
    const { world, admin } = await game();
    const words = [...madeUp(1000, 'x'), ...madeUp(1000, 'y')].slice(0, MAX_BLOCKED_WORDS - 1);
    const { store } = world.app;
    const transaction = store.transaction.bind(store);
    // Storing them one by one would take longer than the rest of this file.
    store.transaction = (work) =>
      transaction(({ guilds, ...others }) => {
        const blocked = async (id) => [...words, ...(await guilds.blocked(id))];
        return work({ ...others, guilds: { ...guilds, blocked } });
      });
    expect((await block(admin, 'crane')).text).toContain('not be drawn');
    expect((await block(admin, 'moist')).text).toContain('1,500');
  });
});
