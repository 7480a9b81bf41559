import { describe, expect, it } from 'vitest';
import { transaction } from '../../../src/app/core/app.js';
import { scheduleJob } from '../../../src/app/core/timed-jobs.js';
import { claimJob, JOB_LEASE, runJob } from '../../../src/app/posts/jobs.js';
import { countRefusal, takeTurn } from '../../../src/app/posts/pace.js';
import { MINUTE, SECOND } from '../../../src/engine/time/calendar.js';
import { World } from '../../support/world.js';

async function oneJob() {
  const world = await World.create();
  const scheduleIn = (wait: number) =>
    transaction(world.app, (tx) =>
      scheduleJob(tx, { key: 'job', kind: 'test', dueAt: world.now + wait }),
    );
  const claim = () => claimJob(world.app, 'job');
  const run = async (outcome) => runJob(world.app, await claim(), async () => outcome);
  return { world, scheduleIn, claim, run };
}

describe('a timed job', () => {
  it('is claimed by one process, and only once it is due', async () => {
    const { world, scheduleIn, claim } = await oneJob();
    expect(await claim()).toBeUndefined();
    await scheduleIn(1);
    expect(await claim()).toBeUndefined();
    world.wait(1);
    expect(await claim()).toMatchObject({ key: 'job' });
    expect(await claim()).toBeUndefined();
  });

  it.each([
    ['serves a further run that has fallen due', JOB_LEASE, false],
    ['leaves a further run that is still to come', JOB_LEASE + 1, true],
  ])('that is taken over from a dead process %s', async (_, wait, runsAgain) => {
    const { world, scheduleIn, claim, run } = await oneJob();
    await scheduleIn(0);
    await claim();
    await scheduleIn(wait);
    world.wait(JOB_LEASE);
    await run({ kind: 'done' });
    world.wait(1);
    expect((await claim()) !== undefined).toBe(runsAgain);
  });

  it('counts towards the slowing of posts only if it meets a rate limit', async () => {
    const { world, scheduleIn, run } = await oneJob();
    await transaction(world.app, async (tx) => {
      for (let n = 0; n < 999; n++) await countRefusal(tx);
    });
    const spacings = [];
    for (const outcome of [
      { kind: 'done' },
      { kind: 'failed' },
      { kind: 'failed', retryAfter: 1 },
    ]) {
      await scheduleIn(0);
      await run(outcome);
      world.wait(MINUTE);
      spacings.push((await takeTurn(world.app, 1)).spacing);
    }
    expect(spacings).toEqual([25, 25, SECOND]);
  });
});
