import { SECOND } from '../../src/engine/time/calendar.js';

/** Resolves when the host wants the process to end. */
export function stopSignal(): Promise<undefined> {
  return new Promise((resolve) => {
    const stop = (): void => {
      resolve(undefined);
    };
    process.on('SIGINT', stop).on('SIGTERM', stop);
    if (!process.env.npm_lifecycle_event) return;
    // npm passes a signal to the shell that it started us with, which may die without passing it on.
    const parent = process.ppid;
    setInterval(() => {
      if (process.ppid !== parent) stop();
    }, SECOND / 2).unref();
  });
}
