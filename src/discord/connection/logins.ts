// Spaces out logins, because Discord resets the token of a bot that uses up its daily allowance.
import { setTimeout } from 'node:timers/promises';
import {
  type APIGatewayBotInfo,
  type IIdentifyThrottler,
  type REST,
  Routes,
  SimpleIdentifyThrottler,
} from 'discord.js';
import type { Logger } from 'pino';
import { SECOND } from '../../engine/time/calendar.js';

type LoginLimit = APIGatewayBotInfo['session_start_limit'];

/** This many logins are left for other processes of the same bot. */
const SPARE_LOGINS = 50;

/** Once half of the day's logins are used, each start waits long enough for the rest to last. */
export function loginDelay(limit: LoginLimit, shards: number): number {
  if (limit.remaining > limit.total / 2) return 0;
  return limit.reset_after / Math.max(1, Math.floor((limit.remaining - SPARE_LOGINS) / shards));
}

/** Waits until `logins` can be spared. The default is one for each shard that Discord recommends. */
export async function waitForLogins(rest: REST, log: Logger, logins?: number): Promise<void> {
  const { session_start_limit: limit, shards } = (await rest.get(
    Routes.gatewayBot(),
  )) as APIGatewayBotInfo;
  const delay = loginDelay(limit, logins ?? shards);
  if (delay === 0) return;
  log.warn(
    { loginsLeft: limit.remaining, seconds: Math.ceil(delay / SECOND) },
    "Waiting, as most of today's logins are used. Is the bot crashing and restarting?",
  );
  await setTimeout(delay);
}

/** Each login awaits `wait`, and then takes its turn in discord.js's usual queue. */
export function loginThrottler(
  maxConcurrency: number,
  wait: () => Promise<void>,
): IIdentifyThrottler {
  const throttler = new SimpleIdentifyThrottler(maxConcurrency);
  return {
    async waitForIdentify(shard, signal) {
      await wait();
      await throttler.waitForIdentify(shard, signal);
      // If the socket has closed meanwhile, this login would otherwise be sent on its replacement.
      signal.throwIfAborted();
    },
  };
}
