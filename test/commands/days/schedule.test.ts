import { describe, expect, it } from 'vitest';
import { channelDeleted } from '../../../src/app/puzzles/channels.js';
import { MAX_SCHEDULED_WORDS } from '../../../src/app/schedule/schedule.js';
import { addDays, DAY } from '../../../src/engine/time/calendar.js';
import { game } from '../../support/world.js';

const schedule = (admin, date?: string, word?: string, clue?: string) =>
  admin.run('wordz-admin schedule', { date, word, clue });

async function twoAdmins() {
  const story = await game();
  return { ...story, eve: story.world.player('eve', { managesServer: true }) };
}

describe('/wordz-admin schedule', () => {
  it('sets the word and the clue of one day', async () => {
    const { world, admin, ann } = await game();
    const reply = await schedule(admin, 'tomorrow', 'McKenzie', 'Born *today*');
    expect(reply.kind).toBe('private');
    expect(reply.text).toMatch(/Tuesday, 5 January 2027[^]*McKenzie[^]*any letters[^]*unranked/i);
    expect(await ann.learnAnswer()).toBe('THOSE');
    world.wait(DAY);
    expect((await ann.play()).text).toMatch(/Clue: Born \\\*today\\\*\nFind the 8-letter word/);
    expect((await ann.guess('qqqqqqqq', 'mckenzie')).text).toContain('The word was McKenzie');
    world.wait(DAY);
    expect((await ann.play()).text).not.toContain('Clue');
    expect(await ann.learnAnswer()).toBe('THOSE');
  });

  it("leaves the judging of guesses to the channel's list, if that accepts the word", async () => {
    const { world, admin, ann } = await game();
    expect((await schedule(admin, '5 Jan', 'garden')).text).not.toMatch(/any letters/i);
    world.wait(DAY);
    expect((await ann.guess('qqqqqq')).text).toContain('not in the word list');
    await ann.guess('forest', 'garden');
    expect((await ann.run('wordz review')).text).toContain('Overall');
  });

  it("answers the same for today's answer as for any other word", async () => {
    const { admin } = await game();
    const answer = (await schedule(admin, '5 Jan', 'those')).text;
    await schedule(admin, '5 Jan');
    expect((await schedule(admin, '5 Jan', 'crane')).text).toBe(answer.replace('those', 'crane'));
  });

  it.each([
    [['today', 'heron'], "is today's date here"],
    [['4 Jan'], "is today's date here"],
    [['2026-12-25', 'heron'], '25 December 2026 has passed'],
    [['31/31', 'heron'], 'Write it like 5 January 2027 or `2027-01-05`'],
    [['5 Jan', 'r2d2'], 'use letters only'],
    [['5 Jan', 'ox'], 'Choose a word of 3 to 12'],
    [[undefined, 'heron'], 'Give a `date` too'],
    [['6 Jan', undefined, 'A bird'], 'Give a `word` too'],
  ])('refuses %j, and leaves the queue as it was', async (options, reason) => {
    const { admin } = await game();
    await schedule(admin, '6 Jan', 'robin');
    const queue = await schedule(admin);
    expect((await schedule(admin, ...options)).text).toContain(reason);
    expect(await schedule(admin)).toEqual(queue);
  });

  it('asks about an ambiguous date, with buttons only where they need hold no word', async () => {
    const { admin } = await game();
    const retype = await schedule(admin, '3/4', 'heron');
    expect(retype.text).toContain('4 March 2027 (`2027-03-04`) or 3 April 2027 (`2027-04-03`)');
    expect(retype.buttons).toEqual([]);
    await schedule(admin, '3 April', 'heron');
    const cleared = await admin.press(await schedule(admin, '3/4'), '3 April 2027');
    expect(cleared.text).toMatch(/Your word for 3 April 2027 is removed[^]*No words/);
  });

  it('suggests coming dates, and takes their labels', async () => {
    const { admin } = await game();
    const type = (typed) => admin.type('wordz-admin schedule', 'date', typed);
    expect((await type('')).slice(0, 2)).toEqual(['2027-01-05', '2027-01-06']);
    expect(await type('3/4')).toEqual(['2027-03-04', '2027-04-03']);
    expect(await type('Tom')).toEqual(['2027-01-05']);
    expect([(await type('dec'))[0], await type('today')]).toEqual(['2027-12-01', []]);
    const [{ name }] = await admin.suggestions('wordz-admin schedule', 'date', 'friday');
    expect((await schedule(admin, name, 'heron')).text).toContain('8 January 2027');
  });

  it('is reviewed on a list that has no answer of its length', async () => {
    const { world, admin, ann } = await game();
    await admin.playWith(['Amsel'], { language: 'de' });
    await schedule(admin, '5 Jan', 'Jürgen');
    world.wait(DAY);
    await ann.guess('garten', 'jürgen');
    expect((await ann.run('wordz review')).text).toContain('Overall');
  });

  it('is played by sound where the list is, or else in letters', async () => {
    const { world, admin, ann } = await game();
    await schedule(admin, '5 Jan', 'Knight');
    await schedule(admin, '6 Jan', 'Zxqvyl');
    await admin.setUp({ list: 'english-sounds' });
    expect((await schedule(admin, '7 Jan', 'Zxqvyl')).text).not.toContain('will be');
    world.wait(DAY);
    expect((await ann.guess('night')).text).toMatch(/Solved in 1[^]*Knight/);
    world.wait(DAY);
    expect((await ann.guess('zxqvyl')).text).toContain('Solved in 1');
    world.wait(DAY);
    await admin.run('wordz archive', { date: '5 Jan' });
    expect((await admin.guess('night')).text).toMatch(/Archive[^]*Solved in 1/);
  });

  it('is for admins only', async () => {
    const { ann } = await game();
    expect((await schedule(ann, '5 Jan', 'heron')).text).toContain('needs Manage Server');
  });

  it('in a thread sets the word of the channel that the thread plays', async () => {
    const { world, admin, ann } = await game();
    const inThread = admin.in({ channelId: 'thread', parentId: 'general' });
    expect((await schedule(inThread, '5 Jan', 'heron')).text).toContain('<#general>');
    world.wait(DAY);
    expect(await ann.learnAnswer()).toBe('heron');
  });

  it('puts the clue on the scoreboard and the co-op board, and never the word', async () => {
    const { world, admin, ann } = await game();
    for (const mode of ['solo', 'coop']) {
      await admin.in({ channelId: mode }).setUp({ mode });
      await schedule(admin.in({ channelId: mode }), '5 Jan', 'heron', 'A wader');
    }
    await world.posts(DAY);
    for (const channelId of ['solo', 'coop']) await ann.in({ channelId }).guess('crane');
    const posts = (await world.posts()).map(({ text }) => text);
    expect(posts.filter((text) => text.includes('Clue: A wader'))).toHaveLength(2);
    expect(posts.join()).not.toMatch(/heron/i);
  });

  it('can be solved in co-op even if the word looks offensive', async () => {
    const { world, admin, ann } = await game();
    await admin.setUp({ mode: 'coop' });
    await schedule(admin, '6 Jan', 'Bitchfield');
    world.wait(2 * DAY);
    expect((await ann.guess('bitchfield')).text).toContain('Solved in 1');
  });
});

describe('the queue', () => {
  it("shows an admin their own words, and only the dates and names of others'", async () => {
    const { admin, eve } = await twoAdmins();
    await schedule(eve, '9 Jan', 'secret', 'Hidden');
    await schedule(admin, '6 Jan', 'Heron', 'A wader');
    const queue = await schedule(admin);
    expect(queue.text.split('\n').slice(1, 3)).toEqual([
      '6 January 2027 · Heron · Clue: A wader',
      '9 January 2027 · set by Eve',
    ]);
    expect(JSON.stringify(queue)).not.toMatch(/secret|Hidden/);
    expect((await admin.run('wordz-admin status')).text).toContain('2 words are scheduled');
  });

  it('says whose word is replaced or cleared, and does not show it', async () => {
    const { admin, eve } = await twoAdmins();
    for (const date of ['6 Jan', '7 Jan', '8 Jan']) await schedule(eve, date, 'secret', 'Hidden');
    const replies = [
      await schedule(admin, '6 Jan', 'heron'),
      await schedule(admin, '7 Jan'),
      await admin.choose(await schedule(admin), '8 January'),
    ];
    for (const { text } of replies) expect(text).toContain('word that Eve had set');
    expect(JSON.stringify(replies)).not.toMatch(/secret|Hidden/);
    expect((await schedule(eve)).text).toMatch(/\n6 January 2027 · set by Admin\n[^\n]*$/);
    expect((await schedule(eve, '7 Jan')).text).toContain('No word was scheduled for 7 January');
  });

  it('goes with a deleted channel, where nobody could clear it', async () => {
    const { world, admin } = await game();
    const elsewhere = admin.in({ channelId: 'elsewhere' });
    await schedule(admin, '9 Jan 2040', 'Heron');
    await schedule(elsewhere, '9 Jan 2040', 'Egret');
    await channelDeleted(world.app, 'general');
    expect((await elsewhere.exportData()).scheduledWords).toMatchObject([{ word: 'Egret' }]);
  });

  it("cannot lose today's word to a menu from yesterday", async () => {
    const { world, admin, ann } = await game();
    await schedule(admin, '5 Jan', 'heron');
    const queue = await schedule(admin);
    world.wait(DAY);
    expect((await admin.choose(queue, '5 January')).text).toContain("is today's date here");
    expect(await ann.learnAnswer()).toBe('heron');
  });

  it("holds a year of long entries, in pages within Discord's limits", async () => {
    const { world, admin } = await game();
    const entry = { channelId: 'general', guildId: 'club', userId: 'admin', closesAt: 2e12 };
    const dates = Array.from({ length: MAX_SCHEDULED_WORDS }, (_, n) => addDays('2027-01-05', n));
    await world.app.store.transaction(async ({ scheduledWords }) => {
      for (const date of dates)
        await scheduledWords.save({ ...entry, date, word: 'abbreviation', clue: '*'.repeat(100) });
    });
    expect((await schedule(admin, '2029-01-01', 'heron')).text).toContain('can hold 366 words');
    expect((await schedule(admin, '6 Jan', 'heron')).text).toContain('the word and the clue');
    expect((await schedule(admin, '6 Jan', 'crane')).text).toContain('replaces the word that you');

    let page = await schedule(admin);
    const offered = [];
    for (; page.buttons.includes('Next'); page = await admin.press(page, 'Next'))
      offered.push(...page.menu.options);
    expect([...offered, ...page.menu.options].map(({ value }) => value)).toEqual(dates);
    expect((await admin.choose(page, '5 January 2028')).text).toContain('Page 37 of 37');
  });
});
