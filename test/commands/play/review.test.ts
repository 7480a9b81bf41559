import { describe, expect, it } from 'vitest';
import { MAX_REVIEWS_IN_A_SERVER, MAX_REVIEWS_QUEUED } from '../../../src/app/core/review-queue.js';
import { MIN_ANSWERS_TO_SHOW } from '../../../src/app/puzzles/answers/answer-sources.js';
import { DAY } from '../../../src/engine/time/calendar.js';
import { unpackEntries } from '../../../src/words/entries.js';
import { game, madeUp, MISSES } from '../../support/world.js';

const RHYMES = ['light', 'might', 'night', 'sight'];
const review = (player) => player.run('wordz review');

/** With a stand-in for the solver, which has its own tests. `asked` has what it was given. */
async function withoutSolver() {
  const story = await game();
  const asked = [];
  story.world.app.workers.reviewGame = async (job) => {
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
    const { world, admin, ann } = await game();
    const { random } = world.app;
    // Ids stay random, and the draw takes the first word.
    world.app.random = (bound) => (bound > 1000 ? random(bound) : 0);
    await admin.playWith([...RHYMES, ...madeUp(MIN_ANSWERS_TO_SHOW)], { language: 'sv' });
    await ann.guess('zzzzz');
    const { kind, text } = await ann.press(await ann.giveUp(), 'Review');
    expect(kind).toBe('private');
    expect(text).toMatch(/ZZZZZ\nSkill \d+.*104 → 4[^]*LIGHT, MIGHT, NIGHT, SIGHT/);
  });

  it("on a short list gives counts, and names no answer but the game's own", async () => {
    const { world, admin, ann } = await game();
    await admin.playWith(RHYMES, { language: 'sv' });
    for (let day = 0; day < RHYMES.length; day++, world.wait(DAY)) {
      await ann.guess('zzzzz');
      const answer = await ann.learnAnswer();
      const { text } = await review(ann);
      expect(text).toContain('4 → 4');
      expect(RHYMES.filter((word) => text.toLowerCase().includes(word))).toEqual([answer]);
    }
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
    const words = pages.flatMap((page) => unpackEntries(page)).map(({ text }) => text);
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
    expect((await ann.press(board, 'Review')).text).toContain('4 January');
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
    world.wait(DAY);
    expect((await ann.press(board, 'Review')).text).toMatch(/Review.*Co-op/);
    expect((await ann.press(board, 'Result')).buttons).toEqual(['Share', 'Play another', 'Review']);
  });

  it('says so when the words that the game was played with are gone', async () => {
    const { world, admin, ann } = await finished();
    world.wait(DAY);
    for (const word of ['fight', 'tight'])
      await admin.importList('club', word, { mode: 'replace' });
    expect((await review(ann)).text).toContain('changed');
  });

  /** Fills places in the queue with reviews that end when the returned function is called. */
  function occupy(world, askers) {
    let resolve;
    const promise = new Promise((done) => (resolve = done));
    const runs = askers.map((asker) => world.app.reviewQueue.run(asker, () => promise));
    return () => (resolve(), Promise.all(runs));
  }
  const crowd = (size, guildId) =>
    Array.from({ length: size }, (_, n) => ({ userId: `p${n}`, guildId }));

  it.each([
    ['twenty others are waiting', crowd(MAX_REVIEWS_QUEUED, null), 'waiting'],
    ['ten of its server are waiting', crowd(MAX_REVIEWS_IN_A_SERVER, 'club'), 'waiting'],
    ["the player's last one is waiting", [{ userId: 'ann', guildId: null }], 'still being'],
  ])('is refused while %s', async (_, askers, refusal) => {
    const { world, ann } = await finished();
    const release = occupy(world, askers);
    expect((await review(ann)).text).toContain(refusal);
    await release();
    expect((await review(ann)).text).toContain('skill');
  });

  it.each([
    ["one player's clicks", crowd(1, 'other').flatMap((asker) => Array(22).fill(asker))],
    ['one server', crowd(22, 'other')],
  ])('is not crowded out by %s', async (_, askers) => {
    const { world, ann } = await finished();
    const release = occupy(world, askers);
    const { reviewQueue } = world.app;
    const run = reviewQueue.run.bind(reviewQueue);
    reviewQueue.run = (...inputs) => {
      const queued = run(...inputs);
      void release();
      return queued;
    };
    expect((await review(ann)).text).toContain('skill');
  });
});

describe('the Review button', () => {
  it('reviews its own game, not the one finished last', async () => {
    const { world, ann } = await withoutSolver();
    const monday = await ann.guess('those');
    world.wait(DAY);
    await ann.guess('those');
    expect((await ann.press(monday, 'Review')).text).toContain('4 January');
  });

  it('says that the puzzle was replaced after a reroll', async () => {
    const { admin, ann } = await finished();
    const lost = await ann.play();
    await admin.reroll();
    expect((await ann.press(lost, 'Review')).text).toContain('was replaced');
  });
});

describe("a review on a server's list", () => {
  it('may name answers only if there are at least 100', async () => {
    const { admin, ann, asked } = await withoutSolver();
    const words = madeUp(101);
    await admin.playWith(words);
    await ann.giveUp();
    for (const word of words.slice(0, 2)) {
      await admin.run('wordz-admin block', { word });
      await review(ann);
    }
    expect(asked.map(({ hideAnswers }) => hideAnswers)).toEqual([false, true]);
  });

  it('does not pass on to other days what it worked out with a scheduled word', async () => {
    const { world, admin, ann, asked } = await withoutSolver();
    await admin.playWith(RHYMES);
    await admin.run('wordz-admin schedule', { date: '5 Jan', word: 'heron' });
    for (let day = 0; day < 2; day++) {
      world.wait(DAY);
      await ann.giveUp();
      await review(ann);
    }
    expect(asked.map(({ list }) => list.opening)).toEqual([undefined, undefined]);
  });
});
