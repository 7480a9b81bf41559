import {
  type APIInteraction,
  type APIInteractionResponse,
  DiscordAPIError,
  InteractionResponseType as ResponseType,
  MessageFlags,
  type RawFile,
  REST,
  RESTJSONErrorCodes as Code,
  Routes,
} from 'discord.js';
import type { Message, Reply } from '../views/message.js';
import { FILE_REFUSED, MAYBE_POSTED, POSTED } from '../views/notices.js';
import { lines } from '../views/text.js';
import {
  type CommandIds,
  encodeFiles,
  encodeForm,
  encodeMessage,
  encodeSuggestions,
} from './encode.js';
import { hasCode, mayBeTheFile } from './refusals.js';
import { type Deferral, type Responder, Unanswerable } from './request.js';

const PRIVATE = { flags: MessageFlags.Ephemeral };
const EXPIRED = [Code.UnknownInteraction, Code.UnknownWebhook, Code.InvalidWebhookToken];

function translated(error: unknown): never {
  const answered = hasCode(error, Code.InteractionHasAlreadyBeenAcknowledged);
  throw answered || hasCode(error, ...EXPIRED) ? new Unanswerable(answered) : error;
}

function withoutFiles(message: Message): Message {
  return message.inText ?? { ...message, files: [], content: lines(FILE_REFUSED, message.content) };
}

/** Answers through the interaction's own token, which needs no right in the channel. */
export class RestResponder implements Responder {
  private deferred: Deferral | undefined;

  constructor(
    private readonly rest: REST,
    private readonly interaction: Pick<APIInteraction, 'id' | 'token' | 'application_id'>,
    private readonly commandIds: CommandIds,
  ) {}

  async defer(expected: Deferral): Promise<void> {
    this.deferred = expected;
    await this.respond(
      expected === 'update'
        ? { type: ResponseType.DeferredMessageUpdate }
        : { type: ResponseType.DeferredChannelMessageWithSource, data: PRIVATE },
    ).catch(translated);
  }

  async send(reply: Reply): Promise<void> {
    await this.attempt(reply)
      .catch((error: unknown) => {
        if (!('message' in reply && reply.message.files?.length && mayBeTheFile(error)))
          throw error;
        return this.attempt({ ...reply, message: withoutFiles(reply.message) });
      })
      .catch(async (error: unknown) => {
        if (reply.kind !== 'public' || !(await this.arrivedDespite(error))) translated(error);
      });
  }

  /**
   * A client that goes when the reply does. The shared one would keep a queue for each token, and
   * count these requests against the bot's global limit, from which Discord exempts them.
   */
  private webhooks(retries = this.rest.options.retries): REST {
    return new REST({
      ...this.rest.options,
      retries,
      hashSweepInterval: 0,
      handlerSweepInterval: 0,
    });
  }

  /** After a 5xx or a time-out, only Discord knows whether it took the first response. */
  private async arrivedDespite(error: unknown): Promise<boolean> {
    if (error instanceof DiscordAPIError || this.deferred) return false;
    const { application_id: id, token } = this.interaction;
    return this.webhooks()
      .get(Routes.webhookMessage(id, token), { auth: false })
      .then(
        () => true,
        () => false,
      );
  }

  /** The first response, of which there is only one. */
  protected async respond(body: APIInteractionResponse, files: RawFile[] = []): Promise<void> {
    const { id, token } = this.interaction;
    await this.rest.post(Routes.interactionCallback(id, token), { body, files, auth: false });
  }

  private attempt(reply: Reply): Promise<void> {
    if (reply.kind === 'form')
      return this.respond({ type: ResponseType.Modal, data: encodeForm(reply.form) });
    if (reply.kind === 'suggestions') {
      const data = { choices: encodeSuggestions(reply.suggestions) };
      return this.respond({ type: ResponseType.ApplicationCommandAutocompleteResult, data });
    }
    if (this.deferred) return this.followUp(reply.kind, reply.message);

    const [data, files] = [
      encodeMessage(reply.message, this.commandIds),
      encodeFiles(reply.message),
    ];
    if (reply.kind === 'update')
      return this.respond({ type: ResponseType.UpdateMessage, data }, files);
    const flags = reply.kind === 'private' && PRIVATE;
    return this.respond(
      { type: ResponseType.ChannelMessageWithSource, data: { ...data, ...flags } },
      files,
    );
  }

  private async followUp(kind: Deferral | 'public', message: Message): Promise<void> {
    const { application_id: id, token } = this.interaction;
    const request = {
      body: encodeMessage(message, this.commandIds),
      files: encodeFiles(message),
      auth: false,
    };
    if (kind === this.deferred) {
      await this.webhooks().patch(Routes.webhookMessage(id, token), request);
      return;
    }
    // A private placeholder stays private, and would swallow the first follow-up.
    if (this.deferred === 'private') await this.followUp('private', { content: POSTED });
    // A follow-up takes no nonce, so sending it again could double it.
    await this.webhooks(0)
      .post(Routes.webhook(id, token), {
        ...request,
        body: { ...request.body, ...(kind === 'private' && PRIVATE) },
      })
      .catch(async (error: unknown) => {
        if (this.deferred === 'private') await this.followUp('private', { content: MAYBE_POSTED });
        throw error;
      });
  }
}
