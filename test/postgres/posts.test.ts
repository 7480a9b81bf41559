// What posts and housekeeping cost on PostgreSQL, and how they fare beside guesses.
import { describe, expect, it, onTestFinished } from 'vitest';
import { claimPost, deliver } from '../../src/app/posts/outbox.js';
import { takeTurn } from '../../src/app/posts/pace.js';
import { findNextPosts } from '../../src/app/posts/queue.js';
import { Housekeeper } from '../../src/app/upkeep/housekeeping.js';
import { DAY } from '../../src/engine/time/calendar.js';
import { postgresSchema } from '../support/database.js';
import { PostgresProxy } from '../support/postgres-proxy.js';
import { firstDue } from '../support/posts.js';
import { game, MISSES } from '../support/world.js';

async function gameByProxy() {
  const database = await postgresSchema();
  const proxy = await PostgresProxy.start(database);
  onTestFinished(() => proxy.close());
  const story = await game({ database: proxy.url, answers: ['those', 'robin', 'heron'] });
  await story.admin.setUp();
  const count = async (figure: 'roundTrips' | 'statements', work: () => Promise<unknown>) => {
    const before = proxy[figure];
    await work();
    return proxy[figure] - before;
  };
  const send = async (post) =>
    deliver(story.world.app, await claimPost(story.world.app, post), async () => ({
      kind: 'sent',
      messageId: 'first',
    }));
  return { ...story, proxy, count, send };
}

it('with nothing due, the poster takes one statement to look, and housekeeping two', async () => {
  const { world, count } = await gameByProxy();
  const housekeeper = new Housekeeper(world.app);
  expect(await count('statements', () => housekeeper.runIfDue())).toBeGreaterThan(10);
  expect(await count('statements', () => housekeeper.runIfDue())).toBe(2);
  expect(await count('statements', () => findNextPosts(world.app))).toBe(1);
});

describe('round trips', () => {
  it('for a turn of posts', async () => {
    const { world, count } = await gameByProxy();
    expect(await count('roundTrips', () => takeTurn(world.app, 40))).toBe(2);
  });

  it('for a scoreboard of twelve players, and for their recap', async () => {
    const { world, count, send } = await gameByProxy();
    for (let n = 0; n < 12; n++) await world.player(`p${n}`).guess(n % 2 ? 'crane' : 'moist');
    const scoreboard = await firstDue(world.app, 'live');
    expect(await count('roundTrips', () => send(scoreboard))).toBe(7);
    world.wait(DAY);
    const recap = await firstDue(world.app, 'recap');
    expect(await count('roundTrips', () => send(recap))).toBe(10);
  });
});

it('a scoreboard is sent amid constant guesses, and neither needs an ordinary transaction', async () => {
  const { world, ann, proxy, send } = await gameByProxy();
  await ann.guess('crane');
  const scoreboard = await firstDue(world.app, 'live');
  let ordinary = 0;
  proxy.intercept = (data) => void (ordinary += Number(data.includes('pg_current_xact_id')));
  proxy.latency = 40;
  const players = Array.from({ length: 3 }, (_, n) => world.player(`p${n}`));
  const guessing = players.map(async (player) => {
    for (const word of MISSES) await player.guess(word);
  });
  await Promise.all([...guessing, send(scoreboard)]);
  expect(ordinary).toBe(0);
});

it('a guess that is being committed while its scoreboard is claimed is shown in the end', async () => {
  const { world, ann, proxy } = await gameByProxy();
  await ann.guess('crane');
  let guessing;
  // The guess finds the post already marked, and saves. Only its commit is held back.
  const commit = await new Promise<() => void>((resolve) => {
    proxy.intercept = (data, { server }) => {
      if (!data.includes('moist')) return undefined;
      proxy.intercept = undefined;
      const commitAt = data.lastIndexOf('commit\0') - 5;
      server.write(data.subarray(0, commitAt));
      server.on('data', (answer: Buffer) => {
        if (answer.includes('SELECT 1')) resolve(() => server.write(data.subarray(commitAt)));
      });
      return 'taken';
    };
    guessing = ann.guess('moist');
  });
  expect(await world.posts(0)).toMatchObject([{ text: expect.stringContaining('1 used') }]);
  commit();
  await guessing;
  expect(await world.posts()).toMatchObject([{ text: expect.stringContaining('2 used') }]);
});
