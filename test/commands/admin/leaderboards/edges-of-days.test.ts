// Resets and exports at the moment when a day closes, and across channels on different days.
import { expect, it } from 'vitest';
import { DAY, HOUR } from '../../../../src/engine/time/calendar.js';
import { game } from '../../../support/world.js';
import { board, control, winIn } from './support.js';

const reset = (admin) => admin.confirm('wordz-admin leaderboard', { action: 'reset' });

it('an export calls a game unfinished from the moment that its day closes', async () => {
  const { world, admin, ann } = await game();
  await ann.guess('crane');
  world.setClock('2027-01-05T00:00Z');
  const { files } = await control(admin, 'export');
  expect(String(Object.values(files)[0])).toContain('Solo,Unfinished');
});

it('a reset leaves out a day from the moment that it closes', async () => {
  const { world, admin, ann } = await game();
  await winIn(ann, 1);
  world.setClock('2027-01-05T00:00Z');
  expect((await reset(admin)).text).toContain('A new season has started');
  expect(await board(ann)).toBe('');
});

it('a reset keeps an open day whose date is earlier than one that closes before it', async () => {
  const { world, admin, ann, bob } = await game();
  await winIn(ann, 1);
  world.wait(2 * DAY);
  await admin.in({ channelId: 'east' }).setUp({ timezone: 'UTC+14' });
  await admin.in({ channelId: 'west' }).setUp({ timezone: 'UTC-11' });
  await winIn(ann.in({ channelId: 'east' }), 4);
  await winIn(bob.in({ channelId: 'west' }), 2);
  await reset(admin);
  expect(await board(ann, 'all', 'server')).toBe('Bob 5, Ann 3');
});

it('a second reset needs only one channel to have closed a day since the first', async () => {
  const { world, admin, ann, bob } = await game();
  await winIn(ann, 1);
  await winIn(bob.in({ channelId: 'quiet' }), 1);
  world.wait(DAY);
  await reset(admin);
  await winIn(ann, 1);
  world.wait(13 * HOUR);
  expect((await reset(admin)).text).toContain('A new season has started');
  expect(await board(ann)).toBe('');
});

it('an undo names the time of the reset that it goes back to', async () => {
  const { world, admin, ann } = await game();
  for (let day = 0; day < 2; day++) {
    await winIn(ann, 1);
    world.wait(DAY);
    await reset(admin);
  }
  // This is noon on 5 January.
  const since = '<t:1799150400:';
  const question = await control(admin, 'undo');
  expect(question.text).toContain(`since the reset before it, of ${since}`);
  expect((await admin.press(question, 'Confirm')).text).toContain(`since the reset of ${since}`);
});

it("a reset on a Sunday leaves that one day on the week's leaderboard", async () => {
  const { world, admin, ann } = await game();
  await winIn(ann, 1);
  world.setClock('2027-01-10T12:00Z');
  await reset(admin);
  const { text } = await ann.run('wordz leaderboard', { period: 'week' });
  expect(text).toContain('10 January 2027');
  expect(text).not.toMatch(/4.–.10 January/);
});
