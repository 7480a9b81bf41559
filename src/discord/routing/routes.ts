// Finds the handler for a request.
import { type ActionName, inPlace, privately, type Reply } from '../../views/common/message.js';
import type { PlainKey } from '../../views/language/translator.js';
import { type Command, type Context, fullName } from '../commands/command.js';
import { parseCustomId, type ParsedAction } from '../payloads/custom-id.js';
import type { AutocompleteInput, CommandInput, ComponentInput, Request } from './request.js';

export interface Route {
  /** This command's `access` and `defers` apply. It is absent for a fixed reply, such as a refusal. */
  readonly command?: Command;
  /** True if `run` is sure to read the player's language before it writes a reply. */
  readonly readsPlayer?: boolean | undefined;
  readonly run: (context: Context) => Reply | Promise<Reply>;
}

function refuseWith(key: PlainKey): Route {
  return { run: ({ t }) => privately(t(key)) };
}

async function suggest(
  command: Command,
  { option, typed }: AutocompleteInput,
  context: Context,
): Promise<Reply> {
  const shape = command.options[option]?.shape;
  const suggestions = shape?.type === 'text' ? await shape.suggest?.(typed, context) : [];
  return { kind: 'suggestions', suggestions: suggestions ?? [] };
}

/** The command's handler for this use of a component, if it has one. */
function findHandler(
  command: Command,
  action: ParsedAction,
  input: ComponentInput,
): Route['run'] | undefined {
  if (!Object.hasOwn(command[`${input.kind}s`] ?? {}, action.name)) return undefined;
  const [name, argument] = [action.name as ActionName, action.argument];
  switch (input.kind) {
    case 'button': {
      const handler = command.buttons?.[name];
      return handler && ((context) => handler(context, argument));
    }
    case 'form': {
      const handler = command.forms?.[name];
      return handler && ((context) => handler(context, argument, input.fields));
    }
    case 'menu': {
      const handler = command.menus?.[name];
      return handler && ((context) => handler(context, argument, input.values));
    }
  }
}

function routeComponent(commands: readonly Command[], request: Request & ComponentInput): Route {
  const action = parseCustomId(request.customId);
  if (!action) return refuseWith('notices.unknown-button');
  if (action.ownerId && action.ownerId !== request.actor.userId)
    return refuseWith('notices.not-your-button');
  if (action.name === 'cancel') return { run: ({ t }) => inPlace(t('notices.canceled')) };

  for (const command of commands) {
    const run = findHandler(command, action, request);
    if (run) return { command, readsPlayer: command.readsPlayer, run };
  }
  return refuseWith('notices.unknown-button');
}

function acceptsOptions({ options }: Command, given: CommandInput['options']): boolean {
  return Object.entries(options).every(
    ([name, { schema }]) => schema.safeParse(given[name]).success,
  );
}

export function findRoute(commands: readonly Command[], request: Request): Route {
  if (!('name' in request)) return routeComponent(commands, request);
  const command = commands.find((each) => fullName(each) === request.name);
  if (!command) return refuseWith('notices.unknown-command');
  if (request.kind === 'autocomplete')
    return { command, run: (context) => suggest(command, request, context) };
  const readsPlayer = command.readsPlayer && acceptsOptions(command, request.options);
  return { command, readsPlayer, run: (context) => command.run(context, request.options) };
}
