import { describe, expect, it } from 'vitest';
import { tidyUp } from '../../src/app/housekeeping.js';
import { MIN_PRACTICE_ANSWERS, PRACTICE_LIFETIME } from '../../src/app/practice.js';
import { HOUR } from '../../src/engine/calendar.js';
import { game } from '../support/world.js';

const practise = (player, options = {}) => player.run('wordz practice', options);

describe('practice', () => {
  it('is private and of any length, and can be played again', async () => {
    const { ann } = await game();
    const board = await practise(ann, { length: 9 });
    expect(board).toMatchObject({
      kind: 'private',
      text: expect.stringMatching(/^Practice game\n.*9-letter/),
    });
    const ended = await ann.giveUp();
    expect(ended.buttons).toEqual(['Play again', 'Review']);
    expect((await ann.press(ended, 'Play again')).text).toContain('9-letter');
  });

  it('touches no daily turn, points, streak or post', async () => {
    const { world, admin, ann } = await game();
    await admin.setUp();
    await practise(ann);
    expect((await ann.guess('crane', 'those')).text).toMatch(/Practice[^]*Solved in 2/);
    expect((await ann.play()).rows).toEqual([]);
    expect((await ann.run('wordz stats')).text).toMatch(/Played 0.*Points 0\nCurrent streak 0/);
    expect(await world.posts()).toEqual([]);
  });

  it('takes /guess while it is the open board last opened or played', async () => {
    const { ann } = await game();
    const gameOf = async (word) => (await ann.guess(word)).text.split(' ')[0];
    const board = await practise(ann);
    await ann.play();
    expect(await gameOf('crane')).toBe('Daily');
    await ann.submit(await ann.press(board, 'Guess'), 'moist');
    expect(await gameOf('bulky')).toBe('Practice');
    await ann.play();
    expect(await gameOf('those')).toBe('Daily');
    expect(await gameOf('fudge')).toBe('Practice');
  });

  it('spends no daily turn when a reset comes in the middle of it', async () => {
    const { world, ann } = await game();
    const board = await practise(ann);
    world.wait(12 * HOUR);
    expect((await ann.guess('crane')).text).toContain('not counted');
    expect((await ann.submit(await ann.press(board, 'Guess'), 'crane')).text).toContain('Practice');
  });

  it('keeps its place through a reroll', async () => {
    const { admin, ann } = await game({ answers: ['those', 'these'] });
    await practise(ann);
    await admin.press(await admin.run('wordz-admin reroll'), 'Confirm');
    expect((await ann.guess('crane')).text).toContain('Practice');
  });

  it("draws from the channel's list only if that has 100 answers", async () => {
    const { admin, ann } = await game();
    const words = Array.from(
      { length: MIN_PRACTICE_ANSWERS },
      (_, n) =>
        `zz${String(n)
          .padStart(2, '0')
          .replace(/\d/g, (digit) => 'abcdefghij'[digit])}`,
    );
    await admin.playWith(words.slice(1));
    expect((await practise(ann)).text).toContain('This word is English');
    expect(await ann.learnAnswer()).toBe('THOSE');
    await admin.playWith(words);
    await practise(ann);
    expect(words).toContain(await ann.learnAnswer());
  });

  it('never draws a blocked word', async () => {
    const { admin, ann } = await game({ answers: ['those', 'emu'] });
    await admin.run('wordz-admin block', { word: 'emu' });
    expect((await practise(ann, { length: 3 })).text).toContain('blocked every word');
  });

  it('is pruned after a day', async () => {
    const { world, ann } = await game();
    const stored = async () => {
      await tidyUp(world.app);
      return JSON.parse(
        (await ann.run('wordz privacy', { action: 'export' })).files['wordz-data.json'],
      ).games;
    };
    await practise(ann);
    const board = await ann.guess('crane');
    world.wait(PRACTICE_LIFETIME - 1);
    expect(await stored()).toHaveLength(1);
    world.wait(1);
    expect(await stored()).toEqual([]);
    expect((await ann.press(board, 'Guess')).text).toContain('closed');
  });
});
