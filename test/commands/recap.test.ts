import { describe, expect, it } from 'vitest';
import { DAY, HOUR } from '../../src/engine/calendar.js';
import { game, MISSES, type World } from '../support/world.js';

const recapsAfter = async (world: World, wait: number) =>
  (await world.posts(wait)).filter(({ text }) => text.includes('The word was'));

describe('the recap', () => {
  it('comes once at reset, with the word, results, streak and a Play button', async () => {
    const { world, admin, ann, bob } = await game({ answers: ['canoe'] });
    await admin.setUp();
    await ann.guess('crane', 'canoe');
    await bob.guess('crane');
    await world.player('cy').giveUp();
    expect(await recapsAfter(world, 12 * HOUR - 1)).toEqual([]);
    await world.posts(1);

    const [recap, ...others] = await recapsAfter(world, HOUR);
    expect(others).toEqual([]);
    expect(recap.text).toMatch(/4 January.*\nThe word was CANOE: .*boat/);
    expect(recap.text).toContain(
      '2/6 <@ann>\nUnfinished <@bob>\nX/6 <@cy>\n🔥 Channel streak: 1 day',
    );
    expect(recap.mentions).toEqual({ parse: [] });
    expect((await bob.press(recap, 'Play')).text).toContain('5 January');
  });

  it('follows a change of reset time', async () => {
    const { world, admin, ann } = await game();
    await admin.setUp();
    await ann.guess('crane');
    await admin.setUp({ reset_time: '3am' });
    expect(await recapsAfter(world, 14 * HOUR)).toEqual([]);
    expect(await recapsAfter(world, HOUR)).toHaveLength(1);
  });

  it('pings the ping role and nothing else, until announce is turned off', async () => {
    const { world, admin } = await game();
    expect((await admin.setUp({ ping_role: 'club' })).text).toContain('cannot be everyone');
    await admin.setUp({ ping_role: '77' });
    expect(await recapsAfter(world, DAY)).toMatchObject([
      { text: expect.stringContaining('<@&77>'), mentions: { parse: [], roles: ['77'] } },
    ]);
    await admin.setUp({ announce: false });
    expect((await admin.setUp({ ping_role: '77' })).text).toContain('needs `announce`');
    await admin.setUp({ announce: true });
    expect((await recapsAfter(world, DAY))[1].mentions).toEqual({ parse: [] });
  });

  it("counts the channel's streak, and says when it ends", async () => {
    const { world, admin, ann, bob } = await game();
    await admin.setUp();
    for (const play of [
      () => ann.guess('those'),
      () => bob.guess('those'),
      () => ann.guess(...MISSES),
    ]) {
      await play();
      await world.posts(DAY);
    }
    const texts = (await recapsAfter(world, 0)).map(({ text }) => /.*streak.*/.exec(text)![0]);
    expect(texts).toEqual([
      expect.stringMatching(/: 1 day/),
      expect.stringMatching(/: 2 days/),
      expect.stringMatching(/ended at 2 days/),
    ]);
  });

  it.each([
    ['the only winner deletes their data', 'wordz privacy', { action: 'delete' }, '2 days'],
    ['a reroll voids the only win', 'wordz-admin reroll', {}, '1 day'],
  ])("keeps the channel's streak when %s", async (_, command, options, streak) => {
    const { world, admin } = await game({ answers: ['those', 'these'] });
    await admin.setUp();
    await admin.guess('those', 'these');
    await world.posts(DAY);
    await admin.guess('those', 'these');
    await admin.press(await admin.run(command, options), 'Confirm');
    expect((await recapsAfter(world, DAY))[1].text).toContain(`Channel streak: ${streak}`);
  });

  it("names the last week's and month's top three in the first recap of the next", async () => {
    const { world, admin } = await game();
    world.setClock('2027-01-30T12:00Z');
    await admin.setUp();
    for (let day = 0; day < 3; day++) {
      for (const [misses, name] of ['ann', 'bob', 'cy', 'di'].entries()) {
        await world.player(name).guess(...MISSES.slice(0, misses), 'those');
      }
      await world.posts(DAY);
    }
    const [saturday, sunday, monday] = (await recapsAfter(world, 0)).map(({ text }) => text);
    expect(sunday).toMatch(
      /Top of the week, 25.*31 January 2027: 🥇 <@ann> 12, 🥈 <@bob> 10, 🥉 <@cy> 8\n/,
    );
    expect(sunday).toContain('Top of the month');
    expect(saturday + monday).not.toContain('Top of');
  });

  it('after downtime is of the last day played, once', async () => {
    const { world, admin, ann } = await game();
    await admin.setUp();
    await ann.guess('those');
    world.wait(DAY);
    await ann.guess('crane');
    world.wait(2 * DAY);
    await ann.play();
    await world.posts(2 * DAY);
    expect(await world.posts(HOUR)).toMatchObject([
      { text: expect.stringMatching(/^Daily puzzle, 5 January[^]*9 January 2027 is open/) },
    ]);
  });

  it('falls silent after three days with no player, until someone plays', async () => {
    const { world, admin, ann } = await game();
    await admin.setUp();
    for (let day = 0; day < 9; day++) {
      await ann.play();
      await world.posts(DAY);
    }
    const recaps = await recapsAfter(world, 0);
    expect(recaps.map(({ text }) => text.includes('no more recaps'))).toEqual([false, false, true]);
    await ann.guess('those');
    expect(await recapsAfter(world, DAY)).toHaveLength(4);
    expect(await recapsAfter(world, DAY)).toHaveLength(5);
  });

  it('is not posted in a disabled channel', async () => {
    const { world, admin, ann } = await game();
    await admin.setUp();
    await ann.guess('those');
    await admin.run('wordz-admin disable');
    expect([...(await world.posts()), ...(await world.posts(DAY))]).toEqual([]);
  });
});
