import type { Logger } from 'pino';
import { checkAccess } from '../app/admin/access.js';
import { AlreadyHandled, type App } from '../app/app.js';
import { type ActionName, inPlace, privately, type Reply } from '../views/message.js';
import * as notices from '../views/notices.js';
import { type Command, type Context, fullName } from './command.js';
import { parseCustomId } from './custom-id.js';
import { illustrate } from './illustrate.js';
import type { Click, Request, Responder, Typing } from './request.js';

/** A handler, ready to run, and the command whose rules it is under. */
interface Route {
  readonly command: Command;
  readonly run: (context: Context) => Reply | Promise<Reply>;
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

/** Discord takes only some kinds of reply to each kind of request. */
function fitted(reply: Reply, request: Request): Reply {
  if (request.kind === 'typing') {
    return reply.kind === 'suggestions' ? reply : { kind: 'suggestions', suggestions: [] };
  }
  const mayUpdate = request.kind !== 'command' && request.onPrivateMessage;
  return reply.kind === 'update' && !mayUpdate ? privately(reply.message) : reply;
}

export class Router {
  constructor(
    private readonly commands: readonly Command[],
    private readonly app: App,
    private readonly log: Logger,
  ) {}

  /** The one error boundary. It rejects only if the reply cannot be sent. */
  async handle(request: Request, responder: Responder): Promise<void> {
    let reply: Reply;
    try {
      reply = await this.answer(request, responder);
    } catch (error) {
      if (error instanceof AlreadyHandled) return;
      const source = 'name' in request ? request.name : request.customId;
      this.log.error({ err: error, source }, 'A handler failed');
      reply = privately(notices.APOLOGY);
    }
    if ('message' in reply && request.actor.botMayAttach) {
      reply = { ...reply, message: illustrate(reply.message, this.log) };
    }
    await responder.send(fitted(reply, request));
  }

  private async answer(request: Request, responder: Responder): Promise<Reply> {
    const { app, commands } = this;
    const { actor } = request;
    const route = 'name' in request ? this.routeCommand(request) : this.routeClick(request);
    if ('kind' in route) return route;

    const { access, slow } = route.command;
    const denied = access && (await checkAccess(app, actor, access));
    if (denied) return privately(notices.denial(denied));
    if (slow && request.kind !== 'typing') await responder.defer();
    return route.run({ app, actor, commands });
  }

  private routeCommand(request: Exclude<Request, Click>): Route | Reply {
    const command = this.commands.find((each) => fullName(each) === request.name);
    if (!command) return privately(notices.UNKNOWN_COMMAND);
    if (request.kind === 'typing') {
      return { command, run: (context) => suggest(command, request, context) };
    }
    return { command, run: (context) => command.run(context, request.options) };
  }

  private routeClick(request: Request & Click): Route | Reply {
    const action = parseCustomId(request.customId);
    if (!action) return privately(notices.UNKNOWN_ACTION);
    if (action.ownerId && action.ownerId !== request.actor.userId) {
      return privately(notices.NOT_YOURS);
    }
    if (action.name === 'cancel') return inPlace(notices.CANCELLED);

    const kind = request.kind === 'form' ? 'forms' : 'buttons';
    const command = this.commands.find((each) => Object.hasOwn(each[kind] ?? {}, action.name));
    const handler = command?.[kind]?.[action.name as ActionName];
    if (!command || !handler) return privately(notices.UNKNOWN_ACTION);
    const text = request.kind === 'form' ? request.text : '';
    return { command, run: (context) => handler(context, action.argument, text) };
  }
}
