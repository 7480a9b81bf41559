import { describe, expect, it } from 'vitest';
import { MAX_REVIEWS_WAITING } from '../../src/app/review.js';
import { DAY } from '../../src/engine/calendar.js';
import { unpack } from '../../src/lists/entries.js';
import { game, MISSES } from '../support/world.js';

const RHYMES = ['light', 'might', 'night', 'sight'];
const review = (player) => player.run('wordz review');

/** With a stand-in for the solver, which has its own tests. `asked` has what it was given. */
async function withoutSolver() {
  const story = await game();
  const asked = [];
  story.world.app.jobs.reviewGame = async (job) => {
    asked.push(job);
    return { turns: [], skill: 50, luck: 50, solution: [job.answer], opening: job.list && 'found' };
  };
  return { ...story, asked };
}

/** A game on a small list, given up. */
async function finished() {
  const story = await withoutSolver();
  await story.admin.playWith(RHYMES, { accept: 'anything' });
  await story.ann.guess('zzzzz');
  await story.ann.giveUp();
  return story;
}

describe('a review', () => {
  it('privately rates each guess, and names the words left when they are few', async () => {
    const { admin, ann } = await game();
    await admin.playWith(RHYMES, { language: 'de' });
    await ann.guess('zzzzz');
    const { kind, text } = await ann.press(await ann.giveUp(), 'Review');
    expect(kind).toBe('private');
    expect(text).toMatch(/ZZZZZ\nSkill \d+.*4 → 4[^]*LIGHT, MIGHT, NIGHT, SIGHT/);
  });

  it("judges by the game's own rules", async () => {
    const { admin, ann, asked } = await withoutSolver();
    await admin.setUp({ max_guesses: 4, marking: 'lenient', hard_mode: true });
    await ann.guess('crane', 'those');
    expect((await review(ann)).text).toContain('skill 50');
    expect(asked).toEqual([
      {
        answer: 'those',
        guesses: ['crane', 'those'],
        language: 'en',
        letterRules: 2,
        marking: 'lenient',
        maxGuesses: 4,
        hardMode: true,
      },
    ]);
  });

  it("on a server's list considers the answers of that length, and the guesses", async () => {
    const { admin, ann, asked } = await withoutSolver();
    await admin.importList('club', 'emu\nwren\nrobin\nheron\nfalcon', { accept: 'list' });
    await admin.importList('club', 'stork', { kind: 'guesses' });
    await admin.setUp({ list: 'club', length: 5 });
    await ann.giveUp();
    await review(ann);
    const [{ pages, accept }] = asked.map(({ list }) => list);
    const words = pages.flatMap((page) => unpack(page)).map(({ text }) => text);
    expect([accept, words.sort()]).toEqual(['list', ['heron', 'robin', 'stork']]);
  });

  it('works out once what is the same for all who play a list by the same rules', async () => {
    const { ann, bob, asked } = await finished();
    await bob.run('wordz preferences', { hard_mode: true });
    await bob.giveUp();
    for (const player of [ann, ann, bob]) await review(player);
    expect(asked.map(({ list }) => list.opening)).toEqual([undefined, 'found', undefined]);
  });

  it("is not given of an open game, or of someone else's", async () => {
    const { bob } = await finished();
    const board = await bob.guess('yyyyy');
    for (const reply of [await review(bob), await bob.pressForged(board, 'review')]) {
      expect(reply.text).toContain('no finished game');
    }
  });

  it('is of the game finished last here, daily or practice, also on a later day', async () => {
    const { world, ann } = await withoutSolver();
    await ann.run('wordz practice');
    await ann.guess('those');
    expect((await review(ann)).text).toContain('Practice');
    world.wait(1);
    const board = await ann.guess('crane', 'those');
    await ann.run('wordz practice');
    world.wait(1);
    await ann.guess('crane');
    world.wait(DAY);
    expect((await review(ann)).text).toContain('4 January');
    expect((await ann.press(board, 'Review')).text).toContain('closed');
    expect((await review(ann.in({ channelId: 'other' }))).text).toContain('no finished game');
  });

  it('of co-op comes from the public board, and notes a hint', async () => {
    const { world, admin, ann } = await withoutSolver();
    await admin.setUp({ mode: 'coop' });
    for (const word of MISSES.slice(0, 3)) await world.player(word).guess(word);
    await world.player('crane').run('wordz hint');
    await ann.guess('those');
    const [board] = await world.posts();
    expect(await ann.press(board, 'Review')).toMatchObject({
      kind: 'private',
      text: expect.stringMatching(/Co-op[^]*hint/),
    });
  });

  it('says so when the words that the game was played with are gone', async () => {
    const { world, admin, ann } = await finished();
    world.wait(DAY);
    for (const words of ['fight', 'tight'])
      await admin.run('wordlist add', { name: 'club', words });
    expect((await review(ann)).text).toContain('changed');
  });

  it('is refused while twenty others are waiting', async () => {
    const { world, ann } = await finished();
    let resolve;
    const promise = new Promise((done) => (resolve = done));
    for (let n = 0; n < MAX_REVIEWS_WAITING; n++) void world.app.reviewQueue(() => promise);
    const asked = [review(ann), review(ann)];
    expect((await Promise.race(asked)).text).toContain('waiting');
    resolve();
    expect((await Promise.all(asked)).filter(({ text }) => text.includes('skill'))).toHaveLength(1);
  });
});
