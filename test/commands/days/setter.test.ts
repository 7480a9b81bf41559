// Whoever scheduled a word knows it, so their game counts for nothing.
import { expect, it } from 'vitest';
import { DAY } from '../../../src/engine/time/calendar.js';
import { game } from '../../support/world.js';

/** It is 5 January, for which the admin has set HERON. */
async function scheduledDay(mode: string) {
  const story = await game();
  await story.admin.setUp({ mode });
  await story.admin.run('wordz-admin schedule', { date: '5 Jan', word: 'Heron' });
  story.world.wait(DAY);
  return story;
}

it("the setter's solo game brings up no scoreboard", async () => {
  const { world, admin } = await scheduledDay('solo');
  const before = [...(await world.posts())];
  await admin.guess('heron');
  expect(await world.posts()).toEqual(before);
});

it('a co-op game that the setter wins alone starts no streak for the channel', async () => {
  const { world, admin } = await scheduledDay('coop');
  await admin.guess('heron');
  world.wait(DAY);
  await admin.play();
  const today = await world.app.store.transaction((tx) => tx.puzzles.latest('general'));
  expect(today).toMatchObject({ date: '2027-01-06', channelStreak: 0 });
});

it('after a co-op day, only its setter is told that they played unranked', async () => {
  const { world, admin, ann, bob } = await scheduledDay('coop');
  await admin.guess('crane');
  await bob.guess('heron');
  const board = (await world.posts()).find(({ buttons }) => buttons.includes('Result'));
  world.wait(DAY);
  const told = [];
  for (const player of [admin, ann, bob])
    if ((await player.press(board, 'Result')).text.includes('unranked')) told.push(player.name);
  expect(told).toEqual(['admin']);
});
