import { expect, it } from 'vitest';
import { transaction } from '../../../src/app/core/app.js';
import { scheduleJob } from '../../../src/app/core/timed-jobs.js';
import { findNextPosts } from '../../../src/app/posts/queue.js';
import { EDIT_INTERVAL } from '../../../src/app/puzzles/timed/schedule-posts.js';
import { scheduleRoleUpdate } from '../../../src/app/puzzles/timed/schedule-role.js';
import { HOUR } from '../../../src/engine/time/calendar.js';
import { game } from '../../support/world.js';

/** 45 channels have just reset. Since then there has been play in ten co-op and ten solo channels. */
async function rush() {
  const { world, admin } = await game();
  for (let n = 0; n < 45; n++) {
    const there = admin.in({ channelId: `reset-${n}` });
    await there.setUp();
    await there.guess('crane');
    await world.posts(0);
  }
  world.wait(12 * HOUR);
  for (let n = 0; n < 10; n++) {
    for (const mode of ['solo', 'coop']) {
      const there = admin.in({ channelId: `${mode}-${n}` });
      await there.setUp({ mode });
      await there.guess('crane');
      world.wait(1);
    }
  }
  const nextTurn = async () => {
    const counts: Record<string, number> = {};
    for (const { id, channelId } of (await findNextPosts(world.app)).due) {
      const { kind } = await world.app.store.transaction(async ({ posts }) => {
        const post = await posts.find(id);
        await posts.remove(id);
        return post;
      });
      const group = kind === 'recap' ? kind : channelId.split('-')[0];
      counts[group] = (counts[group] ?? 0) + 1;
    }
    return counts;
  };
  return { world, nextTurn };
}

it('in a rush, recaps go first, open boards keep a share, and closing edits go last', async () => {
  const { nextTurn } = await rush();
  expect([await nextTurn(), await nextTurn(), await nextTurn(), await nextTurn()]).toEqual([
    { recap: 32, coop: 4, solo: 3, reset: 1 },
    { recap: 13, coop: 6, solo: 7, reset: 14 },
    { reset: 30 },
    {},
  ]);
});

it('jobs keep a share of a rush, and then take what the posts leave', async () => {
  const { world, nextTurn } = await rush();
  await transaction(world.app, async (tx) => {
    for (let n = 0; n < 50; n++) await scheduleJob(tx, { key: `job${n}`, kind: 'test', dueAt: 0 });
  });
  const jobsInTurn = [];
  for (let turn = 0; turn < 5; turn++) {
    jobsInTurn.push((await findNextPosts(world.app)).jobs.length);
    await nextTurn();
  }
  expect(jobsInTurn).toEqual([4, 4, 4, 38, 40]);
});

it("winners' roles take no more of a rush than other jobs, counted in requests", async () => {
  const { world, nextTurn } = await rush();
  await transaction(world.app, async (tx) => {
    for (let n = 0; n < 50; n++) await scheduleRoleUpdate(tx, `server${n}`, `role${n}`);
  });
  const turns = [];
  for (let turn = 0; turn < 5; turn++) {
    const { due, jobs } = await findNextPosts(world.app);
    turns.push(`${due.length} + ${jobs.length}`);
    await nextTurn();
  }
  expect(turns).toEqual(['36 + 1', '36 + 1', '36 + 1', '2 + 9', '0 + 10']);
});

it('with nothing due, it tells when the next post is', async () => {
  const { world, admin, ann } = await game();
  expect(await findNextPosts(world.app)).toEqual({ due: [], jobs: [], earliest: Infinity });
  await admin.setUp();
  expect(await findNextPosts(world.app)).toEqual({
    due: [],
    jobs: [],
    earliest: world.now + 12 * HOUR,
  });
  await ann.guess('crane');
  await world.posts(0);
  await ann.guess('moist');
  expect(await findNextPosts(world.app)).toEqual({
    due: [],
    jobs: [],
    earliest: world.now + EDIT_INTERVAL,
  });
});
