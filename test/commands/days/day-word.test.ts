// Where a day's word comes from when the channel's list cannot simply supply it.
import { describe, expect, it } from 'vitest';
import { transaction } from '../../../src/app/core/app.js';
import { changeChannel } from '../../../src/app/puzzles/channels.js';
import { DAY } from '../../../src/engine/time/calendar.js';
import { game } from '../../support/world.js';

describe('a channel that is left with no answers', () => {
  it('of its length plays another length of its list', async () => {
    const { world, admin, ann } = await game();
    await admin.playWith(['heron']);
    await transaction(world.app, (tx) => changeChannel(tx, 'general', { length: 7 }));
    world.wait(DAY);
    expect(await ann.learnAnswer()).toBe('heron');
  });

  it('of any length plays the English list', async () => {
    const { world, admin, ann } = await game();
    await admin.playWith(['heron']);
    await transaction(world.app, ({ guilds }) => guilds.block('club', 'heron'));
    world.wait(DAY);
    expect(await ann.learnAnswer()).toBe('THOSE');
  });
});

describe("a scheduled word that is in the server's list", () => {
  it.each([
    ['résumé', 'to go on', 'a life on paper', 'a life on paper'],
    ['Resume', 'to go on', 'a life on paper', 'to go on'],
    ['resume', '', 'a life on paper', 'a life on paper'],
  ])(
    "takes its own spelling's meaning, or else another's: %s",
    async (word, plain, accented, shown) => {
      const { world, admin, ann } = await game();
      const file = `Word\tMeaning\nresume\t${plain}\nrésumé\t${accented}`;
      await admin.importList('club', file, { meanings: 'B' });
      await admin.setUp({ list: 'club' });
      await admin.run('wordz-admin schedule', { date: 'tomorrow', word });
      world.wait(DAY);
      expect((await ann.giveUp()).text).toContain(shown);
    },
  );
});

it('a clue may not hold a homophone by any of its pronunciations', async () => {
  const { admin } = await game();
  await admin.setUp({ list: 'builtin:english-sounds' });
  const options = { date: 'tomorrow', word: 'reed', clue: 'I read by the river' };
  expect((await admin.run('wordz-admin schedule', options)).text).toContain('gives the word away');
});

it("the archive's example of a date is yesterday", async () => {
  const { ann } = await game();
  expect((await ann.run('wordz archive', { date: '31/31' })).text).toContain('`2027-01-03`');
});
