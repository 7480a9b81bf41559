import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { LOCK_LEASE } from '../../../src/app/lists/lock.js';
import { runHousekeeping } from '../../../src/app/upkeep/housekeeping.js';
import { PAGE_SIZE } from '../../../src/words/entries.js';
import { game, madeUp, type World } from '../../support/world.js';

/** Does this in the middle of the next change to a list. */
function duringEdit({ app: { workers } }: World, act: () => Promise<unknown>) {
  const { editList } = workers;
  workers.editList = async (job) => {
    workers.editList = editList;
    await act();
    return editList(job);
  };
}

function deferred() {
  let resolve;
  return { promise: new Promise((settle) => (resolve = settle)), resolve };
}

describe('a slow change to a list', () => {
  it('keeps its lock for as long as it takes', async () => {
    const { world, admin } = await game();
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
    onTestFinished(() => void vi.useRealTimers());
    const replies = [];
    duringEdit(world, async () => {
      for (let half = 0; half < 3; half++) {
        world.wait(LOCK_LEASE / 2);
        vi.advanceTimersByTime(LOCK_LEASE / 2);
        replies.push((await admin.importList('other', 'heron')).text);
      }
    });
    await admin.importList('club', 'robin');
    expect(replies).toEqual(Array(3).fill(expect.stringContaining('still running')));
  });

  it('does not overwrite a later change if it stalls and loses the lock', async () => {
    const { world, admin } = await game();
    duringEdit(world, () => (world.wait(LOCK_LEASE), admin.importList('club', 'heron')));
    expect((await admin.importList('club', 'robin')).text).toContain('Try again');
    const { files } = await admin.run('wordlist export', { name: 'club' });
    expect(files['club-answers.txt']).toBe('heron\n');
  });

  it('does not free the lock of a later change if it stalls and loses its own', async () => {
    const { world, admin } = await game();
    const [stalled, later] = [deferred(), deferred()];
    duringEdit(world, () => (stalled.resolve(), later.promise));
    const first = admin.importList('club', 'robin');
    await stalled.promise;
    world.wait(LOCK_LEASE);
    let third;
    duringEdit(world, async () => {
      later.resolve();
      await first;
      third = await admin.importList('third', 'wren');
    });
    expect((await admin.importList('other', 'heron')).text).toContain('1 word added');
    expect(third.text).toContain('still running');
  });

  it('does not lose its unfinished version to housekeeping', async () => {
    const { world, admin } = await game();
    const { store } = world.app;
    const transaction = store.transaction.bind(store);
    const elsewhere = { ...world.app, store: { transaction } };
    store.transaction = (work) => runHousekeeping(elsewhere).then(() => transaction(work));
    expect((await admin.importList('club', 'robin')).text).toContain('1 word added');
  });
});

it('a deleted list leaves none of its pages behind', async () => {
  const { world, admin } = await game();
  const { store } = world.app;
  await admin.importList('club', madeUp(PAGE_SIZE + 1).join('\n'));
  const [{ versionId }] = await store.transaction(({ lists }) => lists.inGuild('club'));
  const version = await store.transaction(({ versions }) => versions.find(versionId));
  const stored = () => store.transaction(({ entries }) => entries.between(version, 0, 2 ** 30));
  expect(await stored()).toHaveLength(PAGE_SIZE + 1);
  await admin.confirm('wordlist delete', { name: 'club' });
  expect(await stored()).toEqual([]);
  await store.transaction(async ({ versions, entries }) => {
    expect([await versions.find(versionId), await entries.unusedSets()]).toEqual([undefined, []]);
  });
});
