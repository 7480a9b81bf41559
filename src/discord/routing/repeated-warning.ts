import type { Logger } from 'pino';
import { MINUTE } from '../../engine/time/calendar.js';

const INTERVAL = 5 * MINUTE;

/** A warning that is logged at most once in five minutes, with how often it arose since the last. */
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
