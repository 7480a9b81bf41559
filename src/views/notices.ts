// What the router says for itself.
import { command } from './text.js';

export const APOLOGY = `Sorry, something went wrong. Check ${command('wordz play')}, then try again.`;
export const UNKNOWN_COMMAND = `That command is not available. ${command('wordz help')} lists those that are.`;
export const UNKNOWN_ACTION = `That button no longer works. ${command('wordz play')} shows today's board.`;
export const NOT_YOURS = `That button is someone else's. ${command('wordz play')} shows your own board.`;
export const CANCELLED = 'Cancelled. Nothing has changed.';

export function badOption(name: string, expected: string): string {
  return `The option \`${name}\` must be ${expected}.`;
}
