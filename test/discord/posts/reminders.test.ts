// Reminders through the real client.
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { REST } from 'discord.js';
import { pino } from 'pino';
import { expect, it } from 'vitest';
import { freePort } from '../../../scripts/free-port.js';
import { Alarm } from '../../../src/app/core/alarm.js';
import { restDirectMessages } from '../../../src/discord/jobs/direct-messages.js';
import { sendReminder } from '../../../src/discord/jobs/reminder.js';
import { Poster } from '../../../src/discord/posts/poster.js';
import { DAY, HOUR, MINUTE } from '../../../src/engine/time/calendar.js';
import { FakeChannels } from '../../support/channels.js';
import { asMessage } from '../../support/discord/index.js';
import { hostedBot } from '../../support/executable.js';
import { liveBot } from '../../support/live-bot.js';

const OPEN = /^POST \/users\/@me\/channels$/;
const SEND = /^POST \/channels\/\d+\/messages$/;
const SILENT = pino({ level: 'silent' });

/** Ann has asked at noon for a reminder at 21:00. */
async function reminded(options = {}) {
  const bot = await liveBot(options);
  const { discord, app, ann } = bot;
  await ann.command('wordz remind');
  /** Moves the clock on, and waits until no job is due or in hand. */
  const pass = async (milliseconds: number) => {
    bot.skip(milliseconds);
    await discord.until(async () => {
      const jobs = await app.store.transaction(({ timedJobs }) => timedJobs.earliest(40));
      return jobs.every(({ dueAt, claimed }) => dueAt > app.clock() && !claimed);
    });
  };
  const requests = (pattern: RegExp) =>
    discord.requests.filter(({ method, path }) => pattern.test(`${method} ${path}`));
  const notices = () =>
    bot.channel.privateMessages.filter(({ content }) => content.includes('could not send you'));
  return { ...bot, pass, requests, notices, dm: discord.dmWith('ann') };
}

it('a reminder is ordinary content, and its button works in the DM a year later', async () => {
  const { discord, guild, channel, dm, pass, requests } = await reminded();
  await pass(9 * HOUR);
  await pass(DAY);
  expect(dm.messages[0].content).toContain(`/channels/${guild.id}/${channel.id}`);
  expect([dm.messages.length, requests(OPEN).length]).toEqual([2, 1]);

  await pass(365 * DAY);
  const reply = await discord.user('ann', dm).click(dm.messages[0], 'Stop reminders');
  expect(asMessage(reply).content).toContain('no more reminders');
  await pass(DAY);
  expect([dm.messages.length, discord.refusals]).toEqual([3, []]);
});

it('a reminder comes under a user install', async () => {
  const { discord, pass } = await reminded();
  const chat = discord.addDm('group');
  await discord.user('bob', chat).command('wordz remind');
  await pass(9 * HOUR);
  expect(discord.dmWith('bob').messages[0].content).toContain(`/channels/@me/${chat.id}`);
});

it.each([false, true])('closed DMs are told of after the next guess (HTTP: %s)', async (http) => {
  const { discord, ann, dm, pass, notices } = await reminded({ http });
  dm.closedToBot = true;
  await pass(9 * HOUR);
  expect(asMessage(await ann.command('guess', { word: 'crane' })).content).not.toContain('DM');
  await discord.until(() => notices().length > 0);
  await ann.command('wordz play');
  await pass(DAY);
  expect([notices().length, discord.refusals.map(({ code }) => code)]).toEqual([1, [50007]]);
});

it.each([
  ['noSharedServer', SEND],
  ['missingAccess', SEND],
  ['dmsClosed', OPEN],
] as const)('the refusal %s ends reminders too', async (how, on) => {
  const { discord, ann, dm, pass, notices } = await reminded();
  discord.faults.add({ on, how, times: 1 });
  await pass(9 * HOUR);
  await pass(DAY);
  await ann.command('wordz challenge', { word: 'heron' });
  await discord.until(() => notices().length > 0);
  expect(dm.messages).toEqual([]);
});

it.each([
  ['openingDmsTooFast', OPEN],
  ['server-error', OPEN],
  ['rate-limit', OPEN],
  ['rate-limit', SEND],
  ['unknownChannel', SEND],
  [403, SEND],
] as const)('after %s on %s, the reminder comes later', async (how, on) => {
  const { discord, dm, pass } = await reminded();
  discord.faults.add({ on, how, times: 1, retryAfter: 0.01 });
  await pass(9 * HOUR);
  expect(dm.messages).toHaveLength(0);
  await pass(2 * MINUTE);
  expect(dm.messages).toHaveLength(1);
});

it('a rate limit that ends after the reset loses the reminder', async () => {
  const { discord, dm, pass } = await reminded();
  discord.faults.add({ on: SEND, how: 'rate-limit', times: 1, retryAfter: 40 });
  await pass(12 * HOUR - MINUTE / 2);
  await pass(MINUTE);
  expect([discord.faults.spent, dm.messages]).toEqual([true, []]);
});

it.each(['server-error', 'drop', 408] as const)(
  'a reminder whose answer is lost (%s) is not sent again',
  async (how) => {
    const { discord, dm, pass, requests } = await reminded();
    discord.faults.add({ on: SEND, how, afterActing: true, times: 1 });
    await pass(9 * HOUR);
    await pass(HOUR);
    expect([dm.messages.length, requests(SEND)]).toEqual([1, []]);
  },
);

it('a DM whose connection was refused may be sent again', async () => {
  const { options } = new REST({ api: `http://127.0.0.1:${await freePort()}` });
  const { send } = restDirectMessages(options, 'token', SILENT);
  expect(await send('1', { content: 'Hi' }, { nonce: 'n', within: MINUTE })).toEqual({
    kind: 'not-sent',
  });
});

it('two posters on one database send each reminder once', async () => {
  const { discord, channel, app, pass, moveClock, requests } = await reminded();
  for (const name of ['b', 'c', 'd', 'e', 'f'])
    await discord.user(name, channel).command('wordz remind');
  const { options } = new REST({ api: discord.apiUrl });
  const directMessages = restDirectMessages(options, discord.token, SILENT);
  const other = { ...app, postAlarm: new Alarm(app.clock) };
  const doJob = (job) => sendReminder({ app: other, directMessages }, job);
  moveClock(9 * HOUR);
  await Promise.all([new Poster(other, new FakeChannels(), doJob, SILENT).flush(), pass(0)]);
  await pass(MINUTE);
  expect([requests(OPEN).length, requests(SEND).length]).toEqual([6, 6]);
});

it('a bot that is killed before Discord answers does not send it again', async () => {
  const { discord, channel, cwd, start } = await hostedBot();
  const inDatabase = <T>(work: (database: Sqlite.Database) => T) => {
    const database = new Sqlite(join(cwd, 'data/wordz.db'));
    const result = work(database);
    database.close();
    return result;
  };
  const first = await start();
  await discord.user('ann', channel).command('wordz remind');
  await first.stop();
  // This bot runs on the real clock, so the reminder is made due at any time of day.
  inDatabase((db) =>
    db.exec('update reminders set hours = 24, askedAt = 0; update jobs set dueAt = 0'),
  );

  const dm = discord.dmWith('ann');
  discord.faults.add({ on: SEND, how: 'hang', afterActing: true, times: 1 });
  const second = await start();
  await discord.until(() => dm.messages.length > 0);
  await second.stop('SIGKILL');
  expect(
    inDatabase((db) => db.prepare('update jobs set dueAt = 0 where claimed').run().changes),
  ).toBe(1);

  await start();
  await discord.until(() =>
    inDatabase((db) => db.prepare('select 1 from jobs where not claimed').get()),
  );
  const sends = discord.requests.filter(({ path }) => path === `/channels/${dm.id}/messages`);
  expect([dm.messages.length, sends]).toEqual([1, []]);
});
