import { expect, it, vi } from 'vitest';
import {
  Housekeeper,
  isHousekeepingDue,
  runHousekeeping,
} from '../../../src/app/upkeep/housekeeping.js';
import { recordGuildLeft } from '../../../src/app/upkeep/membership.js';
import { DAY, HOUR, MINUTE } from '../../../src/engine/time/calendar.js';
import { contentsOf, emptyDatabase } from '../../support/database.js';
import { game } from '../../support/world.js';

it('housekeeping is due exactly when it would remove something', async () => {
  const database = await emptyDatabase();
  const { world, admin, ann, bob } = await game({ database });
  // These are hours apart, so that each kind of record falls due by itself.
  await admin.importList('club', 'word,other\nrobin,heron\nfinch,crane');
  await recordGuildLeft(world.app, 'gone');
  await world.player('cy', { channelId: 'chat', guildId: null }).play();
  await bob.in({ guildId: 'club', channelId: 'late' }).guess('crane');
  await bob.deleteData();
  world.wait(2 * HOUR);
  await ann.run('wordz practice');

  const removedFrom = new Set<string>();
  const start = world.now;
  const minutes = [0, 60, 600, 660, 1320, 1440, 3 * 1440 + 600, 29 * 1440, 30 * 1440];
  for (const minute of minutes) {
    world.now = start + minute * MINUTE;
    const [before, isDue] = [await contentsOf(database), await isHousekeepingDue(world.app)];
    await runHousekeeping(world.app);
    const after = await contentsOf(database);
    const changed = Object.keys(after).filter((table) => `${after[table]}` !== `${before[table]}`);
    expect([minute, isDue]).toEqual([minute, changed.length > 0]);
    expect(await isHousekeepingDue(world.app)).toBe(false);
    for (const table of changed) removedFrom.add(table);
  }
  expect([...removedFrom]).toEqual(
    expect.arrayContaining(['claims', 'bars', 'focus', 'imports', 'puzzles', 'guilds', 'memos']),
  );
});

it('a housekeeper runs at first, when something is due, after a failure, and daily', async () => {
  const { world, ann } = await game();
  const housekeeper = new Housekeeper(world.app);
  const scrub = vi.spyOn(world.app.store, 'scrub').mockResolvedValue();
  const transactions = vi.spyOn(world.app.store, 'transaction');
  const runsAfter = async (wait: number) => {
    world.wait(wait);
    transactions.mockClear();
    scrub.mockClear();
    await housekeeper.runIfDue();
    expect(scrub).toHaveBeenCalledOnce();
    return transactions.mock.calls.length > 1;
  };
  expect([await runsAfter(0), await runsAfter(DAY - 1), await runsAfter(1)]).toEqual([
    true,
    false,
    true,
  ]);
  await ann.guess('crane');
  expect([await runsAfter(MINUTE), await runsAfter(HOUR)]).toEqual([false, true]);

  await ann.guess('moist');
  scrub.mockRejectedValueOnce(new Error('full'));
  await expect(runsAfter(HOUR)).rejects.toThrow('full');
  expect([await runsAfter(MINUTE), await runsAfter(MINUTE)]).toEqual([true, false]);
});
