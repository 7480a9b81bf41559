// What the router says for itself.
import type { Denied } from '../app/admin/access.js';
import { command } from './text.js';

export const APOLOGY = `Sorry, something went wrong. Check ${command('wordz play')}, then try again.`;
export const UNKNOWN_COMMAND = `That command is not available. ${command('wordz help')} lists those that are.`;
export const UNKNOWN_ACTION = `That button no longer works. ${command('wordz play')} shows today's board.`;
export const NOT_YOURS = `That button is someone else's. ${command('wordz play')} shows your own board.`;
export const CANCELLED = 'Cancelled. Nothing has changed.';

export function badOption(name: string, expected: string): string {
  return `The option \`${name}\` must be ${expected}.`;
}

/** Discord hides admin commands from a role until the server allows them, so there are two steps. */
export const SHOW_COMMANDS_STEP =
  `allow that role to use ${command('wordz-admin')} and ${command('wordlist')} under ` +
  '**Server Settings → Integrations → Wordz**';

export function denial(denied: Denied): string {
  if (denied.kind === 'not-in-server') return 'Admin commands work only in a server.';
  if (denied.access === 'server-managers') return 'That needs the **Manage Server** permission.';
  return (
    'That needs **Manage Server**, or the managers role. Someone with Manage Server can name a ' +
    `role with ${command('wordz-admin managers')}, then ${SHOW_COMMANDS_STEP}.`
  );
}
