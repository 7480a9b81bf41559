import { describe, expect, it } from 'vitest';
import { isHousekeepingDue, runHousekeeping } from '../../../src/app/upkeep/housekeeping.js';
import { DAY, HOUR } from '../../../src/engine/time/calendar.js';
import { game, MISSES } from '../../support/world.js';

const schedule = (admin, date?: string, word?: string, clue?: string) =>
  admin.run('wordz-admin schedule', { date, word, clue });
const streakOf = async (player) =>
  Number(/Current streak (\d+)/.exec((await player.run('wordz stats')).text)[1]);

/** The admin and Ann won on 4 January. It is now the 5th, for which the admin has set HERON. */
async function scheduledDay(settings = {}) {
  const story = await game();
  const { world, admin, ann } = story;
  await admin.setUp(settings);
  await admin.guess('crane', 'those');
  await ann.guess('those');
  await schedule(admin, '5 Jan', 'Heron', 'A wader');
  await world.posts();
  world.wait(DAY);
  return story;
}

describe('whoever set the word', () => {
  it('is told that they play unranked, and earns nothing', async () => {
    const { admin, ann } = await scheduledDay();
    const stats = (await admin.run('wordz stats')).text;
    expect((await admin.play()).text).toContain('you play unranked');
    expect((await ann.play()).text).not.toContain('unranked');
    expect((await admin.run('wordz giveup')).text).not.toContain('loss');
    const { text } = await admin.guess('heron');
    expect(text).toMatch(/Solved in 1[^]*unranked/);
    expect(text).not.toMatch(/\d points/);
    expect((await admin.run('wordz stats')).text).toBe(stats);
    expect((await admin.run('wordz review')).text).toContain('5 January');
  });

  it("is on no scoreboard or recap, and does not make the channel's solve", async () => {
    const { world, admin, ann } = await scheduledDay();
    await admin.guess('heron');
    await ann.guess('crane');
    await world.posts();
    const posts = (await world.posts(DAY)).filter(({ text }) => /^\S+ puzzle, 5 Jan/.test(text));
    expect(posts).toHaveLength(2);
    expect(posts.map(({ text }) => text).join()).not.toContain('Admin');
    expect(posts[1].text).toContain("The channel's streak has ended");
  });

  it('keeps their first game in the server for another channel', async () => {
    const { admin } = await scheduledDay();
    await admin.guess('heron');
    await admin.in({ channelId: 'other' }).guess('crane', 'those');
    const { text } = await admin.run('wordz leaderboard', { scope: 'server', period: 'today' });
    expect(text).toContain('Admin 5 points');
  });

  it.each([
    ['wins', (admin) => admin.guess('heron')],
    ['loses', (admin) => admin.guess(...MISSES)],
    ['gives up', (admin) => admin.giveUp()],
    ['only looks', (admin) => admin.play()],
    ['stays away, like everyone else', async () => {}],
  ])('keeps their streak if they %s', async (_, act) => {
    for (const isTidied of [false, true]) {
      const { world, admin, ann } = await scheduledDay();
      await act(admin);
      world.wait(DAY);
      if (isTidied) await runHousekeeping(world.app);
      await admin.guess('those');
      expect([await streakOf(admin), await streakOf(ann)]).toEqual([2, 0]);
    }
  });

  it('keeps a streak through several days of their own, but not through one missed', async () => {
    const { world, admin } = await scheduledDay();
    for (const date of ['6 Jan', '7 Jan', '10 Jan']) await schedule(admin, date, 'robin');
    world.wait(3 * DAY);
    expect(await streakOf(admin)).toBe(1);
    world.wait(3 * DAY);
    expect(await streakOf(admin)).toBe(0);
  });

  it('gets no result in co-op, where the others do', async () => {
    const { admin, bob } = await scheduledDay({ mode: 'coop' });
    await admin.guess('crane');
    await bob.guess('heron');
    const { text } = await bob.run('wordz leaderboard', { period: 'today' });
    expect([text.includes('Bob 5 points'), text.includes('Admin')]).toEqual([true, false]);
    expect((await admin.play()).text).toContain('unranked');
    expect((await admin.run('wordz review')).text).toContain('5 January');
  });

  it('loses their name from the co-op board on deleting their data', async () => {
    const { world, admin } = await scheduledDay({ mode: 'coop' });
    await admin.guess('crane');
    await world.posts();
    await admin.deleteData();
    const board = (await world.posts()).find(({ text }) => text.includes('A wader'));
    expect(board.rows).toEqual(['⬛🟨⬛🟨🟨 CRANE · someone']);
  });

  it('shares a result that says it is unranked, even after the day', async () => {
    const { world, admin, ann } = await scheduledDay();
    const boards = [await admin.guess('heron'), await ann.guess('heron')];
    world.wait(DAY);
    await runHousekeeping(world.app);
    expect((await admin.press(boards[0], 'Share')).text).toContain('unranked');
    expect((await ann.press(boards[1], 'Share')).text).not.toContain('unranked');
  });

  it('is whoever replaced it last', async () => {
    const { world, admin } = await scheduledDay();
    const eve = world.player('eve', { managesServer: true });
    await schedule(admin, '6 Jan', 'robin');
    await schedule(eve, '6 Jan', 'stork');
    world.wait(DAY);
    expect((await admin.guess('stork')).text).toContain('6 points');
    expect((await eve.guess('stork')).text).toContain('unranked');
  });

  it('stays unranked after deleting their data, and is then forgotten', async () => {
    const { world, admin } = await scheduledDay();
    await admin.deleteData();
    expect((await admin.exportData()).scheduledWords).toMatchObject([{ word: 'Heron' }]);
    expect((await admin.guess('heron')).text).toContain('unranked');
    await admin.deleteData();
    world.wait(11 * HOUR);
    await runHousekeeping(world.app);
    expect(await isHousekeepingDue(world.app)).toBe(false);
    world.wait(HOUR);
    await runHousekeeping(world.app);
    const stored = Object.values(await admin.exportData()).filter(Array.isArray);
    expect(stored.flat()).toEqual([]);
  });

  it('plays ranked after a reroll, which drops the word and the clue', async () => {
    const { world, admin } = await scheduledDay();
    expect((await admin.run('wordz-admin reroll')).text).toContain('scheduled word');
    await admin.guess('crane');
    await admin.reroll();
    await admin.setUp({ max_guesses: 7 });
    expect((await admin.play()).text).not.toMatch(/Clue|unranked/);
    expect((await admin.guess('those')).text).toContain('6 points');
    world.wait(DAY);
    expect(await streakOf(admin)).toBe(2);
  });

  it.each(['played', 'stayed away'])(
    'keeps their streak if the word is rerolled after they have %s',
    async (what) => {
      const { world, admin } = await scheduledDay();
      if (what === 'played') await admin.guess('heron');
      await world.player('eve', { managesServer: true }).reroll();
      world.wait(DAY);
      expect(await streakOf(admin)).toBe(1);
    },
  );
});

describe('a scheduled word that nobody has played yet', () => {
  it.each([
    ['setup', (admin) => admin.setUp({ length: 7, max_guesses: 4 })],
    ['a new list', (admin) => admin.playWith(['Amsel'], { language: 'de' })],
    ['a block', (admin) => admin.run('wordz-admin block', { word: 'heron' })],
    ['a new zone on the same date', (admin) => admin.setUp({ timezone: 'Europe/Berlin' })],
  ])('survives %s', async (_, change) => {
    const { admin, ann } = await scheduledDay();
    await ann.play();
    await change(admin);
    expect((await ann.play()).text).toContain('Clue: A wader');
    expect(await ann.learnAnswer()).toBe('Heron');
  });

  it('is judged by the list as it is that day', async () => {
    const { admin, ann } = await scheduledDay();
    await admin.playWith(['robin'], { accept: 'list' });
    expect((await ann.play()).text).toContain('Any letters');
    await admin.run('wordlist add', { name: 'club', words: 'heron' });
    expect((await ann.guess('crane')).text).toContain('not in the word list');
  });

  it("does not change the count of the list's unused answers", async () => {
    const { world, admin } = await game({ answers: ['those', 'heron', 'robin'] });
    for (const word of ['those', 'heron', 'robin']) {
      await schedule(admin, 'tomorrow', word);
      world.wait(DAY);
      expect((await admin.run('wordz-admin status')).text).toContain('2 answers left');
    }
  });

  it('moves with today to a later date that has no word', async () => {
    const { admin, ann } = await scheduledDay();
    const { text } = await admin.setUp({ timezone: 'Pacific/Kiritimati' });
    expect(text).toContain('scheduled for 5 January 2027 stays');
    expect(text).not.toContain('skips');
    expect((await admin.play()).text).toMatch(/6 January[^]*A wader[^]*unranked/);
    expect(await ann.learnAnswer()).toBe('Heron');
  });

  it('goes to the archive if the later date has a word of its own', async () => {
    const { admin, ann } = await scheduledDay();
    await schedule(admin, '6 Jan', 'Robin');
    const { text } = await admin.setUp({ timezone: 'Pacific/Kiritimati' });
    expect(text).toContain('skips 5 January 2027');
    expect(await ann.learnAnswer()).toBe('Robin');
    expect((await ann.run('wordz archive')).text).toMatch(/5 January[^]*A wader/);
  });

  it('waits for its date if today moves back', async () => {
    const { world, admin, ann } = await game();
    await schedule(admin, '6 Jan', 'Heron');
    world.setClock('2027-01-06T03:00Z');
    await admin.setUp({ timezone: 'America/Los_Angeles' });
    expect(await ann.learnAnswer()).toBe('THOSE');
    world.setClock('2027-01-07T07:00Z');
    await runHousekeeping(world.app);
    expect((await admin.guess('heron')).text).toMatch(/6 January[^]*Solved[^]*unranked/);
  });

  it('comes at once if today moves to its date', async () => {
    const { admin, ann } = await game();
    await schedule(admin, '5 Jan', 'Heron');
    await admin.setUp({ timezone: 'Pacific/Kiritimati' });
    expect(await ann.learnAnswer()).toBe('Heron');
  });

  it('on a date that is skipped as the channel is turned back on is reported', async () => {
    const { world, admin } = await game();
    await admin.setUp({ timezone: 'UTC-11' });
    await schedule(admin, '5 Jan', 'Heron');
    await admin.run('wordz-admin disable');
    world.wait(DAY);
    const { text } = await admin.setUp({ timezone: 'Pacific/Kiritimati' });
    expect(text).toContain('skips 5 January 2027');
  });

  it('on a date that passed while the channel was off is not reported as skipped', async () => {
    const { world, admin } = await game();
    await schedule(admin, '5 Jan', 'Heron');
    await admin.run('wordz-admin disable');
    world.setClock('2027-01-06T00:00Z');
    expect((await admin.setUp({ timezone: 'UTC+1' })).text).not.toContain('skips');
  });

  it("is not reported when a new zone leaves it on its date, be that today's or a later one", async () => {
    const { admin } = await scheduledDay();
    await schedule(admin, '7 Jan', 'Robin');
    expect((await admin.setUp({ timezone: 'UTC+1' })).text).not.toMatch(/skips|stays/);
  });

  it('is out of the queue on its own day', async () => {
    const { admin } = await scheduledDay();
    await schedule(admin, '6 Jan', 'Robin');
    const { text } = await schedule(admin);
    expect(text).toContain('Robin');
    expect(text).not.toContain('Heron');
  });

  it('is removed after its day in every channel, by one run of housekeeping', async () => {
    const { world, admin } = await game();
    for (const channelId of ['general', 'games'])
      await schedule(admin.in({ channelId }), '5 Jan', 'Heron');
    await schedule(admin, '6 Jan', 'Robin');
    world.setClock('2027-01-06T00:00Z');
    await runHousekeeping(world.app);
    expect(await isHousekeepingDue(world.app)).toBe(false);
    expect((await admin.play()).text).toContain('you play unranked');
  });

  it('on a date that a longer day skips is reported, and breaks no streak', async () => {
    const { world, admin, ann } = await game();
    await admin.setUp({ timezone: 'UTC-11' });
    await ann.guess('those');
    await schedule(admin, '5 Jan', 'Heron');
    const { text } = await admin.setUp({ timezone: 'Pacific/Kiritimati' });
    expect(text).toContain('skips 5 January 2027');
    expect((await schedule(admin, '5 Jan', 'Robin')).text).toContain('will have no puzzle');
    world.setClock('2027-01-05T12:00Z');
    expect((await ann.guess('those')).text).toContain('6 January');
    expect(await streakOf(ann)).toBe(2);
    await ann.run('wordz archive');
    expect(await ann.learnAnswer()).toBe('Heron');
  });

  it.each(['on', 'off'])(
    'is in the archive if its day passed unseen, with Wordz %s',
    async (state) => {
      const { world, admin, ann } = await game();
      await ann.guess('those');
      await schedule(admin, '6 Jan', 'Heron');
      if (state === 'off') await admin.run('wordz-admin disable');
      world.wait(2 * DAY + 11 * HOUR);
      await runHousekeeping(world.app);
      world.wait(HOUR);
      expect(await isHousekeepingDue(world.app)).toBe(true);
      await runHousekeeping(world.app);
      expect((await admin.exportData()).scheduledWords).toEqual([]);
      await admin.setUp();
      expect(await streakOf(ann)).toBe(state === 'off' ? 1 : 0);
      await ann.run('wordz archive');
      expect(await ann.learnAnswer()).toBe('Heron');
    },
  );

  it("gives way to a drawn word if the channel's new language cannot read it", async () => {
    const { world, admin, ann } = await game();
    await admin.playWith(['가나다'], { language: 'ko' });
    const unreadable = { date: '2027-01-05', word: 'ab', clue: 'Short', closesAt: 2e12 };
    const entry = { channelId: 'general', guildId: 'club', userId: 'admin', ...unreadable };
    await world.app.store.transaction((tx) => tx.scheduledWords.save(entry));
    expect((await schedule(admin)).text).toContain('cannot be played');
    world.wait(DAY);
    expect((await admin.play()).text).not.toMatch(/Clue|unranked/);
    expect(await ann.learnAnswer()).toBe('가나다');
  });
});
