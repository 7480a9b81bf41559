import { describe, expect, it } from 'vitest';
import { EXTRA_KINDS } from '../../../src/app/core/game-kinds.js';
import { RESET_GRACE } from '../../../src/app/play/find-game.js';
import { MIN_ANSWERS_TO_SHOW } from '../../../src/app/puzzles/answers/answer-sources.js';
import { runHousekeeping } from '../../../src/app/upkeep/housekeeping.js';
import { HOUR } from '../../../src/engine/time/calendar.js';
import { game, madeUp } from '../../support/world.js';

const practise = (player, options = {}) => player.run('wordz practice', options);

describe('practice', () => {
  it("is offered on a finished daily board, and on co-op's public one", async () => {
    const { ann, bob, admin, world } = await game();
    expect((await ann.press(await ann.guess('those'), 'Play another')).text).toContain('Practice');
    await admin.in({ channelId: 'together' }).setUp({ mode: 'coop' });
    await ann.in({ channelId: 'together' }).guess('those');
    const [board] = await world.posts();
    expect(await bob.in({ channelId: 'together' }).press(board, 'Play another')).toMatchObject({
      kind: 'private',
      text: expect.stringContaining('Practice'),
    });
  });

  it('is private and of any length, and can be played again', async () => {
    const { ann } = await game();
    const board = await practise(ann, { length: 9 });
    expect(board).toMatchObject({
      kind: 'private',
      text: expect.stringMatching(/^Practice[^]*9-letter/),
    });
    const ended = await ann.giveUp();
    expect(ended.buttons).toEqual(['Play another', 'Review']);
    expect((await ann.press(ended, 'Play another')).text).toContain('9-letter');
  });

  it('touches no daily turn, points, streak or post', async () => {
    const { world, admin, ann } = await game();
    await admin.setUp();
    await practise(ann);
    expect((await ann.guess('crane', 'those')).text).toMatch(/Practice[^]*Solved in 2/);
    expect((await ann.play()).rows).toEqual([]);
    expect((await ann.run('wordz stats')).text).toMatch(/Played 0.*Points 0[^]*Current streak 0/);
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

  it('keeps /guess when a finished daily board is opened, and gives it up once over', async () => {
    const { ann } = await game();
    await ann.guess('those');
    await practise(ann);
    expect((await ann.play()).text).toContain('Daily');
    expect((await ann.guess('those')).text).toContain('Practice');
    expect((await ann.guess('crane')).text).toContain('Daily');
  });

  it('keeps /guess when an older, finished practice board is opened', async () => {
    const { ann } = await game();
    const old = await practise(ann, { length: 3 });
    await ann.giveUp();
    await practise(ann);
    await ann.pressForged(old, 'play');
    expect((await ann.guess('crane')).text).toContain('Practice');
  });

  it('takes /guess from another practice game when it is played', async () => {
    const { ann } = await game();
    const first = await practise(ann);
    await practise(ann, { length: 3 });
    await ann.submit(await ann.press(first, 'Guess'), 'crane');
    expect((await ann.guess('moist')).rows).toHaveLength(2);
  });

  it('does not take /guess on the next day', async () => {
    const { world, ann } = await game();
    await practise(ann);
    world.wait(12 * HOUR + RESET_GRACE);
    expect((await ann.guess('those')).text).toContain('Daily');
    expect((await ann.guess('crane')).text).toContain('Daily');
  });

  it('spends no daily turn when a reset comes in the middle of it', async () => {
    const { world, ann } = await game();
    const board = await practise(ann);
    world.wait(12 * HOUR);
    await runHousekeeping(world.app);
    expect((await ann.guess('crane')).text).toContain('not counted');
    expect((await ann.submit(await ann.press(board, 'Guess'), 'crane')).text).toContain('Practice');
  });

  it('keeps its place through a reroll', async () => {
    const { admin, ann } = await game({ answers: ['those', 'these'] });
    await practise(ann);
    await admin.reroll();
    expect((await ann.guess('crane')).text).toContain('Practice');
  });

  it("draws from the channel's list only if that has 100 answers", async () => {
    const { admin, ann } = await game();
    const words = madeUp(MIN_ANSWERS_TO_SHOW);
    await admin.playWith(words.slice(1));
    expect((await practise(ann)).text).toContain('English');
    expect(await ann.learnAnswer()).toBe('THOSE');
    await admin.playWith(words);
    expect((await practise(ann)).text).not.toContain('English');
    expect(words).toContain(await ann.learnAnswer());
  });

  it("has the length asked for, else the channel's, and borrows English if need be", async () => {
    const { admin, ann } = await game();
    const drawn = async (options = {}) => (await practise(ann, options), ann.learnAnswer());
    await admin.setUp({ length: 7 });
    expect(await drawn()).toHaveLength(7);
    const words = ['z', 'zz'].flatMap((prefix) => madeUp(MIN_ANSWERS_TO_SHOW, prefix));
    await admin.importList('club', words.join('\n'));
    await admin.setUp({ list: 'club', length: 4 });
    expect(await drawn()).toMatch(/^z[a-j]{3}$/);
    expect(await drawn({ length: 5 })).toMatch(/^zz[a-j]{3}$/);
    expect(await drawn({ length: 8 })).toMatch(/^[A-Z]{8}$/);
  });

  it("follows the channel's latest rules, and is solo even in a co-op channel", async () => {
    const { admin, ann } = await game();
    await ann.guess('crane');
    await admin.setUp({ max_guesses: 4, mode: 'coop' });
    expect((await practise(ann)).text).toContain('4 guesses');
    expect((await ann.guess('crane', 'moist')).rows).toHaveLength(2);
  });

  it('belongs to its player and its channel', async () => {
    const { ann, bob } = await game();
    const board = await practise(ann);
    const bobs = { ...board, ids: board.ids.map((id) => id.replace(':ann:', ':bob:')) };
    expect((await bob.press(bobs, 'Guess')).text).toContain('closed');
    expect((await ann.in({ channelId: 'other' }).press(board, 'Guess')).text).toContain('closed');
  });

  it('never draws a blocked word', async () => {
    const { admin, ann } = await game({ answers: ['those', 'emu'] });
    await admin.run('wordz-admin block', { word: 'emu' });
    expect((await practise(ann, { length: 3 })).text).toContain('blocked');
  });

  it("does not reveal today's word where few answers have its length", async () => {
    const { admin, ann } = await game();
    await admin.playWith([...madeUp(120), 'zzzzzzzzzzz']);
    await admin.setUp({ length: 11 });
    for (const options of [{}, { length: 11 }]) {
      expect((await practise(ann, options)).text).toContain('English');
      expect(await ann.learnAnswer()).toMatch(/^[A-Z]{11}$/);
    }
  });

  it('of any length leaves out a length that would give its word away', async () => {
    const { world, admin, ann } = await game();
    await admin.playWith([...madeUp(MIN_ANSWERS_TO_SHOW), 'zzzzzzzzzzz']);
    world.app.random = (bound) => bound - 1;
    expect((await practise(ann)).text).toContain('5-letter');
  });

  it('does not count blocked words toward the 100', async () => {
    const { admin, ann } = await game();
    const words = madeUp(MIN_ANSWERS_TO_SHOW + 1);
    await admin.playWith(words);
    await admin.run('wordz-admin block', { word: words[0] });
    await practise(ann);
    expect(words.slice(1)).toContain(await ann.learnAnswer());
    await admin.run('wordz-admin block', { word: words[1] });
    expect((await practise(ann)).text).toContain('English');
  });

  it('closes after a day, and is then erased', async () => {
    const { world, ann } = await game();
    const stored = async () => (await runHousekeeping(world.app), (await ann.exportData()).games);
    await practise(ann);
    const board = await ann.guess('crane');
    world.wait(EXTRA_KINDS.practice.lasts - 1);
    expect(await stored()).toHaveLength(1);
    world.wait(1);
    expect((await ann.press(board, 'Guess')).text).toContain('closed');
    expect(await stored()).toEqual([]);
  });
});
