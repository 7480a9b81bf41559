// What the console says about its own commands and the bot's.
import { distance } from 'fastest-levenshtein';
import { type Command, fullName } from '../../src/discord/commands/command.js';

const MAX_TYPOS = 2;

const CONSOLE_COMMANDS = `A bare word is a guess. The console also takes:
  :press LABEL   press the latest button with that label; :press Play 2 is the one before
  :choose N      choose from the latest menus; in a list of ticks, :choose 14 16 flips both
  :as NAME       become another player
  :admin         become an admin, or stop being one; :help then lists an admin's commands
  :wait TIME     move the clock on, as in :wait 10m or :wait 1d
  :quit          leave (or Ctrl+D)
Slash commands, as in /wordz leaderboard period:all`;

export function usage(command: Command): string {
  const options = Object.entries(command.options).map(([name, { required }]) =>
    required ? `${name}:` : `[${name}:]`,
  );
  return [`/${fullName(command)}`, ...options].join(' ');
}

/** As Discord does, this shows the admins' commands only to an admin. */
export function helpText(commands: readonly Command[], isAdmin: boolean): string {
  const shown = commands.filter(({ access }) => isAdmin || !access);
  return [CONSOLE_COMMANDS, ...shown.map((command) => `  ${usage(command)}`)].join('\n');
}

/** Finds the command that was misspelled, or that was typed without its group or with another. */
export function commandMeant(typed: string, commands: readonly Command[]): Command | undefined {
  const [first = '', second = ''] = typed.toLowerCase().split(' ');
  const inGroup = commands.filter(({ group }) => group?.name === first);
  const word = inGroup.length > 0 ? second : first;
  const typos = ({ name }: Command): number => distance(word, name);
  return [...inGroup, ...commands]
    .filter((command) => typos(command) <= Math.min(MAX_TYPOS, command.name.length / 2))
    .sort((one, other) => typos(one) - typos(other))[0];
}
