// Discord resets the token of a bot that uses up its daily logins.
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

type Limit = APIGatewayBotInfo['session_start_limit'];

/** Kept back for other processes of the same bot. */
const SPARE_LOGINS = 50;

/** Once half have gone, as in a crash loop, each start waits long enough for the rest to last. */
export function loginDelay(limit: Limit, shards: number): number {
  if (limit.remaining > limit.total / 2) return 0;
  return limit.reset_after / Math.max(1, Math.floor((limit.remaining - SPARE_LOGINS) / shards));
}

/** By default, for as many shards as Discord recommends. */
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

/** discord.js's own turn-taking, after a wait of ours. */
export function loginThrottler(atOnce: number, wait: () => Promise<void>): IIdentifyThrottler {
  const inTurn = new SimpleIdentifyThrottler(atOnce);
  return {
    async waitForIdentify(shard, signal) {
      await wait();
      await inTurn.waitForIdentify(shard, signal);
      // Unless this rejects, a socket that has closed meanwhile logs in again on its successor.
      signal.throwIfAborted();
    },
  };
}
