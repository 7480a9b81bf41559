import { SECOND } from '../../src/engine/time/calendar.js';

/** Resolves when the host wants the process to end. */
export function waitForStopSignal(): Promise<undefined> {
  return new Promise((resolve) => {
    const stop = (): void => {
      resolve(undefined);
    };
    process.on('SIGINT', stop).on('SIGTERM', stop);
    if (!process.env.npm_lifecycle_event) return;
    // npm runs Wordz in a shell, which may die of a signal without passing it on. Wordz then stops too.
    const parent = process.ppid;
    setInterval(() => {
      if (process.ppid !== parent) stop();
    }, SECOND / 2).unref();
  });
}
