// The whole bot, with the real discord.js client, in this process: its clock can be set, its log read.
import { PermissionFlagsBits } from 'discord.js';
import { onTestFinished } from 'vitest';
import { Bot } from '../../bin/runtime/bot.js';
import * as workers from '../../bin/runtime/worker-tasks.js';
import { createLog } from '../../bin/runtime/log.js';
import { parseSettings } from '../../bin/runtime/settings.js';
import { COMMANDS } from '../../commands/index.js';
import { freePort } from '../../scripts/free-port.js';
import { Alarm } from '../../src/app/core/alarm.js';
import type { App } from '../../src/app/core/app.js';
import { ReviewQueue } from '../../src/app/core/review-queue.js';
import type { Store } from '../../src/app/core/store.js';
import { BASE_LANGUAGE, catalogue } from '../../src/views/language/catalogue.js';
import { english } from '../../src/words/builtin/english.js';
import { LoopbackDiscord } from './discord/index.js';
import { MemoryDatabase } from './memory-database.js';
import { seededRandom } from './words.js';
import { languagesWithAnswers, START } from './world.js';

interface LiveOptions {
  store?: Store;
  env?: Record<string, string>;
  /** Takes interactions by HTTP. */
  http?: boolean;
  /** How far the bot's clock is ahead of Discord's. */
  clockError?: number;
  /** In place of the answers of the other languages' lists, at the lengths that these words have. */
  foreignAnswers?: string[];
  /** Runs before the bot connects. */
  prepare?: (discord: LoopbackDiscord) => void;
}

/** To translate every command would take most of a test. The executable's tests register them all. */
async function startInEnglish(bot: Bot) {
  const { languages, forget } = catalogue;
  Object.assign(catalogue, { languages: () => [BASE_LANGUAGE], forget: () => {} });
  await bot.start().finally(() => Object.assign(catalogue, { languages, forget }));
}

export type LiveBot = Awaited<ReturnType<typeof liveBot>>;

/** Every day's English word is THOSE. */
export async function liveBot({
  store,
  env,
  http,
  clockError = 0,
  foreignAnswers = [],
  prepare,
}: LiveOptions = {}) {
  const origin = Date.now();
  let skipped = START - origin;
  const now = () => Date.now() + skipped;
  const discord = await LoopbackDiscord.start({ now });
  const guild = discord.addGuild();
  const channel = guild.addChannel();
  if (http) {
    env = { PORT: String(await freePort()), DISCORD_PUBLIC_KEY: discord.endpoint.publicKey };
    discord.endpoint.urls = [`http://127.0.0.1:${env.PORT}/interactions`];
  }
  prepare?.(discord);

  const logged: string[] = [];
  const log = await createLog('debug', { write: (line) => logged.push(line) } as never);
  const clock = () => now() + clockError;
  const app: App = {
    clock,
    random: seededRandom(),
    reviewQueue: new ReviewQueue(),
    postAlarm: new Alarm(clock),
    workers,
    store: store ?? (await MemoryDatabase.take()).open(),
    languageWords: languagesWithAnswers(foreignAnswers),
    english: { ...english, answers: () => ['those'] },
  };
  const settings = parseSettings({
    DISCORD_API_URL: discord.apiUrl,
    DISCORD_CDN_URL: discord.cdnUrl,
    ...env,
  });
  const bot = new Bot(discord.token, settings, COMMANDS, app, log);
  onTestFinished(async () => {
    await bot.stop();
    await discord.close();
  });
  await startInEnglish(bot);

  return {
    discord,
    guild,
    channel,
    app,
    logged,
    /** The messages of the log's warnings and errors. */
    warnings: (): string[] =>
      logged
        .map((line) => JSON.parse(line))
        .filter(({ level }) => level >= 40)
        .map(({ msg }) => msg),
    health: () => fetch(`http://127.0.0.1:${settings.PORT}/healthz`),
    ann: discord.user('ann', channel),
    admin: (place = channel) =>
      discord.user('admin', place, { permissions: PermissionFlagsBits.ManageGuild }),
    moveClock: (milliseconds: number) => void (skipped += milliseconds),
    /** Moves the clock on. The poster's timer knows nothing of that, so it is woken. */
    skip(milliseconds: number) {
      skipped += milliseconds;
      app.postAlarm.ringBy(0);
    },
    /** Resolves once no post is due or in hand. */
    postsSettled: () =>
      discord.until(() =>
        app.store.transaction(async ({ posts }) => {
          for (const kind of ['live', 'recap'] as const) {
            const [first] = await posts.earliest(kind, 1);
            if (first && (first.dueAt <= now() || (await posts.find(first.id))?.claimed))
              return false;
          }
          return true;
        }),
      ),
  };
}
