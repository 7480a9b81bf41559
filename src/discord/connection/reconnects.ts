// Makes a shard wait longer after each failure to connect. By default it tries twice a second for ever.
import { setTimeout } from 'node:timers/promises';
import { SimpleShardingStrategy, WebSocketShardStatus } from 'discord.js';
import type { Logger } from 'pino';
import { MINUTE, SECOND } from '../../engine/time/calendar.js';

const LONGEST_WAIT = MINUTE;
/** A connection that drops sooner than this counts as a failed attempt. */
const STABLE_AFTER = 30 * SECOND;

type Manager = ConstructorParameters<typeof SimpleShardingStrategy>[0];

/** The part of discord.js's shard that is used here. Every attempt starts in `internalConnect`. */
interface Shard {
  readonly id: number;
  readonly status: WebSocketShardStatus;
  on(event: 'ready' | 'resumed', listener: () => void): unknown;
  internalConnect(): Promise<void>;
}

/** The delay doubles from a second up to a minute. A `jitter` from 0 to 1 takes off up to half. */
export function reconnectDelay(failures: number, jitter: number): number {
  return Math.min(SECOND * 2 ** (failures - 1), LONGEST_WAIT) * (1 - jitter / 2);
}

function addBackOff(shard: Shard, closed: AbortSignal, log: Logger): void {
  const connect = shard.internalConnect.bind(shard);
  // The first connection, and the first attempt after it drops, do not wait.
  let failures = -1;
  let upSince = Infinity;
  let waiting = false;
  for (const event of ['ready', 'resumed'] as const)
    shard.on(event, () => (upSince = performance.now()));

  shard.internalConnect = async () => {
    // discord.js can call this twice after one drop, which must not open two sockets.
    if (waiting || shard.status !== WebSocketShardStatus.Idle) return;
    if (performance.now() - upSince >= STABLE_AFTER) failures = 0;
    upSince = Infinity;
    if (failures > 0) {
      const milliseconds = Math.round(reconnectDelay(failures, Math.random()));
      log.debug({ shard: shard.id, failures, milliseconds }, 'Waiting to reconnect');
      waiting = true;
      await setTimeout(milliseconds, undefined, { signal: closed }).catch(() => undefined);
      waiting = false;
    }
    failures++;
    if (!closed.aborted) await connect();
  };
}

/** discord.js has no option for a back-off, so each shard's private method is wrapped. */
export class BackOffStrategy extends SimpleShardingStrategy {
  constructor(
    manager: Manager,
    private readonly closed: AbortSignal,
    private readonly log: Logger,
  ) {
    super(manager);
  }

  override async spawn(shardIds: number[]): Promise<void> {
    await super.spawn(shardIds);
    const { shards } = this as unknown as { shards: ReadonlyMap<number, Shard> };
    for (const shard of shards.values()) addBackOff(shard, this.closed, this.log);
  }
}
