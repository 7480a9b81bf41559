import { describe, expect, it } from 'vitest';
import { MIN_ANSWERS_TO_SHOW } from '../../../src/app/puzzles/answers/answer-sources.js';
import { BUILT_IN_NAMES } from '../../support/words.js';
import { game, madeUp } from '../../support/world.js';

const practise = (player, options = {}) => player.run('wordz practice', options);

/** A server with a list of six-letter words that is just large enough, and one that is not. */
async function withLists() {
  const players = await game();
  await players.admin.importList('Large', madeUp(MIN_ANSWERS_TO_SHOW, 'zzz').join('\n'));
  await players.admin.importList('Small', madeUp(MIN_ANSWERS_TO_SHOW - 1).join('\n'));
  return players;
}

describe('practice on a list', () => {
  it('plays by sound in a DM, and leaves the daily game in letters', async () => {
    const { ann } = await game({ soundAnswers: ['knight'] });
    const alone = ann.in({ guildId: null, channelId: 'dm' });
    await practise(alone, { list: 'english-sounds', length: 3 });
    expect((await alone.guess('kite', 'night')).text).toMatch(/^Practice[^]*Solved in 2/);
    expect((await alone.play()).text).toContain('5-letter');
  });

  it("has the list's usual length, not the channel's", async () => {
    const { admin, ann } = await withLists();
    await admin.setUp({ length: 7 });
    expect((await practise(ann, { list: 'english-sounds' })).text).toContain('5 sounds');
    expect((await practise(ann, { list: 'english' })).text).toContain('5-letter');
    expect((await practise(ann, { list: 'large' })).text).toContain('6-letter');
    expect(await ann.learnAnswer()).toMatch(/^zzz/);
  });

  it('follows a channel that plays by sound, if no list is given', async () => {
    const { admin, ann } = await game();
    await admin.setUp({ list: 'english-sounds', length: 4 });
    expect((await practise(ann)).text).toContain('4 sounds');
    expect((await practise(ann, { length: 3 })).text).toContain('3 sounds');
  });

  it.each([
    [{ list: 'english-sounds', length: 6 }, '6 sounds'],
    [{ list: 'english-sounds' }, '5 sounds'],
    [{ list: 'large' }, '6-letter'],
  ])('keeps %o for another game, and another', async (options, size) => {
    const { ann } = await withLists();
    await practise(ann, options);
    await ann.press(await ann.giveUp(), 'Play another');
    expect((await ann.press(await ann.giveUp(), 'Play another')).text).toContain(size);
  });

  it.each([
    ['7', '7-letter'],
    ['', '5-letter'],
  ])('takes a button that holds only the length "%s"', async (length, size) => {
    const { ann } = await game();
    const click = { kind: 'button', customId: `1:practice:ann:${length}`, onPrivateMessage: true };
    expect((await ann.send(click)).text).toContain(size);
  });

  it.each([
    [{ list: 'small' }, 'Practice on Small would give its daily words away'],
    [{ list: 'large', length: 5 }, 'it needs 100 answers of 5 letters'],
    [{ list: 'english-sounds', length: 12 }, 'english-sounds has too few answers of 12 sounds'],
    [{ list: 'birds' }, 'There is no list called birds here.'],
  ])('refuses %o', async (options, refusal) => {
    const { ann } = await withLists();
    expect(await practise(ann, options)).toMatchObject({
      text: expect.stringContaining(refusal),
      buttons: [],
    });
  });

  it('refuses a list that blocks have made too small', async () => {
    const { admin, ann } = await withLists();
    await admin.run('wordz-admin block', { word: 'zzzaaa' });
    expect((await practise(ann, { list: 'large' })).text).toContain('give its daily words away');
  });

  it('suggests only the lists that can be played there', async () => {
    const { ann } = await withLists();
    expect(await ann.type('wordz practice', 'list', '')).toEqual(['Large', ...BUILT_IN_NAMES]);
    expect(await ann.in({ guildId: null }).type('wordz practice', 'list', '')).toEqual(
      BUILT_IN_NAMES,
    );
  });

  it("starts no other game on a deleted list, or on another server's", async () => {
    const { admin, ann } = await withLists();
    await practise(ann, { list: 'large' });
    const ended = await ann.giveUp();
    const elsewhere = ann.in({ guildId: 'other', channelId: 'lobby' });
    expect((await elsewhere.press(ended, 'Play another')).text).toContain('has been deleted');
    await admin.confirm('wordlist delete', { name: 'large' });
    expect((await ann.press(ended, 'Play another')).text).toContain('has been deleted');
  });
});

describe('a length counts toward the 100 answers of a list', () => {
  it.each([
    [10, ['Mixed'], 'Practice'],
    [9, [], 'give its daily words away'],
  ])('only if it has ten: with %i', async (count, suggested, reply) => {
    const { admin, ann } = await game();
    await admin.importList('Mixed', [...madeUp(100 - count), ...madeUp(count, 'z')].join('\n'));
    expect(await ann.type('wordz practice', 'list', 'mixed')).toEqual(suggested);
    const { text, buttons } = await practise(ann, { list: 'mixed' });
    expect(text).toContain(reply);
    expect(buttons.includes('Guess')).toBe(count === 10);
  });
});

describe("a practice game's word", () => {
  it.each([
    [9, '4-letter'],
    [10, '5-letter'],
  ])('has a length in proportion to its answers: draw %i is %s', async (draw, size) => {
    const { world, admin, ann } = await game();
    await admin.importList('Mixed', [...madeUp(10, 'z'), ...madeUp(90)].join('\n'));
    const { random } = world.app;
    world.app.random = (bound) => (bound === 100 ? draw : random(bound));
    expect((await practise(ann, { list: 'mixed' })).text).toContain(size);
  });

  it('is not a blocked word that the draw falls on', async () => {
    const { world, admin, ann } = await game({ answers: madeUp(101) });
    const { random } = world.app;
    // Ids stay random, and every draw takes the first word.
    world.app.random = (bound) => (bound > 1000 ? random(bound) : 0);
    await practise(ann);
    const first = await ann.learnAnswer();
    await admin.run('wordz-admin block', { word: first });
    await practise(ann);
    expect(await ann.learnAnswer()).not.toBe(first);
  });

  it("is not drawn if blocks leave so few that it would give the day's word away", async () => {
    const { admin, ann } = await game({ answers: ['those', 'these'] });
    await admin.run('wordz-admin block', { word: 'these' });
    expect((await practise(ann)).text).toContain('blocked');
    await admin.playWith(['heron']);
    expect((await practise(ann)).text).toContain('blocked');
  });
});
