// Sends the posts that are due, through whatever stands for the channels.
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
import { illustrate } from '../payloads/illustrate.js';

/** Discord's channels, or the console. A method rejects if it may be worth trying again. */
export interface Channels {
  /** Sending one nonce twice within a few minutes makes one message. */
  create(channelId: string, message: Message, nonce: string): Promise<Outcome>;
  edit(channelId: string, messageId: string, message: Message): Promise<Outcome>;
  remove(channelId: string, messageId: string): Promise<void>;
  /** The id of a message, sent since then, whose buttons carry this tag. */
  search(channelId: string, tag: string, since: number): Promise<string | undefined>;
}

/** Discord allows 50 requests a second in all. The rest are for searches and deletions. */
const POSTS_A_SECOND = 40;
const SPACING = SECOND / POSTS_A_SECOND;
const TIMER_SLACK = 3;
const MAX_IN_HAND = 40;
const IDLE_WAIT = SECOND / 4;
const KINDS = ['live', 'recap'] as const;

function messageOf(t: Translator, content: PostContent): Message {
  switch (content.kind) {
    case 'scoreboard':
      return scoreboardMessage(t, content);
    case 'coop-board':
      return coopBoardMessage(t, content);
    case 'recap':
      return recapMessage(t, content);
  }
}

function tagged(message: Message, tag: string): Message {
  const buttons = message.buttons?.map((button) => ({
    ...button,
    action: { ...button.action, tag },
  }));
  return { ...message, buttons };
}

/** A refusal may be of the picture alone. */
async function orInText(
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

  /** Sends, one after another, all that is due now. */
  async flush(): Promise<void> {
    for (let next = await this.claim(0); typeof next === 'object'; next = await this.claim(0))
      await this.send(next);
  }

  /** Keeps sending, at an even pace, until it is stopped. It never rejects. */
  async run(stop: AbortSignal): Promise<void> {
    const inHand = new Set<Promise<void>>();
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
        inHand.size < MAX_IN_HAND
          ? await this.claim(SPACING - TIMER_SLACK).catch(logFault)
          : undefined;
      if (typeof next === 'object') {
        const sending = this.send(next)
          .catch(logFault)
          .finally(() => inHand.delete(sending));
        inHand.add(sending);
      }
      await (next ? pause : setTimeout(IDLE_WAIT));
    }
    await Promise.all(inHand);
  }

  /** The kinds take turns, so that a rush of recaps does not freeze the boards. */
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
    const inText = tagged(messageOf(this.t, content), tag);
    const message = mayAttach ? illustrate(inText, this.log) : inText;
    if (messageId)
      return orInText(message, (each) => this.channels.edit(channelId, messageId, each));

    if (oldMessageId) await this.channels.remove(channelId, oldMessageId);
    // Discord soon forgets a nonce, so after a crash the channel itself is the only record.
    const arrived =
      triedAt === null ? undefined : await this.channels.search(channelId, tag, triedAt);
    return arrived
      ? { kind: 'sent', messageId: arrived }
      : orInText(message, (each) => this.channels.create(channelId, each, tag));
  }
}
