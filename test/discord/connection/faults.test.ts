// Tests the bot, through the real client, while Discord misbehaves.
import { Client, REST } from 'discord.js';
import { pino } from 'pino';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { EDIT_INTERVAL } from '../../../src/app/puzzles/timed/schedule-posts.js';
import { Gateway } from '../../../src/discord/connection/gateway.js';
import { loginDelay, loginThrottler } from '../../../src/discord/connection/logins.js';
import { reconnectDelay } from '../../../src/discord/connection/reconnects.js';
import { Poster } from '../../../src/discord/posts/poster.js';
import { restChannels } from '../../../src/discord/posts/rest-channels.js';
import { REQUEST_WINDOW, REQUESTS_ALLOWED } from '../../../src/discord/routing/throttle.js';
import { DAY, HOUR, MINUTE } from '../../../src/engine/time/calendar.js';
import { createTranslator } from '../../../src/views/language/translator.js';
import {
  asMessage,
  DEFAULT_BOT_PERMISSIONS,
  NONCE_WINDOW_MS,
} from '../../support/discord/index.js';
import { liveBot } from '../../support/live-bot.js';
import { holdDatabase } from '../../support/slow-database.js';
import { game, MISSES } from '../../support/world.js';

const POSTS = /^POST \/channels/;
const CALLBACKS = /callback$/;
const textOf = async (reply) => asMessage(await reply).text;
const loud = (logged: string[]) => logged.filter((line) => JSON.parse(line).level >= 40);

describe('a post arrives once', () => {
  it.each([
    ['server-error', false],
    ['server-error', true],
    ['drop', false],
    ['drop', true],
    ['rate-limit', false],
    ['sendingPaused', false],
    ['autoMod', false],
    ['harmfulLink', false],
    ['explicitContent', false],
    ['featureDisabled', false],
    ['lockedThread', false],
    ['undocumented', false],
    [400, false],
    [403, false],
    [408, false],
    [408, true],
  ] as const)(
    'through a %s (after it took effect: %s), past every retry of the client',
    async (how, afterActing) => {
      const { discord, channel, admin, skip, postsSettled } = await liveBot();
      await admin().command('wordz-admin setup');
      const times = ['server-error', 'drop'].includes(how) ? 4 : 1;
      discord.faults.add({ on: POSTS, how, afterActing, times });
      skip(DAY);
      await discord.until(() => discord.faults.spent);
      await postsSettled();
      skip(NONCE_WINDOW_MS + MINUTE);
      await postsSettled();
      expect(channel.messages).toMatchObject([{ text: expect.stringContaining('THOSE') }]);
    },
  );

  it.each([false, true])(
    'through a time-out (after it took effect: %s), past every retry of the client',
    async (afterActing) => {
      const { discord, channel } = await liveBot();
      const { world, admin } = await game();
      const impatient = new REST({ api: discord.apiUrl, timeout: 500, retries: 0 });
      const channels = restChannels(impatient.setToken(discord.token));
      const poster = new Poster(world.app, channels, world.doJob, pino({ level: 'silent' }));
      await admin.in({ channelId: channel.id }).setUp();
      await admin.in({ channelId: channel.id }).guess('crane');
      discord.faults.add({ on: POSTS, how: 'hang', afterActing, times: 1 });
      await discord.until(async () => {
        world.wait(MINUTE);
        await poster.flush();
        return (
          (await world.app.store.transaction(({ posts }) => posts.countDue(world.now + HOUR))) === 0
        );
      });
      expect([discord.faults.spent, channel.messages.length]).toEqual([true, 1]);
    },
  );
});

it('a post that may have arrived is not sent again while a proxy refuses the search', async () => {
  const { discord, channel, admin, skip, postsSettled } = await liveBot();
  await admin().command('wordz-admin setup');
  discord.faults.add({ on: POSTS, how: 408, afterActing: true, times: 1 });
  discord.faults.add({ on: /^GET \/channels/, how: 403, times: 1 });
  for (const wait of [DAY, NONCE_WINDOW_MS + MINUTE, MINUTE]) {
    skip(wait);
    await postsSettled();
  }
  expect([discord.faults.spent, channel.messages.length]).toEqual([true, 1]);
});

it.each(['missingAccess', 'unknownChannel'] as const)(
  'posts that stopped (%s) come back the next day',
  async (how) => {
    const { discord, channel, admin, skip, postsSettled } = await liveBot();
    await admin().command('wordz-admin setup');
    discord.faults.add({ on: POSTS, how, times: 1 });
    const posted = [];
    for (const wait of [DAY, HOUR, DAY]) {
      skip(wait);
      await postsSettled();
      posted.push(channel.messages.length);
    }
    expect(posted).toEqual([0, 0, 1]);
  },
);

it('a post that is told to wait long is put back, and comes when its time does', async () => {
  const { discord, channel, admin, skip, postsSettled } = await liveBot();
  await admin().command('wordz-admin setup');
  discord.faults.add({ on: POSTS, how: 'rate-limit', retryAfter: 3600, times: 1 });
  await admin().command('guess', { word: 'crane' });
  await postsSettled();
  skip(59 * MINUTE);
  await postsSettled();
  expect(channel.messages).toEqual([]);
  skip(2 * MINUTE);
  await discord.until(() => channel.messages.length === 1);
});

it('a post that is limited again and again backs off, whatever wait the header names', async () => {
  const { discord, channel } = await liveBot();
  const gateway = new Gateway({ token: discord.token, apiUrl: discord.apiUrl }, pino());
  onTestFinished(() => gateway.close());
  discord.faults.add({ on: POSTS, how: 'rate-limit', retryAfter: 0.01, times: 5 });
  const outcome = await restChannels(gateway.rest).create(channel.id, { content: 'Hi' }, 'once');
  expect(outcome.kind).toBe('failed');
});

it('a post goes as text in a server whose uploads Discord has limited', async () => {
  const { discord, channel, admin } = await liveBot();
  await admin().command('wordz-admin setup');
  discord.faults.add({ on: POSTS, how: 'uploadsLimited', times: 1 });
  await admin().command('guess', { word: 'crane' });
  await discord.until(() => channel.messages.length === 1);
  expect(channel.messages[0].text).toContain('⬛');
});

describe('a channel that was deleted with no word to the bot', () => {
  async function threadWithList(options) {
    const bot = await liveBot();
    const thread = bot.guild.addChannel().addThread();
    const file = bot.discord.upload('birds.txt', Buffer.from('heron\nrobin'));
    await bot.admin().command('wordlist import', { name: 'birds', file });
    await bot.admin(thread).command('wordz-admin setup', { list: 'birds', ...options });
    const ask = (name: string) => textOf(bot.admin().command(name, { name: 'birds' }));
    return { ...bot, thread, ask };
  }

  it('does not keep its list from being deleted', async () => {
    const { thread, ask } = await threadWithList({ announce: false });
    expect(await ask('wordlist delete')).toContain(thread.id);
    thread.parent.delete();
    expect(await ask('wordlist delete')).toContain('cannot be undone');
  });

  it('stops playing its list once its last recap finds it gone', async () => {
    const { thread, ask, skip, postsSettled } = await threadWithList({});
    thread.parent.delete();
    expect(await ask('wordlist show')).toContain(thread.id);
    for (let day = 0; day < 3; day++) {
      skip(DAY);
      await postsSettled();
    }
    expect(await ask('wordlist show')).not.toContain(thread.id);
  });
});

describe('a reply', () => {
  it.each(['uploadsLimited', 'tooLarge'] as const)(
    'whose file is refused (%s) comes without, and says so',
    async (how) => {
      const { discord, ann } = await liveBot();
      discord.faults.add({ on: /^PATCH \/webhooks/, how, times: 1 });
      const { content, files } = asMessage(
        await ann.command('wordz privacy', { action: 'export' }),
      );
      expect([content, files]).toEqual([expect.stringContaining('refused'), []]);
    },
  );

  it('that arrived, though every answer said otherwise, is not shared again', async () => {
    const { discord, channel, ann } = await liveBot();
    const board = await ann.command('guess', { word: 'those' });
    discord.faults.add({ on: CALLBACKS, how: 'server-error', afterActing: true, times: 4 });
    await ann.click(board, 'Share');
    await discord.until(() => discord.requests.some(({ path }) => path.endsWith('@original')));
    expect(await textOf(ann.click(board, 'Share'))).toContain('already been shared');
    expect(channel.messages).toHaveLength(1);
  });

  it('that follows a deferral is not doubled when its answer is lost', async () => {
    const { discord, channel, ann, app, logged } = await liveBot();
    const board = await ann.command('guess', { word: 'those' });
    discord.faults.add({
      on: /^POST \/webhooks/,
      how: 'server-error',
      afterActing: true,
      times: 1,
    });
    holdDatabase({ app, discord });
    await ann.click(board, 'Share');
    await discord.until(() => loud(logged).length > 0);
    expect(channel.messages).toHaveLength(1);
  });

  it('that follows a deferral and may not have arrived is not said to be posted', async () => {
    const { discord, ann, app, logged } = await liveBot();
    discord.faults.add({ on: /^POST \/webhooks/, how: 'server-error', times: 1 });
    holdDatabase({ app, discord });
    const patch = vi.spyOn(REST.prototype, 'patch');
    onTestFinished(() => patch.mockRestore());
    await ann.command('soundslike', { word: 'cat', public: true });
    await discord.until(() => loud(logged).length > 0);
    expect(patch.mock.lastCall[1].body).toMatchObject({
      content: createTranslator()('notices.maybe-posted'),
    });
  });

  it('whose answer is lost is not sent twice, and nothing is logged aloud', async () => {
    const { discord, channel, ann, logged } = await liveBot();
    const board = await ann.command('guess', { word: 'those' });
    discord.faults.add({ on: CALLBACKS, how: 'drop', afterActing: true, times: 1 });
    await ann.click(board, 'Share');
    await discord.until(() => logged.some((line) => line.includes('already answered')));
    expect(await textOf(ann.click(board, 'Share'))).toContain('already been shared');
    expect([channel.messages.length, loud(logged)]).toEqual([1, []]);
  });

  it('still follows a deferral whose answer was lost', async () => {
    const { discord, ann } = await liveBot();
    discord.faults.add({ on: CALLBACKS, how: 'server-error', afterActing: true, times: 1 });
    expect(await textOf(ann.command('wordz privacy'))).toContain('stores');
  });

  it('that Discord does not take leaves the next look to show the true board', async () => {
    const { discord, ann, logged } = await liveBot();
    discord.faults.add({ on: CALLBACKS, how: 'unknownInteraction', times: 1 });
    ann.command('guess', { word: 'crane' }).catch(() => {});
    await discord.until(() => logged.some((line) => line.includes('expired')));
    expect(await textOf(ann.command('wordz play'))).toContain('5 guesses left');
  });

  it('that was to share a result, and never arrived, can be asked for again', async () => {
    const { discord, channel, ann, logged } = await liveBot();
    const board = await ann.command('guess', { word: 'those' });
    discord.faults.add({ on: CALLBACKS, how: 'server-error', times: 4 });
    ann.click(board, 'Share').catch(() => {});
    await discord.until(() => loud(logged).length > 0);
    await ann.click(board, 'Share');
    expect(channel.messages).toHaveLength(1);
    // The failed request held the interaction's token, and the board's request held the answer.
    const tokens = discord.requests.flatMap(
      ({ path }) => /interactions\/\d+\/([^/]+)/.exec(path)?.[1] ?? [],
    );
    for (const secret of [...tokens, discord.token, 'callback', 'those']) {
      expect(logged.join().toLowerCase()).not.toContain(secret.toLowerCase());
    }
  });
});

describe('a channel that will not take posts is asked about once a day', () => {
  it.each([
    ['deleted unnoticed', (thread) => thread.parent.guild.outage() ?? thread.delete()],
    [
      'closed to the bot, though interactions say otherwise',
      (thread) => (thread.botPermissions = 1024n),
    ],
  ])('when it is %s', async (how, spoil) => {
    const { discord, channel, admin, skip, postsSettled } = await liveBot();
    const thread = channel.addThread();
    thread.claimedPermissions = DEFAULT_BOT_PERMISSIONS;
    await admin(thread).command('wordz-admin setup');
    spoil(thread);
    for (const word of MISSES.slice(0, 4)) {
      if (!how.startsWith('deleted')) await admin(thread).command('guess', { word });
      skip(DAY);
      await postsSettled();
    }
    expect(discord.refusals.length).toBeGreaterThanOrEqual(3);
    // The first day's scoreboard is asked for twice: with its picture, and as text.
    expect(discord.refusals.length).toBeLessThanOrEqual(6);
  });

  it('and an archived thread costs one edit, and still gets its recap', async () => {
    const { discord, channel, admin, skip, postsSettled } = await liveBot();
    const thread = channel.addThread();
    await admin(thread).command('wordz-admin setup');
    await admin(thread).command('guess', { word: 'crane' });
    await postsSettled();
    await admin(thread).command('guess', { word: 'those' });
    thread.threadState = 'archived';
    skip(EDIT_INTERVAL);
    await postsSettled();
    expect(discord.refusals).toMatchObject([{ code: 50083 }]);
    skip(DAY);
    await discord.until(() => thread.messages.length === 2);
  });
});

describe('the gateway', () => {
  it('resumes after a drop, and what is replayed acts once', async () => {
    const { discord, ann } = await liveBot();
    await ann.command('guess', { word: 'crane' });
    discord.interrupt();
    discord.redeliver();
    expect(await textOf(ann.command('guess', { word: 'moist' }))).toContain('4 guesses left');
    expect([discord.resumes, discord.identifies.length, discord.refusals]).toEqual([1, 1, []]);
  });

  it('waits longer before each further attempt to reconnect', async () => {
    const { discord, logged } = await liveBot();
    discord.gateway.dropsConnections = 2;
    discord.interrupt();
    await discord.until(() => discord.resumes === 1);
    const waits = logged
      .map((line) => JSON.parse(line))
      .filter(({ msg }) => msg === 'Waiting to reconnect');
    expect(waits.map(({ failures }) => failures)).toEqual([1, 2]);
    expect(discord.gateway.connections).toBe(4);
  });

  it('doubles that wait up to a minute, less up to half by chance', () => {
    const delays = (jitter) => [1, 2, 3, 7, 5000].map((n) => reconnectDelay(n, jitter) / 1000);
    expect([delays(0), delays(1)]).toEqual([
      [1, 2, 4, 60, 60],
      [0.5, 1, 2, 30, 30],
    ]);
  });

  it('waits before a new session when few logins are left', async () => {
    const { discord, logged } = await liveBot();
    discord.gateway.earlierLogins = 990;
    discord.interrupt(4007);
    await discord.until(() => logged.some((line) => line.includes('logins are used')));
    expect(discord.identifies).toHaveLength(1);
  });

  it('gives up a login whose socket closed while it waited', async () => {
    const socket = new AbortController();
    const throttler = loginThrottler(1, async () => socket.abort());
    await expect(throttler.waitForIdentify(0, socket.signal)).rejects.toThrow('aborted');
  });

  it('keeps no user or member in memory', async () => {
    const login = vi.spyOn(Client.prototype, 'login');
    onTestFinished(() => login.mockRestore());
    const { ann } = await liveBot();
    await ann.command('wordz help');
    const [{ users, guilds }] = login.mock.contexts;
    expect([users.cache.size, guilds.cache.map(({ members }) => members.cache.size)]).toEqual([
      0,
      [0],
    ]);
  });

  it('serves other servers while one is unavailable at start', async () => {
    const { ann } = await liveBot({ prepare: (discord) => discord.addGuild().outage() });
    expect(await textOf(ann.command('wordz play'))).toContain('Daily');
  });

  it.each([1, 16])('leaves logins to spare after a day of crashing, with %i shards', (shards) => {
    let [elapsed, remaining] = [0, 1000];
    while (
      (elapsed +=
        1000 +
        loginDelay(
          { total: 1000, remaining, reset_after: DAY - elapsed, max_concurrency: 1 },
          shards,
        )) < DAY
    ) {
      remaining -= shards;
    }
    expect(remaining).toBeGreaterThanOrEqual(50);
  });
});

it('a flood from one user gets one polite reply, and holds up nobody else', async () => {
  const { discord, channel, ann, skip } = await liveBot();
  const replies: string[] = [];
  for (let n = 0; n < REQUESTS_ALLOWED + 5; n++)
    textOf(ann.command('wordz help')).then(
      (text) => replies.push(text),
      () => {},
    );
  await discord.until(() => replies.length > REQUESTS_ALLOWED);
  expect(await textOf(discord.user('bob', channel).command('wordz help'))).toContain('How to play');
  expect(replies.filter((text) => /wait \d+ seconds/.test(text))).toHaveLength(1);
  expect(replies).toHaveLength(REQUESTS_ALLOWED + 1);
  skip(REQUEST_WINDOW);
  expect(await textOf(ann.command('wordz help'))).toContain('How to play');
});
