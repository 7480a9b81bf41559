// What the app relies on from a store, of either kind. Each world here stands for a process.
import { describe, expect, it } from 'vitest';
import { takeTurn } from '../../src/app/posts/pace.js';
import { inSnapshot, openStore } from '../../src/storage/database.js';
import { MIGRATIONS } from '../../src/storage/migrate.js';
import { TABLES } from '../../src/storage/schema.js';
import { contentsOf, emptyDatabase, storeAt } from '../support/database.js';
import { claimFirstDue } from '../support/posts.js';
import { seededRandom } from '../support/words.js';
import { game, MISSES } from '../support/world.js';

async function twoProcesses(answers?: string[]) {
  const database = await emptyDatabase({ shared: true });
  const [one, two] = [await game({ database, answers }), await game({ database, answers })];
  two.world.app.random = seededRandom(2);
  return { database, one, two, both: [one, two] };
}

describe('a store', () => {
  it('runs transactions as if one at a time, however many collide', async () => {
    const database = await emptyDatabase({ shared: true });
    const stores = [await storeAt(database), await storeAt(database)];
    const increment = (store) =>
      store.transaction(async ({ memos }) =>
        memos.write('count', String(Number((await memos.read('count')) ?? 0) + 1)),
      );
    await Promise.all(Array.from({ length: 60 }, (_, n) => increment(stores[n % 2])));
    expect(await stores[0].transaction(({ memos }) => memos.read('count'))).toBe('60');
  });

  it('keeps nothing of a transaction that fails, and all of those beside it', async () => {
    const store = await storeAt(await emptyDatabase());
    const keys = ['a', 'b', 'c'];
    const save = (key: string) =>
      store.transaction(async ({ memos }) => {
        await memos.write(key, 'saved');
        if (key === 'b') throw new Error('halfway');
      });
    expect((await Promise.allSettled(keys.map(save)))[1]).toMatchObject({
      reason: { message: 'halfway' },
    });
    const saved = await Promise.all(
      keys.map((key) => store.transaction(({ memos }) => memos.read(key))),
    );
    expect(saved).toEqual(['saved', undefined, 'saved']);
  });

  it('has just the migrations and tables that a copy knows of', async () => {
    const database = await emptyDatabase({ shared: true });
    await inSnapshot(database, '', async (db) => {
      const names = (await db.introspection.getTables())
        .map(({ name }) => name)
        .filter((name) => !name.startsWith('migration'));
      expect(new Set(names)).toEqual(new Set(Object.keys(TABLES)));
      expect(await db.selectFrom('migrations').selectAll().execute()).toHaveLength(
        Object.keys(MIGRATIONS).length,
      );
    });
  });

  it('from a newer release is refused', async () => {
    const database = await emptyDatabase({ shared: true });
    await inSnapshot(database, '', (db) =>
      db.insertInto('migrations').values({ name: '999-future', timestamp: '' }).execute(),
    );
    await expect(openStore(database)).rejects.toThrow('newer release');
  });
});

describe('two processes on one database', () => {
  it('draw one word for a day', async () => {
    const { database, both } = await twoProcesses(MISSES);
    const answers = await Promise.all(
      both.flatMap(({ world }, n) =>
        ['a', 'b', 'c'].map((name) => world.player(name + n).learnAnswer()),
      ),
    );
    expect([new Set(answers).size, (await contentsOf(database)).draws.length]).toEqual([1, 1]);
  });

  it('take no seventh guess', async () => {
    const { one, both } = await twoProcesses();
    await Promise.all(
      [...MISSES, 'jumpy', 'waltz', 'glyph'].map((word, n) => both[n % 2].ann.guess(word)),
    );
    expect((await one.ann.play()).rows).toHaveLength(6);
    expect((await one.ann.run('wordz stats')).text).toContain('Played 1 ');
  });

  it('act once on an interaction that both are given', async () => {
    const { one, two } = await twoProcesses();
    await one.ann.guess('crane');
    expect(await two.ann.deliver(one.ann.last!)).toEqual([]);
  });

  it('run one import at a time in a server', async () => {
    const { one, two } = await twoProcesses();
    const { editList } = one.world.app.workers;
    let meanwhile;
    one.world.app.workers.editList = async (job) => {
      meanwhile = await two.admin.importList('other', 'heron');
      return editList(job);
    };
    await one.admin.importList('club', 'robin');
    expect(meanwhile.text).toContain('still running');
  });

  it('claim a post once', async () => {
    const { one, both } = await twoProcesses();
    await one.admin.setUp();
    await one.ann.guess('crane');
    const claims = await Promise.all(
      [...both, ...both].map(({ world }) => claimFirstDue(world.app, 'live')),
    );
    expect(claims.filter(Boolean)).toHaveLength(1);
  });

  it('share one pace of posting', async () => {
    const { one, two } = await twoProcesses();
    await takeTurn(one.world.app, 1);
    expect(await takeTurn(two.world.app, 1)).toEqual({ wait: 25 });
    two.world.wait(25);
    expect(await takeTurn(two.world.app, 1)).toMatchObject({ spacing: 25 });
  });

  it("see each other's changes of list and settings at once", async () => {
    const { one, two } = await twoProcesses();
    await two.ann.play();
    await one.admin.playWith(['kestrel']);
    await one.admin.setUp({ max_guesses: 3 });
    expect((await two.ann.play()).text).toContain('7-letter word in 3 guesses');
  });
});
