// What an option must be. Each completes "The option `name` must be …".
import { MAX_LETTERS, MIN_LETTERS } from '../../engine/language/letters.js';
import type { TimezonePlace } from '../../engine/time/timezones.js';

export const EXPECTED = {
  text: (maxLength: number): string => `text of 1 to ${maxLength} characters`,
  choice: (choices: readonly string[]): string => `one of: ${choices.join(', ')}`,
  integer: (min: number, max: number): string => `a whole number from ${min} to ${max}`,
  flag: 'true or false',
  user: 'a member',
  role: 'a role',
  file: 'an attached file',
  length: `${MIN_LETTERS} to ${MAX_LETTERS}, or 0 for any`,
  language: 'a language, such as `es` or Spanish',
  timeOfDay: 'a time of day, such as `9:30` or `7pm`',
  timezone(near: readonly TimezonePlace[]): string {
    const zones = near.slice(0, 4).map(({ timezone }) => `\`${timezone}\``);
    return zones.length > 0
      ? `a zone that Wordz can be sure of. Try ${zones.join(' or ')}`
      : 'a city, a zone such as `Europe/Berlin`, or an offset such as `UTC+2`';
  },
} as const;
