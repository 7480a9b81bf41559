import {
  type APIInteraction,
  type APIInteractionResponse,
  type APIMessage,
  RESTJSONErrorCodes as Code,
  MessageFlags,
  InteractionResponseType as ResponseType,
  REST,
  type RESTPostAPIInteractionCallbackWithResponseResult,
  Routes,
} from 'discord.js';
import type { Logger } from 'pino';
import { plain } from '../../views/common/card.js';
import type { Message, MessageReply, Reply } from '../../views/common/message.js';
import { joinLines } from '../../views/common/text.js';
import { createTranslator, type Translator } from '../../views/language/translator.js';
import { encodeForm } from '../payloads/encode-form.js';
import {
  encodeEdit,
  encodeFiles,
  encodeMessage,
  encodeSuggestions,
  hasCardFlag,
  hasPrivateFlag,
} from '../payloads/encode.js';
import { fitToEdit, logRefusedCard, simplerMessage } from '../payloads/fallbacks.js';
import { type EncodedFile, withFiles } from '../payloads/multipart.js';
import { hasCode, isRefusal, mayBeTheCard, mayBeTheFile } from '../payloads/refusals.js';
import {
  type Deferral,
  ignoreIfAnswered,
  ReplyNotPublic,
  type Responder,
  Unanswerable,
} from '../routing/request.js';
import type { TrackedDeadline } from './deadlines.js';

const PRIVATE = { flags: MessageFlags.Ephemeral };
const EXPIRED = [Code.UnknownInteraction, Code.UnknownWebhook, Code.InvalidWebhookToken];
const ACKNOWLEDGED = Code.InteractionHasAlreadyBeenAcknowledged;

/** The message that Discord created, or undefined if its response did not include one. */
export type SentMessage = APIMessage | undefined;

export function isPublicMessage(body: APIInteractionResponse): boolean {
  return body.type === ResponseType.ChannelMessageWithSource && !hasPrivateFlag(body.data.flags);
}

/** True if the message itself was refused, as by AutoMod. After a 408 it may have arrived all the same. */
function isBlocked(error: unknown): boolean {
  return isRefusal(error) && error.status !== 408 && !hasCode(error, ACKNOWLEDGED, ...EXPIRED);
}

function rethrowForRouter(error: unknown): never {
  const answered = hasCode(error, ACKNOWLEDGED);
  throw answered || hasCode(error, ...EXPIRED) ? new Unanswerable(answered) : error;
}

function withoutFiles(t: Translator, message: Message): Message {
  const content = joinLines(t('notices.file-refused'), message.content);
  return plain({ ...message, files: [], content });
}

/** Replies with the interaction's own token, which needs no permission in the channel. */
export class RestResponder implements Responder {
  private translator: Translator | undefined;
  private deferred: Deferral | undefined;
  /** True once a reply has been sent. Any later reply must be a follow-up. */
  private responded = false;
  /** True if a second reply will come, which Discord takes only once it has the first. */
  protected expectsFollowUp = false;

  constructor(
    private readonly rest: REST,
    private readonly interaction: Pick<APIInteraction, 'id' | 'token' | 'application_id'> & {
      readonly message?: Pick<APIMessage, 'flags'>;
    },
    private readonly log: Logger,
    readonly deadline?: TrackedDeadline,
  ) {}

  private get t(): Translator {
    return (this.translator ??= createTranslator());
  }

  useTranslator(t: Translator): void {
    this.translator = t;
  }

  async defer(expected: Deferral): Promise<void> {
    this.deferred = expected;
    await this.respond(
      expected === 'update'
        ? { type: ResponseType.DeferredMessageUpdate }
        : { type: ResponseType.DeferredChannelMessageWithSource, data: PRIVATE },
    ).catch(rethrowForRouter);
  }

  async send(reply: Reply): Promise<void> {
    const { followUp, clickedMessage } = 'message' in reply ? reply : ({} as Partial<MessageReply>);
    this.expectsFollowUp = followUp !== undefined;
    // Deferring as an update lets a click's token edit its message, even where the bot cannot post.
    if (clickedMessage && !this.deferred) await this.defer('update').catch(ignoreIfAnswered);

    const sending = 'message' in reply ? this.sendWithFallbacks(reply) : this.sendAsIs(reply);
    try {
      await (reply.kind === 'public' ? this.confirmPublic(sending) : sending);
    } catch (error) {
      this.responded ||= hasCode(error, ACKNOWLEDGED);
      rethrowForRouter(error);
    }
    this.responded = true;
    // This reply has filled the deferral's placeholder, so a later one must not overwrite it.
    if (reply.kind === this.deferred) this.deferred = undefined;
    // The user has their reply, so a refusal of this edit is no failure.
    if (clickedMessage && this.deferred === 'update')
      await this.sendByWebhook('update', clickedMessage).catch(() => undefined);
  }

  /** Sends ever simpler forms of the message, for as long as Discord refuses a picture or a card. */
  private async sendWithFallbacks({ kind, message: asked }: MessageReply): Promise<SentMessage> {
    const editsCard = kind === 'update' && hasCardFlag(this.interaction.message?.flags);
    // A card of text cannot show an attached file, so a plain reply with one goes as a new message.
    if (editsCard && !asked.card && asked.files?.length)
      return this.sendWithFallbacks({ kind: 'private', message: asked });

    const message = fitToEdit(asked, editsCard);
    try {
      return await this.sendAsIs({ kind, message });
    } catch (error) {
      if (message.files?.length && mayBeTheFile(error)) {
        const simpler = simplerMessage(message, 'file', editsCard) ?? withoutFiles(this.t, message);
        return this.sendWithFallbacks({ kind, message: simpler });
      }
      if (!message.card || !mayBeTheCard(error)) throw error;
      logRefusedCard(this.log, String(error));
      const simpler = simplerMessage(message, 'card', editsCard);
      return this.sendWithFallbacks(
        simpler ? { kind, message: simpler } : { kind: 'private', message: plain(message) },
      );
    }
  }

  /** Rejects with `ReplyNotPublic` if Discord refused the message, or showed it only to the user. */
  private async confirmPublic(sending: Promise<SentMessage>): Promise<void> {
    const sent = await sending.catch(async (error: unknown) => {
      if (isBlocked(error)) throw new ReplyNotPublic('blocked', { cause: error });
      // After a 5xx or a time-out, only Discord knows what became of the first response.
      const wasFirst = !this.deferred && !this.responded && !hasCode(error, ...EXPIRED);
      const original = wasFirst ? await this.fetchOriginal() : undefined;
      if (!original || (hasCode(error, ACKNOWLEDGED) && !hasPrivateFlag(original.flags)))
        throw error;
      return original;
    });
    this.responded = true;
    if (hasPrivateFlag(sent?.flags)) throw new ReplyNotPublic('private');
  }

  /**
   * Each webhook request gets its own client. The shared client would keep a queue for every token,
   * and count these requests against the bot's global rate limit, from which they are exempt.
   */
  private createWebhookClient(retries = this.rest.options.retries): REST {
    return new REST({
      ...this.rest.options,
      retries,
      hashSweepInterval: 0,
      handlerSweepInterval: 0,
    });
  }

  private fetchOriginal(): Promise<SentMessage> {
    const { application_id: id, token } = this.interaction;
    const fetching = this.createWebhookClient().get(Routes.webhookMessage(id, token), {
      auth: false,
    });
    return (fetching as Promise<APIMessage>).catch(() => undefined);
  }

  /** Sends the interaction's first response. It returns the created message only if that is public. */
  protected async respond(
    body: APIInteractionResponse,
    files: EncodedFile[] = [],
  ): Promise<SentMessage> {
    const { id, token } = this.interaction;
    const query = new URLSearchParams(isPublicMessage(body) ? { with_response: 'true' } : {});
    const request = { query, auth: false, ...withFiles(body, files) };
    const post = (): Promise<unknown> =>
      this.rest.post(Routes.interactionCallback(id, token), request);
    const result = await (this.deadline?.track(post) ?? post());
    return (result as Partial<RESTPostAPIInteractionCallbackWithResponseResult> | undefined)
      ?.resource?.message;
  }

  private sendAsIs(reply: Reply): Promise<SentMessage> {
    if (reply.kind === 'form')
      return this.respond({ type: ResponseType.Modal, data: encodeForm(reply.form) });
    if (reply.kind === 'suggestions') {
      const data = { choices: encodeSuggestions(reply.suggestions) };
      return this.respond({ type: ResponseType.ApplicationCommandAutocompleteResult, data });
    }
    if (this.deferred || this.responded) return this.sendByWebhook(reply.kind, reply.message);

    const { kind, message } = reply;
    const files = encodeFiles(message);
    if (kind === 'update')
      return this.respond({ type: ResponseType.UpdateMessage, data: encodeEdit(message) }, files);
    const data = encodeMessage(message, kind === 'private');
    return this.respond({ type: ResponseType.ChannelMessageWithSource, data }, files);
  }

  /** After the first response: fills a deferral of this kind, or else sends a follow-up. */
  private async sendByWebhook(kind: Deferral | 'public', message: Message): Promise<SentMessage> {
    const { application_id: id, token } = this.interaction;
    const files = encodeFiles(message);
    if (kind === this.deferred) {
      const request = { auth: false, ...withFiles(encodeEdit(message), files) };
      await this.createWebhookClient().patch(Routes.webhookMessage(id, token), request);
      return undefined;
    }
    // The first follow-up would replace the private placeholder and stay private, so fill that first.
    if (this.deferred === 'private')
      await this.sendByWebhook('private', { content: this.t('notices.posted') });
    // A follow-up is not retried: it takes no nonce, so a retry could post it twice.
    return (await this.createWebhookClient(0)
      .post(Routes.webhook(id, token), {
        auth: false,
        ...withFiles(encodeMessage(message, kind === 'private'), files),
      })
      .catch(async (error: unknown) => {
        if (this.deferred === 'private' && !isBlocked(error))
          await this.sendByWebhook('private', { content: this.t('notices.maybe-posted') });
        throw error;
      })) as APIMessage;
  }
}
