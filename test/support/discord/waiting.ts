import { setTimeout as sleep } from 'node:timers/promises';
import type { WebSocket } from 'ws';
import type { Interaction } from './interactions/interaction.js';
import type { Reply } from './interactions/reply.js';
import type { World } from './state/world.js';

const POLL_MS = 5;

export type Truthy<T> = Exclude<T, false | 0 | '' | null | undefined>;

/** Polls on real time, and resolves with the first truthy result. */
export async function until<T>(
  probe: () => T | Promise<T>,
  timeoutMs: number,
  what: string,
): Promise<Truthy<T>> {
  const deadline = performance.now() + timeoutMs;
  for (;;) {
    const result = await probe();
    if (result) return result as Truthy<T>;
    if (performance.now() > deadline) throw new Error(`Gave up waiting for ${what}`);
    await sleep(POLL_MS);
  }
}

/** A pong proves that the peer is alive, and has read all that was sent before. */
export function answersPing(socket: WebSocket, timeoutMs: number): Promise<boolean> {
  return new Promise((resolve) => {
    const settle = (alive: boolean) => {
      clearTimeout(timer);
      socket.off('pong', onPong).off('close', onLoss);
      resolve(alive);
    };
    const onPong = () => settle(true);
    const onLoss = () => settle(false);
    const timer = setTimeout(onLoss, timeoutMs);
    socket.on('pong', onPong).on('close', onLoss).ping();
  });
}

export function firstReply(world: World, interaction: Interaction): Promise<Reply> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      // A test that has ended must not fail the next one.
      if (world.closed) return;
      const why = interaction.lastRefusal ? ` Last refused: ${interaction.lastRefusal}` : '';
      reject(new Error(`The application did not respond.${why}`));
    }, world.timeoutMs).unref();
    interaction.onReply = (reply) => {
      clearTimeout(timer);
      resolve(reply);
    };
    interaction.onMissed = () => {
      clearTimeout(timer);
      reject(new Error('The application did not respond within 3 seconds.'));
    };
  });
}
