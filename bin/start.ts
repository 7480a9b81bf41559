import { setTimeout } from 'node:timers/promises';
import { pino } from 'pino';
import { COMMANDS } from '../commands/index.js';
import { tidyUp } from '../src/app/housekeeping.js';
import { SetupError } from '../src/app/setup-error.js';
import type { CommandIds } from '../src/discord/encode.js';
import { Gateway } from '../src/discord/gateway.js';
import { watchMembership } from '../src/discord/membership.js';
import { Poster } from '../src/discord/poster.js';
import {
  fetchApplication,
  inviteLink,
  registerCommands,
  withdrawMovedCommands,
} from '../src/discord/registration.js';
import { restChannels } from '../src/discord/rest-channels.js';
import { Router } from '../src/discord/router.js';
import { MINUTE, SECOND } from '../src/engine/calendar.js';
import { MAX_FILE_BYTES } from '../src/lists/limits.js';
import type { Settings } from './settings.js';
import { explainClose, explainStartFault } from './start-faults.js';
import { stopSignal } from './stop-signal.js';
import { openApp } from './wire.js';

export async function start(token: string, settings: Settings): Promise<void> {
  const log = pino({ level: settings.LOG_LEVEL, base: null });
  const app = await openApp(settings.DATABASE_URL, 'DATABASE_URL');
  const router = new Router(COMMANDS, app, log);
  const { DISCORD_API_URL: apiUrl, DISCORD_CDN_URL: cdnUrl } = settings;
  const gateway = new Gateway({ token, apiUrl, cdnUrl, maxBytes: MAX_FILE_BYTES }, router, log);

  watchMembership(gateway, app, log);

  const connect = async (): Promise<CommandIds> => {
    const guildId = settings.DISCORD_GUILD_ID;
    const application = await fetchApplication(gateway.rest);
    console.log(`Invite the bot: ${inviteLink(application.id)}`);
    const { changed, commandIds } = await registerCommands(
      gateway.rest,
      application,
      COMMANDS,
      guildId,
    );
    if (changed) log.info('Registered the commands');
    await withdrawMovedCommands(gateway.rest, application, app, guildId);
    await gateway.open(commandIds);
    return commandIds;
  };
  const commandIds = await connect().catch((error: unknown) => {
    throw explainStartFault(error);
  });
  const stopped = stopSignal();
  log.info('Wordz is running');

  const housekeeping = setInterval(() => {
    tidyUp(app).catch((error: unknown) => {
      log.error({ err: error }, 'Housekeeping failed');
    });
  }, MINUTE);

  const stopping = new AbortController();
  const posting = new Poster(app, restChannels(gateway.rest, commandIds), log).run(stopping.signal);

  const ending = await Promise.race([stopped, gateway.lost]);
  stopping.abort();
  // A post that is still in hand after that is picked up by the next run.
  await Promise.race([posting, setTimeout(5 * SECOND)]);
  clearInterval(housekeeping);
  await gateway.close();
  await app.store.close();
  if (typeof ending === 'number') throw new SetupError(explainClose(ending));
  log.info('Wordz has stopped');
  // discord.js leaves timers behind.
  process.exit(0);
}
