// Finds the handler for a request.
import { type ActionName, inPlace, privately, type Reply } from '../../views/common/message.js';
import type { PlainKey } from '../../views/language/translator.js';
import { type Command, type Context, fullName } from '../commands/command.js';
import { parseCustomId } from '../payloads/custom-id.js';
import type { AutocompleteInput, ComponentInput, Request } from './request.js';

export interface Route {
  /** This command's `access` and `defers` apply. It is absent for a fixed reply, such as a refusal. */
  readonly command?: Command;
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

function routeComponent(commands: readonly Command[], request: Request & ComponentInput): Route {
  const action = parseCustomId(request.customId);
  if (!action) return refuseWith('notices.unknown-button');
  if (action.ownerId && action.ownerId !== request.actor.userId)
    return refuseWith('notices.not-your-button');
  if (action.name === 'cancel') return { run: ({ t }) => inPlace(t('notices.canceled')) };

  const kind = `${request.kind}s` as const;
  const command = commands.find((each) => Object.hasOwn(each[kind] ?? {}, action.name));
  const handler = command?.[kind]?.[action.name as ActionName];
  if (!command || !handler) return refuseWith('notices.unknown-button');
  const text = 'text' in request ? request.text : '';
  return { command, run: (context) => handler(context, action.argument, text) };
}

export function findRoute(commands: readonly Command[], request: Request): Route {
  if (!('name' in request)) return routeComponent(commands, request);
  const command = commands.find((each) => fullName(each) === request.name);
  if (!command) return refuseWith('notices.unknown-command');
  if (request.kind === 'autocomplete')
    return { command, run: (context) => suggest(command, request, context) };
  return { command, run: (context) => command.run(context, request.options) };
}
