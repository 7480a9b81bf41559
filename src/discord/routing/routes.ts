// Which handler a request is for.
import { type ActionName, inPlace, privately, type Reply } from '../../views/common/message.js';
import type { PlainKey } from '../../views/language/translator.js';
import { type Command, type Context, fullName } from '../commands/command.js';
import { parseCustomId } from '../payloads/custom-id.js';
import type { Click, Request, Typing } from './request.js';

export interface Route {
  /** Whose rules the handler is under. Absent where the router answers for itself. */
  readonly command?: Command;
  readonly run: (context: Context) => Reply | Promise<Reply>;
}

function refusal(key: PlainKey): Route {
  return { run: ({ t }) => privately(t(key)) };
}

async function suggest(
  command: Command,
  { option, typed }: Typing,
  context: Context,
): Promise<Reply> {
  const shape = command.options[option]?.shape;
  const suggestions = shape?.type === 'text' ? await shape.suggest?.(typed, context) : [];
  return { kind: 'suggestions', suggestions: suggestions ?? [] };
}

function routeClick(commands: readonly Command[], request: Request & Click): Route {
  const action = parseCustomId(request.customId);
  if (!action) return refusal('notices.unknown-button');
  if (action.ownerId && action.ownerId !== request.actor.userId)
    return refusal('notices.not-your-button');
  if (action.name === 'cancel') return { run: ({ t }) => inPlace(t('notices.canceled')) };

  const kind = `${request.kind}s` as const;
  const command = commands.find((each) => Object.hasOwn(each[kind] ?? {}, action.name));
  const handler = command?.[kind]?.[action.name as ActionName];
  if (!command || !handler) return refusal('notices.unknown-button');
  const text = 'text' in request ? request.text : '';
  return { command, run: (context) => handler(context, action.argument, text) };
}

export function findRoute(commands: readonly Command[], request: Request): Route {
  if (!('name' in request)) return routeClick(commands, request);
  const command = commands.find((each) => fullName(each) === request.name);
  if (!command) return refusal('notices.unknown-command');
  if (request.kind === 'typing')
    return { command, run: (context) => suggest(command, request, context) };
  return { command, run: (context) => command.run(context, request.options) };
}
