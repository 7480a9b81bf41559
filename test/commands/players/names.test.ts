import { describe, expect, it } from 'vitest';
import { DAY } from '../../../src/engine/time/calendar.js';
import { game } from '../../support/world.js';

const leaders = async (player) =>
  (await player.run('wordz leaderboard', { period: 'all' })).text.match(/(?<=^1st ).*(?= \d)/gm);

describe('a player', () => {
  it('is named, and not mentioned, on the scoreboard, the recap and the leaderboard', async () => {
    const { world, admin, ann } = await game();
    await admin.setUp();
    await ann.in({ displayName: 'Ann of Cleves' }).guess('those');
    await world.posts();
    const texts = (await world.posts(7 * DAY)).map(({ text }) => text);
    expect(texts.map((text) => text.match(/Ann of Cleves|<@/g).length)).toEqual([1, 2]);
    expect(await leaders(admin)).toEqual(['Ann of Cleves']);
  });

  it('has a name in each server, which follows any command', async () => {
    const { ann, bob } = await game();
    const elsewhere = { guildId: 'guild2', channelId: 'channel2' };
    await ann.guess('those');
    await ann.in({ ...elsewhere, displayName: 'Annie' }).guess('those');
    await ann.in({ displayName: 'Anne' }).run('soundslike', { word: 'cat' });
    expect([await leaders(bob), await leaders(bob.in(elsewhere))]).toEqual([['Anne'], ['Annie']]);
  });

  it('who has played no daily game has no name stored', async () => {
    const { ann } = await game();
    for (const name of ['play', 'stats', 'leaderboard', 'practice']) await ann.run(`wordz ${name}`);
    await ann.guess('crane');
    expect((await ann.exportData()).names).toEqual([]);
  });

  it.each([
    ['\u3164\u200B', '<@ann>'],
    ['🟩🟩🟩 crane', '□□□ crane'],
    ['1. first', '1\\. first'],
  ])('called %j is shown as %s', async (displayName, shown) => {
    const { ann, bob } = await game();
    await ann.in({ displayName }).guess('those');
    expect(await leaders(bob)).toEqual([shown]);
  });
});
