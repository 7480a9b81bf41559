// What the router says for itself.
import type { Denied } from '../../app/admin/access.js';
import { command, count } from './text.js';

export const APOLOGY = `Sorry, something went wrong. Check ${command('wordz play')}, then try again.`;
export const UNKNOWN_COMMAND = `That command is not available. ${command('wordz help')} lists those that are.`;
export const UNKNOWN_ACTION = `That button no longer works. ${command('wordz play')} shows today's board.`;
export const NOT_YOURS = `That button is someone else's. ${command('wordz play')} shows your own board.`;
export const NOT_SAVED =
  'Sorry, Wordz cannot reach its database just now. That was not counted, and nothing has changed. Try again in a minute.';
export const TOO_LATE_FOR_FORM = `That took too long to open. Press the button again, or use ${command('guess')}.`;
export const FILE_REFUSED =
  '**Discord refused the file**: it is too large, or uploads are limited here. The rest is below.';
export const POSTED = 'Posted to the channel.';
export const MAYBE_POSTED =
  'Discord failed, so that may not have been posted. If it is not in the channel, try again.';
/** Why the channel did not get a reply that was meant for it. */
export const WITHHELD = {
  private:
    'Discord showed that only to you, so it has not been shared. To post here through an app on your own account, you need **Use External Apps** and **Send Messages**. An admin can allow those, or add Wordz to the server.',
  blocked:
    "Discord blocked that message, so it has not been shared. Try again, or ask an admin to check this server's AutoMod rules.",
};
export const CANCELLED = 'Canceled. Nothing has changed.';

export function slowDown(seconds: number): string {
  return `That was a lot at once. Please wait ${count(seconds, 'second')}, then carry on.`;
}

export function badOption(name: string, expected: string): string {
  return `The option \`${name}\` must be ${expected}.`;
}

/** Discord hides admin commands from a role until the server allows them, so there are two steps. */
export const SHOW_COMMANDS_STEP =
  `allow that role to use ${command('wordz-admin')} and ${command('wordlist')} under ` +
  '**Server Settings → Integrations → Wordz**';

export function denial(denied: Denied): string {
  if (denied.kind === 'not-in-server')
    return 'Admin commands work only in a server. Run this in the channel that you want to change.';
  if (denied.access === 'server-managers')
    return 'That needs the **Manage Server** permission. Ask someone who has it.';
  return (
    'That needs **Manage Server**, or the managers role. Someone with Manage Server can name a ' +
    `role with ${command('wordz-admin managers')}, then ${SHOW_COMMANDS_STEP}.`
  );
}
