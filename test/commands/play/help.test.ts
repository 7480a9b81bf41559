import { expect, it } from 'vitest';
import { COMMANDS } from '../../../commands/index.js';
import { fullName } from '../../../src/discord/commands/command.js';
import { game } from '../../support/world.js';

it('shows every way to play on one private screen', async () => {
  const { ann } = await game();
  const { kind, text } = await ann.run('wordz help');
  expect(kind).toBe('private');
  for (const way of ['practice', 'archive', 'challenge', 'schedule', 'english-sounds'])
    expect(text).toContain(way);
  expect(text.split('\n').length).toBeLessThan(16);
});

it('turns to each page in place, and keeps its menu', async () => {
  const { ann } = await game();
  const first = await ann.run('wordz help');
  for (const { label } of first.menu.options) {
    const page = await ann.choose(first, label);
    expect(page).toMatchObject({ kind: 'update', menu: first.menu });
    expect(page.text.split('\n')[0]).toBe(`### ${label}`);
  }
});

it("gives this channel's own rules", async () => {
  const { ann, admin } = await game();
  await admin.setUp({ hard_mode: true, max_guesses: 8, marking: 'lenient' });
  const { text } = await ann.choose(await ann.run('wordz help'), 'The daily word');
  expect(text).toMatch(/8 guesses[^]*⬛🟨🟨🟩🟩[^]*Hard mode is on[^]*After 4 guesses/);
});

it("lists every command, with the admins' on a page of their own", async () => {
  const { ann } = await game();
  const first = await ann.run('wordz help');
  const [players, admins] = [
    await ann.choose(first, 'Commands'),
    await ann.choose(first, 'For admins'),
  ];
  for (const command of COMMANDS) {
    const isOn = ({ text }) => text.includes(`\`/${fullName(command)}\``);
    expect([isOn(players), isOn(admins)]).toEqual([!command.access, Boolean(command.access)]);
  }
});

it('has the key to the sounds in its menu, and up front where they are played', async () => {
  const { ann, admin } = await game();
  const first = await ann.run('wordz help');
  expect(first.text).not.toContain('`SH` ship');
  expect((await ann.choose(first, 'The game by sound')).text).toContain('`SH` ship');
  await admin.setUp({ list: 'english-sounds' });
  const { text } = await ann.run('wordz help');
  expect(text).toMatch(/5 sounds[^]*T·EYE·T gets ⬛⬛🟩[^]*`SH` ship/);
  expect(text).not.toContain('letter');
});

it.each([
  ['challenges', /challenge/i],
  ['hints', /wordz hint/],
])('does not offer %s where they are turned off', async (setting, offer) => {
  const { ann, admin } = await game();
  const everyPage = async () => {
    const first = await ann.run('wordz help');
    const texts = [];
    for (const { label } of first.menu.options) texts.push((await ann.choose(first, label)).text);
    return texts.join('\n');
  };
  expect(await everyPage()).toMatch(offer);
  await admin.setUp({ [setting]: false });
  expect(await everyPage()).not.toMatch(offer);
});

it('still explains the marks and lists the commands where Wordz is turned off', async () => {
  const { ann, admin } = await game();
  const before = await ann.run('wordz help');
  await admin.run('wordz-admin disable');
  const first = await ann.run('wordz help');
  expect(first.text).toMatch(/turned Wordz off[^]*🟩 right letter[^]*`\/wordz-admin setup`/);
  expect(first.text).not.toContain('practice');
  expect(first.menu.options.map(({ value }) => value)).toEqual(['overview', 'commands', 'admins']);
  expect((await ann.choose(first, 'For admins')).text).toContain('`/wordlist import`');
  expect((await ann.choose(before, 'The daily word')).text).toBe(first.text);
});
