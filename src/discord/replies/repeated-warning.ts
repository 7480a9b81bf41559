import type { Logger } from 'pino';
import { MINUTE } from '../../engine/time/calendar.js';

const INTERVAL = 5 * MINUTE;

/** Makes a function that logs `text` at most once in five minutes, with a count of its calls. */
export function repeatedWarning(
  log: Logger,
  clock: () => number,
  text: string,
): (details?: object) => void {
  let loggedAt = -Infinity;
  let times = 0;
  return (details) => {
    times++;
    if (Math.abs(clock() - loggedAt) < INTERVAL) return;
    log.warn({ ...details, times }, text);
    [loggedAt, times] = [clock(), 0];
  };
}
