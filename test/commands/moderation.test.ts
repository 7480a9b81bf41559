import { describe, expect, it } from 'vitest';
import { COMMANDS } from '../../commands/index.js';
import { fullName } from '../../src/discord/command.js';
import { DAY } from '../../src/engine/calendar.js';
import { game, MISSES } from '../support/world.js';

describe('access', () => {
  const adminCommands = COMMANDS.map(fullName).filter((name) =>
    /^(wordz-admin|wordlist)/.test(name),
  );

  it.each(adminCommands)('/%s refuses a member, and a DM', async (name) => {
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
    expect(await admin.type('wordlist show', 'name', '')).toEqual(['secret']);
  });

  it('can be given to a role, which cannot pass it on, and taken away', async () => {
    const { admin, ann } = await game();
    const mod = ann.in({ roleIds: ['mods'] });
    expect((await mod.setUp()).text).toMatch(/wordz-admin managers.*Integrations/);
    expect((await admin.run('wordz-admin managers', { role: 'mods' })).text).toContain(
      'Integrations',
    );
    expect((await mod.setUp()).text).toContain('is set up');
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

describe('reroll', () => {
  it('after a confirmation replaces the word, once, and voids the games', async () => {
    const { admin, ann, bob } = await game({ answers: MISSES });
    const board = await bob.guess('those');
    const old = await ann.learnAnswer();
    const question = await admin.run('wordz-admin reroll');
    expect((await bob.play()).rows).toHaveLength(1);

    await admin.press(question, 'Confirm');
    expect((await bob.press(board, 'Guess')).text).toContain('replaced');
    expect((await bob.play()).rows).toEqual([]);
    expect(await ann.learnAnswer()).not.toBe(old);
    expect((await admin.press(question, 'Confirm')).text).toContain('replaced');
  });

  it('voids nothing when the list has no other word', async () => {
    const { admin, ann } = await game();
    await ann.guess('crane');
    const reply = await admin.press(await admin.run('wordz-admin reroll'), 'Confirm');
    expect(reply.text).toContain('no other answer');
    expect((await ann.play()).rows).toHaveLength(1);
  });
});

describe('block', () => {
  const block = (admin, word) => admin.run('wordz-admin block', { word });

  it('keeps a word from being drawn in the server, today too, until it is unblocked', async () => {
    const { world, admin, ann } = await game({ answers: MISSES });
    const places = MISSES.map((channelId) => ann.in({ channelId }));
    for (const place of places) await place.play();
    for (const word of MISSES.slice(1)) await block(admin, word.toUpperCase());
    for (const place of places) expect(await place.learnAnswer()).toBe('CRANE');

    await admin.run('wordz-admin unblock', { word: 'Moist' });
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
      await admin.run('wordz-admin unblock', { word });
    }
    expect(statuses.size).toBe(1);
  });

  it("refuses a channel's last answer, and what cannot be an answer", async () => {
    const { admin, ann } = await game();
    await admin.playWith(['árbol'], { language: 'es' });
    expect((await block(admin, 'arbol')).text).toContain('<#general> with no answers');
    expect((await block(admin, 'r2d2')).text).toContain('cannot be an answer');
    expect(await ann.learnAnswer()).toBe('árbol');
  });
});
