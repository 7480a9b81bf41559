import { describe, expect, it } from 'vitest';
import { DAY } from '../../../../src/engine/time/calendar.js';
import { game } from '../../../support/world.js';
import { board, boards, control, winIn } from './support.js';

/** Ann has won in one guess and Bob in two, and the scoreboard is up. */
async function played(start = '2027-01-04T12:00Z') {
  const story = await game();
  story.world.setClock(start);
  await story.admin.setUp();
  await winIn(story.ann, 1);
  await winIn(story.bob, 2);
  await story.world.posts();
  return story;
}

describe('a hidden player', () => {
  it('is on no leaderboard, and comes back with the points earned meanwhile', async () => {
    const { world, admin, ann, bob } = await played();
    expect((await control(admin, 'hide', 'ann')).text).toContain('Ann is now hidden');
    expect(await boards(bob)).toEqual(['Bob 5']);
    expect((await bob.run('wordz leaderboard')).text).toContain('You are 1st');

    world.wait(DAY);
    expect((await winIn(ann, 1)).text).toContain('Solved');
    expect((await control(admin, 'show', 'ann')).text).toContain('Ann is back');
    expect(await boards(bob, ['week', 'all'])).toEqual(['Ann 12, Bob 5']);
  });

  it("leaves today's scoreboards at once, and returns to them", async () => {
    const { world, admin } = await played();
    await control(admin.in({ channelId: 'office' }), 'hide', 'ann');
    const [hidden, ...others] = await world.posts();
    expect(others).toEqual([]);
    expect(hidden.text).toMatch(/Bob[^]*1 player/);
    expect(hidden.text).not.toContain('Ann');
    await control(admin, 'show', 'ann');
    expect((await world.posts())[0].text).toMatch(/Ann[^]*Bob[^]*2 players/);
  });

  it('is in no recap, podium or figure of a past day', async () => {
    const { world, admin } = await played('2027-01-31T12:00Z');
    await control(admin, 'hide', 'ann');
    const { text } = (await world.posts(DAY)).find((post) => post.text.includes('the recap'));
    expect(text).toMatch(/Top of the week.*🥇 Bob 5\n.*Top of the month.*🥇 Bob 5\n/);
    expect(text).not.toContain('Ann');
    await admin.run('wordz archive');
    expect((await winIn(admin, 1)).text).toContain('its only player solved it in 2');
  });

  it('is told why they have no rank', async () => {
    const { admin, ann } = await played();
    await control(admin, 'hide', 'ann');
    const { text, buttons } = await ann.run('wordz leaderboard');
    expect(text).toContain('An admin has hidden you');
    expect(text).not.toContain('no rank yet');
    expect(buttons).toEqual([]);
  });

  it('is hidden in that server alone', async () => {
    const { admin, ann } = await game();
    await control(admin, 'hide', 'ann');
    const elsewhere = ann.in({ guildId: 'other', channelId: 'theirs' });
    const inDm = ann.in({ guildId: null, channelId: 'dm' });
    for (const player of [elsewhere, inDm]) await winIn(player, 1);
    expect([await board(elsewhere), await board(inDm)]).toEqual(['Ann 6', 'Ann 6']);
  });

  it('has their game voided by a reroll, like anyone', async () => {
    const { admin, ann } = await game({ answers: ['those', 'these'] });
    await ann.guess('those', 'these');
    await control(admin, 'hide', 'ann');
    await admin.reroll();
    await control(admin, 'show', 'ann');
    expect(await boards(ann)).toEqual(['']);
  });

  it('stays hidden after deleting their data, as they are told, and finds it in their export', async () => {
    const { world, admin, ann, bob } = await played();
    await control(admin, 'hide', 'ann');
    expect((await ann.run('wordz privacy', { action: 'delete' })).text).toContain('hidden');
    await ann.deleteData();
    world.wait(DAY);
    await winIn(ann, 1);
    expect(await board(bob)).toBe('Bob 5');
    expect((await ann.exportData()).hiddenPlayers).toEqual([{ guildId: 'club', userId: 'ann' }]);
  });
});

describe('an admin', () => {
  it('finds who is hidden, with or without a name, and shows them from the list', async () => {
    const { admin, bob } = await played();
    expect((await control(admin, 'show')).text).toContain('Nobody is hidden');
    for (const id of ['ann', '123456789012345678']) await control(admin, 'hide', id);
    const list = await control(admin, 'show');
    expect(list.text).toMatch(/<@123456789012345678> · `123456789012345678`\nAnn · `ann`/);
    const after = await admin.choose(list, 'Ann');
    expect(after).toMatchObject({ kind: 'update', text: expect.stringContaining('Ann is back') });
    expect(after.menu.options).toMatchObject([{ value: '123456789012345678' }]);
    const emptied = await admin.choose(after, '123456789012345678');
    expect(emptied).toMatchObject({ kind: 'update', menus: [] });
    expect(emptied.text).toMatch(/is back[^]*Nobody is hidden/);
    expect(await board(bob)).toBe('Ann 6, Bob 5');
  });

  it('is offered the id of a player whose name is blank', async () => {
    const { world, admin } = await game();
    await world.player('cy', { displayName: '\u3164' }).guess('crane');
    await control(admin, 'hide', 'cy');
    expect((await control(admin, 'show')).menus[0].options).toMatchObject([{ label: 'cy' }]);
  });

  it('gets a long list in pages', async () => {
    const { world, admin } = await game();
    for (let n = 10; n < 27; n++) {
      const id = `${n}`.repeat(10);
      await winIn(world.player(id, { displayName: '*'.repeat(32) }), 1);
      await control(admin, 'hide', id);
    }
    const last = await admin.press(await control(admin, 'show'), 'Next');
    const idsIn = ({ menu }) => menu.options.map(({ value }) => value.slice(0, 2));
    expect(idsIn(last)).toEqual(['25', '26']);
    const samePage = await admin.choose(last, last.menu.options[0].label);
    expect(idsIn(samePage)).toEqual(['26']);
    expect(idsIn(await admin.choose(samePage, samePage.menu.options[0].label))).toHaveLength(15);
  });

  it.each([
    ['hide', undefined, 'Give the `player`'],
    ['show', 'ann', 'Ann is not hidden'],
    ['reset', 'ann', 'That action is for the whole server, so leave `player` out'],
    ['export', 'ann', 'leave `player` out'],
  ])('is told what is wrong with %s and the player %s', async (action, player, reason) => {
    const { admin } = await played();
    expect(await control(admin, action, player)).toMatchObject({
      text: expect.stringContaining(reason),
      buttons: [],
    });
  });

  it('is needed for every action', async () => {
    const { ann, bob } = await played();
    expect((await control(bob, 'hide', 'ann')).text).toContain('Manage Server');
    expect(await board(ann)).toBe('Ann 6, Bob 5');
  });
});

it('edits no scoreboard to hide someone who is not on it, or to show someone who is', async () => {
  const { world, admin } = await played();
  await control(admin, 'hide', 'cy');
  await control(admin, 'show', 'ann');
  expect((await world.posts()).map(({ edits }) => edits)).toEqual([0]);
});
