import { expect, it } from 'vitest';
import { DAY } from '../../../src/engine/time/calendar.js';
import { game } from '../../support/world.js';

const type = (player, typed: string) => player.type('wordz archive', 'date', typed);

/** Bob has solved the puzzle of 4 January, and today is the 5th. */
async function nextDay() {
  const story = await game();
  await story.bob.guess('those');
  story.world.wait(DAY);
  return story;
}

it('reads a date with no year as the last such day', async () => {
  const { ann } = await nextDay();
  expect(await type(ann, '4/1')).toEqual(['2027-01-04']);
});

it('does not suggest a day that the player has played, even if they type it', async () => {
  const { bob } = await nextDay();
  expect(await type(bob, 'yesterday')).toEqual([]);
});

it('suggests no day and opens none where Wordz is off', async () => {
  const { world, admin, ann } = await nextDay();
  await admin.run('wordz-admin disable');
  expect(await type(ann, '')).toEqual([]);
  expect(world.faults).toEqual([]);
  expect((await ann.run('wordz archive')).text).toContain('turned Wordz off');
});
