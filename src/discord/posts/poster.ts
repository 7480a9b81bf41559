// Sends the scoreboards, co-op boards and recaps that are due, to Discord or to the console.
import { setTimeout } from 'node:timers/promises';
import type { Logger } from 'pino';
import type { App } from '../../app/core/app.js';
import {
  claimPost,
  deliver,
  type Delivery,
  type Outcome,
  type PostContent,
} from '../../app/posts/outbox.js';
import { MINUTE, SECOND } from '../../engine/time/calendar.js';
import { coopBoardMessage, scoreboardMessage } from '../../views/posts/live-post.js';
import type { Message } from '../../views/common/message.js';
import { recapMessage } from '../../views/posts/recap.js';
import { createTranslator, type Translator } from '../../views/language/translator.js';
import { attachPicture } from '../payloads/attach-picture.js';

/** Discord's channels, or the console. A method rejects if it may be worth trying again. */
export interface Channels {
  /** Two calls with the same nonce, within a few minutes, create only one message. */
  create(channelId: string, message: Message, nonce: string): Promise<Outcome>;
  edit(channelId: string, messageId: string, message: Message): Promise<Outcome>;
  remove(channelId: string, messageId: string): Promise<void>;
  /** Finds the id of a message that was sent after `since`, and whose buttons carry `tag`. */
  search(channelId: string, tag: string, since: number): Promise<string | undefined>;
}

/** Discord allows 50 requests a second in all. The rest are for searches and deletions. */
const POSTS_PER_SECOND = 40;
const SPACING = SECOND / POSTS_PER_SECOND;
/** A timer can fire this many milliseconds early, which must not make a post count as too soon. */
const TIMER_SLACK = 3;
const MAX_IN_PROGRESS = 40;
const IDLE_WAIT = SECOND / 4;
const KINDS = ['live', 'recap'] as const;

function renderPost(t: Translator, content: PostContent): Message {
  switch (content.kind) {
    case 'scoreboard':
      return scoreboardMessage(t, content);
    case 'coop-board':
      return coopBoardMessage(t, content);
    case 'recap':
      return recapMessage(t, content);
  }
}

function tagButtons(message: Message, tag: string): Message {
  const buttons = message.buttons?.map((button) => ({
    ...button,
    action: { ...button.action, tag },
  }));
  return { ...message, buttons };
}

/** If Discord may have refused only the picture, this sends the message again as text. */
async function sendWithTextFallback(
  message: Message,
  send: (message: Message) => Promise<Outcome>,
): Promise<Outcome> {
  const outcome = await send(message);
  if (!('mayBeTheFile' in outcome && outcome.mayBeTheFile && message.inText)) return outcome;
  const second = await send(message.inText);
  return second.kind === 'sent' ? { ...second, pictureRefused: true } : second;
}

export class Poster {
  private turn = 0;

  constructor(
    private readonly app: App,
    private readonly channels: Channels,
    private readonly log: Logger,
    /** A post has no single reader, so every post is written by this one translator. */
    private readonly t = createTranslator(),
  ) {}

  /** Sends every post that is due now, one after another. */
  async flush(): Promise<void> {
    for (let next = await this.claim(0); typeof next === 'object'; next = await this.claim(0))
      await this.send(next);
  }

  /** Keeps sending, at an even pace, until it is stopped. It never rejects. */
  async run(stop: AbortSignal): Promise<void> {
    const inProgress = new Set<Promise<void>>();
    // A database that is down would otherwise fill the log, several lines a second.
    let loggedAt = 0;
    const logFault = (error: unknown): undefined => {
      if (Date.now() - loggedAt < MINUTE) return;
      loggedAt = Date.now();
      this.log.error({ err: error }, 'Posting failed');
    };
    while (!stop.aborted) {
      const pause = setTimeout(SPACING);
      const next =
        inProgress.size < MAX_IN_PROGRESS
          ? await this.claim(SPACING - TIMER_SLACK).catch(logFault)
          : undefined;
      if (typeof next === 'object') {
        const sending = this.send(next)
          .catch(logFault)
          .finally(() => inProgress.delete(sending));
        inProgress.add(sending);
      }
      await (next ? pause : setTimeout(IDLE_WAIT));
    }
    await Promise.all(inProgress);
  }

  /** Live posts and recaps take turns, so that a rush of recaps does not freeze the boards. */
  private async claim(spacing: number): Promise<Delivery | 'too-soon' | undefined> {
    for (let idle = 0; idle < KINDS.length;) {
      const claimed = await claimPost(
        this.app,
        KINDS[this.turn++ % KINDS.length] ?? 'live',
        spacing,
      );
      if (typeof claimed === 'object' || claimed === 'too-soon') return claimed;
      idle = claimed ? 0 : idle + 1;
    }
    return undefined;
  }

  private send(delivery: Delivery): Promise<void> {
    const { channelId } = delivery.post;
    return deliver(this.app, delivery, async () => {
      try {
        const outcome = await this.attempt(delivery);
        if (outcome.kind !== 'sent')
          this.log.info({ channelId, ...outcome }, 'Discord did not take a post');
        return outcome;
      } catch (error) {
        this.log.warn({ channelId, err: error }, 'A post will be tried again');
        return { kind: 'failed' };
      }
    });
  }

  private async attempt({ post, content, mayAttach }: Delivery): Promise<Outcome> {
    const { channelId, messageId, oldMessageId, triedAt } = post;
    const tag = `${post.id}-${post.edition}`;
    const inText = tagButtons(renderPost(this.t, content), tag);
    const message = mayAttach ? attachPicture(inText, this.log) : inText;
    if (messageId)
      return sendWithTextFallback(message, (each) =>
        this.channels.edit(channelId, messageId, each),
      );

    if (oldMessageId) await this.channels.remove(channelId, oldMessageId);
    // An earlier try may have arrived. Discord soon forgets its nonce, so the channel is searched.
    const arrived =
      triedAt === null ? undefined : await this.channels.search(channelId, tag, triedAt);
    return arrived
      ? { kind: 'sent', messageId: arrived }
      : sendWithTextFallback(message, (each) => this.channels.create(channelId, each, tag));
  }
}
