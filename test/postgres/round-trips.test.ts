// What a guess costs in round trips, with all that follows its reply. The limits are the design's.
import { describe, expect, it, onTestFinished } from 'vitest';
import { DAY } from '../../src/engine/time/calendar.js';
import { withConnection } from '../../src/storage/postgres/connection.js';
import { contentsOf, postgresSchema } from '../support/database.js';
import { PostgresProxy } from '../support/postgres-proxy.js';
import { game, MISSES } from '../support/world.js';

async function gameByProxy(answers?: string[]) {
  const database = await postgresSchema();
  const proxy = await PostgresProxy.start(database);
  onTestFinished(() => proxy.close());
  const story = await game({ database: proxy.url, answers });
  await story.admin.setUp();
  const cost = async (player, word: string) => {
    const before = proxy.roundTrips;
    expect((await player.guess(word)).rows.at(-1)).toContain(word.toUpperCase());
    return proxy.roundTrips - before;
  };
  return { ...story, database, proxy, cost };
}

describe('round trips for a first, a middle and a winning guess', () => {
  it('in a solo game', async () => {
    const { ann, cost } = await gameByProxy();
    const costs = [await cost(ann, 'crane'), await cost(ann, 'moist'), await cost(ann, 'those')];
    expect(costs).toEqual([4, 2, 3]);
  });

  it('for a player who has chosen a language', async () => {
    const { ann, cost } = await gameByProxy();
    await ann.in({ guildId: null, channelId: 'dm' }).run('wordz preferences', { language: 'es' });
    const costs = [await cost(ann, 'crane'), await cost(ann, 'moist'), await cost(ann, 'those')];
    expect(costs).toEqual([4, 2, 3]);
  });

  it("in a thread that plays its parent's puzzle", async () => {
    const { world, cost } = await gameByProxy();
    const ann = world.player('ann', { channelId: 'thread', parentId: 'general' });
    const costs = [await cost(ann, 'crane'), await cost(ann, 'moist'), await cost(ann, 'those')];
    expect(costs).toEqual([4, 2, 3]);
  });

  it("on a server's own list, which must be asked for each word", async () => {
    const { admin, ann, cost } = await gameByProxy();
    await admin.importList('club', 'crane\nmoist', { kind: 'guesses' });
    await admin.importList('club', 'robin');
    await admin.run('wordlist settings', { name: 'club', accept: 'list' });
    await admin.setUp({ list: 'club' });
    const costs = [await cost(ann, 'crane'), await cost(ann, 'moist'), await cost(ann, 'robin')];
    expect(costs).toEqual([5, 3, 4]);
  });

  it('in practice', async () => {
    const { ann, cost } = await gameByProxy();
    await ann.run('wordz practice');
    const costs = [await cost(ann, 'crane'), await cost(ann, 'moist'), await cost(ann, 'those')];
    expect(costs).toEqual([2, 2, 2]);
  });

  it('on a scheduled day', async () => {
    const { world, admin, ann, cost } = await gameByProxy();
    await admin.run('wordz-admin schedule', { date: 'tomorrow', word: 'heron' });
    world.wait(DAY);
    await admin.play();
    const costs = [await cost(ann, 'crane'), await cost(ann, 'moist'), await cost(ann, 'heron')];
    expect(costs).toEqual([4, 2, 3]);
  });

  it('in the archive, whose last guess also reads how the channel did', async () => {
    const { world, ann, cost } = await gameByProxy();
    world.wait(DAY);
    await ann.run('wordz archive');
    const costs = [await cost(ann, 'crane'), await cost(ann, 'moist'), await cost(ann, 'those')];
    expect(costs).toEqual([2, 2, 3]);
  });

  it('in a co-op game of six players, each guessing for the first time', async () => {
    const { world, admin, cost } = await gameByProxy();
    await admin.setUp({ mode: 'coop' });
    const costs = [];
    for (const word of [...MISSES.slice(0, 5), 'those'])
      costs.push(await cost(world.player(`${word}r`), word));
    expect(Math.max(...costs)).toBeLessThanOrEqual(5);
  });
});

it('round trips to open a drawn day, a scheduled day, and the day after that', async () => {
  const { world, admin, proxy } = await gameByProxy(MISSES);
  await admin.run('wordz-admin schedule', { date: 'in 2 days', word: 'heron' });
  const costs = [];
  for (let day = 0; day < 3; day++) {
    world.wait(DAY);
    await admin.run('wordz privacy');
    const before = proxy.roundTrips;
    await admin.play();
    costs.push(proxy.roundTrips - before);
  }
  expect(costs).toEqual([6, 6, 7]);
});

it('ten first guesses at once open one day, and are each stored once', async () => {
  const { world, database } = await gameByProxy();
  const players = Array.from({ length: 10 }, (_, n) => world.player(`p${n}`, { channelId: 'new' }));
  await Promise.all(players.map((player) => player.guess('crane')));
  const { moves, results, draws } = await contentsOf(database);
  expect([moves.length, results.length, draws.length]).toEqual([10, 10, 2]);
});

it('one save that fails does not take with it those that share its commit', async () => {
  const { world, database, ann, bob } = await gameByProxy();
  await ann.guess('crane');
  const [repeated] = await Promise.all([
    ann.deliver(ann.last!),
    bob.guess('moist'),
    world.player('cy').guess('bulky'),
  ]);
  expect([repeated, (await contentsOf(database)).moves.length]).toEqual([[], 3]);
});

it("a save that waits for another transaction's row holds up nobody else", async () => {
  const { admin, ann, bob, database } = await gameByProxy();
  await admin.in({ channelId: 'other' }).setUp();
  await withConnection(database, '', async (client) => {
    await client.query(`begin; select from puzzles where "channelId" = 'general' for update`);
    const waiting = ann.guess('crane');
    expect((await bob.in({ channelId: 'other' }).guess('moist')).rows).toHaveLength(1);
    await client.query('commit');
    expect((await waiting).rows).toHaveLength(1);
  });
});
