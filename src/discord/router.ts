import type { Logger } from 'pino';
import { AlreadyHandled, type App } from '../app/app.js';
import { type ActionName, privately, type Reply } from '../views/message.js';
import * as notices from '../views/notices.js';
import { type Command, type Context, fullName } from './command.js';
import { parseCustomId } from './custom-id.js';
import type { Request, Responder } from './request.js';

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
      reply = await this.route(request);
    } catch (error) {
      if (error instanceof AlreadyHandled) return;
      const source = request.kind === 'command' ? request.name : request.customId;
      this.log.error({ err: error, source }, 'A handler failed');
      reply = privately(notices.APOLOGY);
    }
    const mayUpdate = request.kind !== 'command' && request.onPrivateMessage;
    await responder.send(reply.kind === 'update' && !mayUpdate ? privately(reply.message) : reply);
  }

  private async route(request: Request): Promise<Reply> {
    const context: Context = { app: this.app, actor: request.actor, commands: this.commands };
    if (request.kind === 'command') {
      const command = this.commands.find((each) => fullName(each) === request.name);
      return command?.run(context, request.options) ?? privately(notices.UNKNOWN_COMMAND);
    }

    const action = parseCustomId(request.customId);
    if (!action) return privately(notices.UNKNOWN_ACTION);
    if (action.ownerId && action.ownerId !== request.actor.userId) {
      return privately(notices.NOT_YOURS);
    }
    if (action.name === 'cancel')
      return { kind: 'update', message: { content: notices.CANCELLED } };

    const kind = request.kind === 'form' ? 'forms' : 'buttons';
    const command = this.commands.find((each) => Object.hasOwn(each[kind] ?? {}, action.name));
    const handler = command?.[kind]?.[action.name as ActionName];
    const text = request.kind === 'form' ? request.text : '';
    return handler?.(context, action.argument, text) ?? privately(notices.UNKNOWN_ACTION);
  }
}
