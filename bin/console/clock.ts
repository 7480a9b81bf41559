import { DAY, HOUR, MINUTE, SECOND } from '../../src/engine/time/calendar.js';

const UNITS: Readonly<Record<string, number>> = {
  s: SECOND,
  m: MINUTE,
  h: HOUR,
  d: DAY,
  w: 7 * DAY,
};
const LONGEST_WAIT = 400 * DAY;

/** Reads a duration such as `90m`, `3 hours` or `1d`, and returns it in milliseconds. */
export function parseDuration(text: string): number | undefined {
  const [, amount, unit = ''] =
    /^(\d+(?:\.\d+)?) ?(s|m(?!o)|h|d|w)[a-z]*$/.exec(text.toLowerCase()) ?? [];
  const duration = Math.round(Number(amount) * (UNITS[unit] ?? NaN));
  return duration <= LONGEST_WAIT ? duration : undefined;
}

/** A clock that runs in real time, and that the console's `:wait` can move forward. */
export class SkippingClock {
  private skipped = 0;

  readonly now = (): number => Date.now() + this.skipped;

  skip(duration: number): void {
    this.skipped += duration;
  }
}
