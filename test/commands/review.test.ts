import { describe, expect, it } from 'vitest';
import { MAX_REVIEWS_WAITING } from '../../src/app/review.js';
import { DAY } from '../../src/engine/calendar.js';
import { game, MISSES } from '../support/world.js';

const RHYMES = ['light', 'might', 'night', 'sight'];

/** A game on a small list, lost with the answer known. */
async function finished() {
  const story = await game();
  await story.admin.playWith(RHYMES, { accept: 'anything' });
  await story.ann.guess('zzzzz');
  return { ...story, answer: await story.ann.learnAnswer() };
}

describe('a review', () => {
  it('privately rates each guess of the built-in list, and says how the solver does', async () => {
    const { ann } = await game();
    const reply = await ann.press(await ann.guess('crane', 'moist', 'those'), 'Review');
    expect(reply).toMatchObject({ kind: 'private', rows: { length: 3 } });
    expect(reply.text).toMatch(
      /CRANE\nSkill \d+ · Luck \d+ · [\d,]{5} → \d+ words\n-# (Solver: [A-Z]{5}|The solver agrees)/,
    );
    expect(reply.text).toMatch(
      /→ solved[^]*Overall: skill \d+, luck \d+[^]*The solver takes \d: .*THOSE$/,
    );
  });

  it("works on a server's list, and names the words left when they are few", async () => {
    const { ann } = await finished();
    expect((await ann.run('wordz review')).text).toMatch(
      /4 → 4 words\n.*Left: LIGHT, MIGHT, NIGHT, SIGHT/,
    );
  });

  it('works out what is the same for all players of a list only once', async () => {
    const { world, ann } = await finished();
    const { reviewGame } = world.app.jobs;
    const given = [];
    world.app.jobs.reviewGame = (job) => (given.push(job.list?.opening), reviewGame(job));
    expect((await ann.run('wordz review')).text).toBe((await ann.run('wordz review')).text);
    expect(given).toEqual([undefined, expect.any(String)]);
  });

  it("is not given of an open game, or of someone else's", async () => {
    const { bob } = await finished();
    const board = await bob.guess('yyyyy');
    const forged = board.ids[0].replace('guess', 'review');
    for (const reply of [
      await bob.run('wordz review'),
      await bob.send({ kind: 'button', customId: forged, onPrivateMessage: true }),
    ]) {
      expect(reply.text).toContain('no finished game');
    }
  });

  it('is of the game finished last here, daily or practice, also on a later day', async () => {
    const { world, ann, answer } = await finished();
    world.wait(1);
    await ann.run('wordz practice', { length: 3 });
    await ann.giveUp();
    expect((await ann.run('wordz review')).text).toContain('Practice');
    world.wait(DAY);
    await ann.guess(...RHYMES.filter((word) => word !== answer));
    world.wait(DAY);
    await ann.guess('zzzzz');
    expect((await ann.run('wordz review')).text).toContain('5 January');
    expect((await ann.in({ channelId: 'other' }).run('wordz review')).text).toContain(
      'no finished game',
    );
  });

  it('of co-op comes from the public board, and notes a hint', async () => {
    const { world, admin, ann } = await game();
    await admin.playWith(['robin']);
    await admin.setUp({ mode: 'coop' });
    for (const word of MISSES.slice(0, 3)) await world.player(word).guess(word);
    await world.player('crane').run('wordz hint');
    await ann.guess('robin');
    const [board] = await world.posts();
    expect(await ann.press(board, 'Review')).toMatchObject({
      kind: 'private',
      text: expect.stringMatching(/Co-op[^]*had a hint/),
    });
  });

  it('says so when the words that the game was played with are gone', async () => {
    const { world, admin, ann } = await finished();
    world.wait(DAY);
    for (const words of ['fight', 'tight'])
      await admin.run('wordlist add', { name: 'club', words });
    expect((await ann.run('wordz review')).text).toContain('list has changed');
  });

  it('waits in a bounded queue', async () => {
    const { world, ann } = await finished();
    let release;
    void world.app.reviewQueue(() => new Promise((resolve) => (release = resolve)));
    const asked = Array.from({ length: MAX_REVIEWS_WAITING + 1 }, () => ann.run('wordz review'));
    expect((await Promise.race(asked)).text).toContain('Try again in a minute');
    release();
    const reviews = (await Promise.all(asked)).filter(({ text }) => text.includes('Overall'));
    expect(reviews).toHaveLength(MAX_REVIEWS_WAITING);
  });
});
