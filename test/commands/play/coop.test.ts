import { describe, expect, it } from 'vitest';
import { DAILY_KINDS } from '../../../src/app/core/game-kinds.js';
import { DAY, HOUR } from '../../../src/engine/time/calendar.js';
import { game, MISSES } from '../../support/world.js';

const COOP_WAIT = DAILY_KINDS.coop.turnWait;

async function coop(options = {}) {
  const story = await game();
  await story.admin.setUp({ mode: 'coop', announce: false, ...options });
  return story;
}

describe('co-op', () => {
  it('has one public board, with each row credited and a Guess button for all', async () => {
    const { world, ann, bob } = await coop();
    await ann.guess('crane');
    const [board] = await world.posts();
    const reply = await bob.submit(await bob.press(board, 'Guess'), 'short');
    const rows = ['⬛⬛⬛⬛🟩 CRANE · Ann', '🟨🟩🟩⬛🟨 SHORT · Bob'];
    expect(reply.rows).toEqual(rows);
    expect(await world.posts()).toMatchObject([{ rows, edits: 1, mentions: { parse: [] } }]);
  });

  it.each(['bitch', 'B.I.T.C.H', '||bitch||'])('refuses %s, at no cost', async (word) => {
    const { world, ann } = await coop();
    expect((await ann.guess(word)).text).toContain('may offend');
    expect(await world.posts()).toEqual([]);
    expect((await ann.in({ channelId: 'solo' }).guess(word)).rows).toHaveLength(1);
  });

  it("shows an offensive word only if the admin's own list holds it", async () => {
    const { admin, ann, bob } = await coop();
    await admin.playWith(['heron'], { accept: 'anything' });
    await admin.importList('club', 'bitch', { kind: 'guesses' });
    for (const word of ['whore', 'xfuck', 'shitz', 'fagxx', 'wh\u043Ere', 'xfu\u0441k'])
      expect((await ann.guess(word)).text).toContain('may offend');
    expect((await ann.guess('bitch')).rows).toHaveLength(1);
    expect((await bob.guess('title')).rows).toHaveLength(2);
  });

  it('lets nobody guess twice running within five minutes', async () => {
    const { world, ann, bob } = await coop();
    const until = `<t:${(world.now + COOP_WAIT) / 1000}:`;
    await ann.guess('crane');
    world.wait(COOP_WAIT - 1);
    expect((await ann.guess('moist')).text).toContain(until);
    world.wait(1);
    expect((await ann.run('wordz help')).text).toContain(' 5 minutes');
    await ann.guess('moist');
    await bob.guess('bulky');
    expect((await ann.guess('fudge')).rows).toHaveLength(4);
  });

  it('gives guesses at the same moment a turn each, or says that the game has ended', async () => {
    const { world } = await coop({ max_guesses: 3 });
    const replies = await Promise.all(
      MISSES.slice(0, 4).map((word) => world.player(word).guess(word)),
    );
    expect(replies.map(({ rows }) => rows.length).sort()).toEqual([1, 2, 3, 3]);
    expect(replies.filter(({ text }) => text.includes('already over'))).toHaveLength(1);
  });

  it('shares the result among those who guessed', async () => {
    const { world, ann, bob } = await coop();
    await ann.guess('crane');
    expect((await bob.guess('those')).text).toContain('5 points each');
    const stats = async (player) => (await player.run('wordz stats')).text;
    for (const player of [ann, bob])
      expect(await stats(player)).toMatch(/Points 5[^]*Current streak 1/);
    expect(await stats(world.player('cy'))).toContain('Played 0');
  });

  it('lets only those who guessed share the result', async () => {
    const { ann, bob } = await coop();
    expect((await ann.guess('those')).buttons).toContain('Share');
    const watched = await bob.play();
    expect(watched.buttons).not.toContain('Share');
    expect((await bob.pressForged(watched, 'share')).kind).toBe('private');
  });

  it("cannot be given up, and ignores a player's own hard mode", async () => {
    const { ann, bob } = await coop();
    await ann.run('wordz preferences', { hard_mode: true });
    await ann.guess('short');
    expect((await bob.run('wordz giveup')).text).toContain('nobody can');
    expect((await bob.guess('crane')).rows).toHaveLength(2);
  });

  it('moves the board down when it has scrolled away and someone asks', async () => {
    const { world, ann } = await coop();
    await ann.play();
    const [{ id }] = await world.posts();
    await ann.in({ lastMessageId: id }).play();
    expect(await world.posts()).toMatchObject([{ id }]);
    await ann.in({ lastMessageId: 'chatter' }).play();
    expect(await world.posts()).toMatchObject([{ id: expect.not.stringMatching(id) }]);
  });

  it('leaves the board where it is when someone asks from a thread', async () => {
    const { world, ann } = await coop();
    await ann.play();
    const [{ id }] = await world.posts();
    await ann.in({ channelId: 'thread', parentId: 'general', lastMessageId: 'chatter' }).play();
    expect(await world.posts()).toMatchObject([{ id }]);
  });

  it('leaves a finished board where it is when someone presses Result', async () => {
    const { world, ann, bob } = await coop();
    await ann.guess('those');
    const [board] = await world.posts();
    await bob.in({ lastMessageId: 'chatter' }).press(board, 'Result');
    expect(await world.posts()).toMatchObject([{ id: board.id }]);
  });

  it('makes one board of many requests for it', async () => {
    const { world, ann } = await coop();
    await ann.play();
    await world.posts();
    for (const lastMessageId of ['chatter', 'more']) await ann.in({ lastMessageId }).play();
    expect(await world.posts()).toHaveLength(1);
  });

  it('brings back a board that has been deleted twice, when someone asks', async () => {
    const { world, ann } = await coop();
    for (const word of MISSES.slice(0, 3)) {
      await world.player(word).guess(word);
      await world.posts();
      world.channels.messages = [];
    }
    await ann.play();
    expect(await world.posts()).toHaveLength(1);
  });

  it('closes an unfinished board at reset', async () => {
    const { world, ann } = await coop();
    await ann.guess('crane');
    await world.posts();
    expect(await world.posts(DAY)).toMatchObject([
      { text: expect.stringContaining('Unfinished'), buttons: ['Play'] },
    ]);
  });

  it('leaves a finished board alone at reset, and posts no recap unasked', async () => {
    const { world, ann } = await coop();
    await ann.guess('those');
    await world.posts();
    expect(await world.posts(DAY)).toMatchObject([{ edits: 0 }]);
  });

  it("counts a guess made on the new day's board, just after a reset", async () => {
    const { world, ann, bob } = await coop();
    await ann.guess('crane');
    world.wait(12 * HOUR);
    await bob.play();
    const [board] = await world.posts();
    expect((await ann.submit(await ann.press(board, 'Guess'), 'moist')).rows).toHaveLength(1);
  });
});
