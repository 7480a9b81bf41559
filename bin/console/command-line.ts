// Turns a slash command that was typed in the console into the input that Discord would have sent.
import { type Command, fullName } from '../../src/discord/commands/command.js';
import type { Option } from '../../src/discord/commands/options.js';
import type { Input } from '../../src/discord/routing/request.js';
import { localUpload } from './files.js';
import { commandMeant, usage } from './help.js';
import type { Names } from './names.js';

/** A line that cannot be run. The message says why. */
export class InputError extends Error {}

const FLAGS: Readonly<Record<string, boolean>> = {
  true: true,
  yes: true,
  on: true,
  false: false,
  no: false,
  off: false,
};

/** Text that does not fit its option is passed on as it is, for the router to refuse. */
function parseValue({ shape }: Option, typed: string, names: Names): unknown {
  const text = typed.trim().replace(/^(["'])(.*)\1$/, '$2');
  switch (shape.type) {
    case 'flag':
      return FLAGS[text.toLowerCase()] ?? text;
    case 'choice':
      return shape.choices.find((choice) => choice.toLowerCase() === text.toLowerCase()) ?? text;
    case 'text':
      return text;
    case 'integer':
      return text ? Number(text) : text;
    case 'user':
      return names.getId(text.replace(/^@/, ''));
    case 'role':
      // A server's @everyone role has the server's own id.
      return names.getId(text.replace(/^@/, '').replace(/^everyone$/i, 'server'));
    case 'file': {
      const upload = localUpload(text);
      if (!upload) throw new InputError(`There is no file at ${text}.`);
      return upload;
    }
  }
}

function unknownCommand(typed: string, commands: readonly Command[]): InputError {
  const meant = commandMeant(typed, commands);
  const advice = meant ? `Did you mean /${fullName(meant)}?` : 'Type :help for the list.';
  return new InputError(`There is no such command. ${advice}`);
}

/** Reads `/name option:value …`. The first option's name may be left out. */
export function parseCommandLine(
  line: string,
  commands: readonly Command[],
  names: Names,
): { command: Command; input: Input } {
  const typed = `${line.slice(1).replace(/\s+/g, ' ')} `;
  const command = commands.find((each) => typed.toLowerCase().startsWith(`${fullName(each)} `));
  if (!command) throw unknownCommand(typed, commands);

  const name = fullName(command);
  const outsideQuotes = / ([a-z_]{2,}):(?=(?:[^"]*"[^"]*")*[^"]*$)/i;
  const [unnamed = '', ...pairs] = typed.slice(name.length).split(outsideQuotes);
  if (unnamed.trim()) pairs.unshift(Object.keys(command.options)[0] ?? '', unnamed);

  const options: Record<string, unknown> = {};
  while (pairs.length > 0) {
    const [typedKey = '', text = ''] = pairs.splice(0, 2);
    const key = typedKey.toLowerCase();
    const option = Object.hasOwn(command.options, key) ? command.options[key] : undefined;
    if (!option) throw new InputError(`There is no such option. Use: ${usage(command)}`);
    options[key] = parseValue(option, text, names);
  }
  return { command, input: { kind: 'command', name, options } };
}
