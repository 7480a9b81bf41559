// Reminders at the limits of their times, and when something changes while one is being sent.
import { describe, expect, it, vi } from 'vitest';
import { transaction } from '../../../src/app/core/app.js';
import { runReminder } from '../../../src/app/posts/reminders.js';
import { game } from '../../support/world.js';

const KEY = { userId: 'ann', channelId: 'general' };

/** At noon on 4 January, Ann has asked for a reminder at 21:00, three hours before the reset. */
async function story(settings?: Record<string, unknown>) {
  const { world, admin, ann, bob } = await game();
  if (settings) await admin.setUp(settings);
  await ann.run('wordz remind');
  const { sent } = world.directMessages;
  const setClock = (day: number, time: string) =>
    world.setClock(`2027-01-${String(day).padStart(2, '0')}T${time}Z`);
  /** Moves the clock to that time, and gives the number of DMs that then go out. */
  const at = async (day: number, time = '21:00') => {
    const before = sent.length;
    setClock(day, time);
    await world.posts(0);
    return sent.length - before;
  };
  const stored = () => transaction(world.app, ({ reminders }) => reminders.find(KEY));
  /** Makes it so that this many reminders in a row have been ignored. */
  const setIgnored = async (unanswered: number) => {
    const reminder = { ...(await stored()), unanswered };
    await transaction(world.app, ({ reminders }) => reminders.save(reminder));
  };
  /** Does something while the next DM is on its way, and then fails that DM. */
  const failAfter = (meanwhile: () => Promise<unknown>, failure) =>
    vi
      .spyOn(world.directMessages, 'send')
      .mockImplementationOnce(async () => (await meanwhile(), failure));
  return { world, admin, ann, bob, sent, setClock, at, stored, setIgnored, failAfter };
}

describe('a reminder close to the reset', () => {
  it('is sent with five seconds left', async () => {
    const { at } = await story();
    expect(await at(4, '23:59:55')).toBe(1);
  });

  it('is not counted as ignored if it was too late to send', async () => {
    const { at, stored } = await story();
    expect(await at(4, '23:59:55.001')).toBe(0);
    expect(await stored()).toMatchObject({ unanswered: 0, sentOn: null });
  });

  it('is not sent if saving its record used up the time', async () => {
    const { world, at, setClock } = await story();
    await at(4);
    setClock(5, '23:59:55');
    const { store } = world.app;
    const slow: typeof store.transaction = (...given) =>
      store.transaction(...given).finally(() => world.wait(1));
    const sender = { open: vi.fn(), send: vi.fn() };
    const app = { ...world.app, store: { ...store, transaction: slow } };
    expect(await runReminder(app, sender, KEY)).toEqual({
      kind: 'again',
      dueAt: Date.parse('2027-01-06T21:00Z'),
    });
    expect(sender.send).not.toHaveBeenCalled();
  });
});

describe('the seventh reminder in a row', () => {
  it.each([
    ['a guess', (ann) => ann.guess('crane')],
    ['giving up', (ann) => ann.giveUp()],
  ])('is answered by %s at the moment when it comes', async (_, act) => {
    const { ann, at, setIgnored } = await story();
    await setIgnored(6);
    await at(4);
    await act(ann);
    expect(await at(5)).toBe(1);
  });

  it('is answered by a win on a day when no job ran', async () => {
    const { ann, at, setClock, setIgnored } = await story();
    await setIgnored(6);
    await at(4);
    setClock(5, '09:00');
    await ann.guess('those');
    expect(await at(6)).toBe(1);
  });

  it('is not answered when someone else ends a co-op game that the player had joined', async () => {
    const { ann, bob, at, setIgnored } = await story({ mode: 'coop' });
    await setIgnored(6);
    await ann.guess('crane');
    expect(await at(4)).toBe(1);
    await bob.guess('those');
    expect(await at(5)).toBe(0);
  });

  it('once answered, is followed by one that moves with the reset', async () => {
    const { admin, ann, at, setIgnored } = await story();
    await setIgnored(6);
    await at(4);
    await ann.guess('crane');
    await at(5, '00:00');
    await admin.setUp({ reset_time: '18:00' });
    expect(await at(6, '15:00')).toBe(1);
  });
});

describe('a reminder that surely did not arrive', () => {
  it('leaves the count of ignored ones as it was', async () => {
    const { world, at, stored } = await story();
    await at(4);
    world.directMessages.failure = { kind: 'not-sent' };
    await at(5);
    expect(await stored()).toMatchObject({ unanswered: 1, sentOn: '2027-01-04' });
  });

  it.each([
    ['in a new DM channel if the old one has gone', { channelGone: true }, 2],
    ['in the same DM channel otherwise', {}, 1],
  ])('is sent again %s', async (_, details, opened) => {
    const { world, at } = await story();
    world.directMessages.failure = { kind: 'not-sent', ...details };
    await at(4);
    world.directMessages.failure = undefined;
    expect([await at(4, '21:01'), world.directMessages.opened]).toEqual([1, opened]);
  });

  it('is not brought back for a player who has deleted their data meanwhile', async () => {
    const { world, ann, at, stored, failAfter } = await story();
    failAfter(() => ann.deleteData(), { kind: 'not-sent' });
    await at(4);
    expect([await stored(), await at(4, '21:01'), world.faults]).toEqual([undefined, 0, []]);
  });

  it("does not take back the record of the next day's, if it fails that late", async () => {
    const { world, at, setClock, failAfter } = await story();
    await at(4);
    const [job] = await transaction(world.app, ({ timedJobs }) => timedJobs.earliest(1));
    failAfter(() => (setClock(6, '21:00'), world.doJob(job)), { kind: 'not-sent' });
    expect([await at(5), await at(6, '21:01')]).toEqual([1, 0]);
  });
});

it('closed DMs are not told of to a player who has stopped every reminder', async () => {
  const { ann, at, failAfter } = await story();
  const inSecond = ann.in({ channelId: 'second' });
  await inSecond.run('wordz remind', { hours: 4 });
  await at(4, '20:00');
  await inSecond.run('wordz remind', { hours: 0 });
  failAfter(() => ann.run('wordz remind', { hours: 0 }), { kind: 'closed' });
  await at(4);
  expect(await ann.allReplies({ kind: 'command', name: 'wordz play', options: {} })).toHaveLength(
    1,
  );
});

it('the job of a reminder that has gone is done', async () => {
  const { world } = await game();
  const sender = { open: vi.fn(), send: vi.fn() };
  expect(await runReminder(world.app, sender, KEY)).toEqual({ kind: 'done' });
});

it('a reminder follows a reset that moves only once a reroll has left the day unplayed', async () => {
  const { admin, bob, at } = await story();
  await admin.playWith(['heron', 'robin']);
  await bob.guess('crane');
  await admin.setUp({ timezone: 'UTC+8' });
  await admin.reroll();
  await admin.setUp({ hints: false });
  expect(await at(4, '13:00')).toBe(1);
});
