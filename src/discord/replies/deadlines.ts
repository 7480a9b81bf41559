// Tracks the three seconds that Discord allows for a first response, and warns the host of a miss.
import { RESTJSONErrorCodes as Code, type REST, RESTEvents } from 'discord.js';
import type { Logger } from 'pino';
import { SECOND } from '../../engine/time/calendar.js';
import { hasCode } from '../payloads/refusals.js';
import { type Deadline, Unanswerable } from '../routing/request.js';
import { DiscordClock } from './discord-clock.js';
import { repeatedWarning } from './repeated-warning.js';

const TIME_TO_RESPOND = 3 * SECOND;

const EXPIRED =
  'Discord gave up on an interaction before Wordz answered (10062). The machine or its network is too slow, or has stalled or been cut off. If this keeps up, give Wordz more CPU or memory, and check that no second copy runs with this token';
const ANSWERED_ELSEWHERE =
  'An interaction had already been answered (40060). A second copy of Wordz is probably running with the same token. Stop it, or reset the token in the developer portal';

export interface TrackedDeadline extends Deadline {
  /** Sends the first response, and records whether Discord accepted it or said that it was late. */
  track<T>(respond: () => Promise<T>): Promise<T>;
}

export class Deadlines {
  private readonly discordClock = new DiscordClock();
  /** These interactions had their first response sent twice, as discord.js retries after a failure. */
  private readonly resent = new Set<string>();
  private readonly warnExpired: () => void;
  private readonly warnAnsweredElsewhere: () => void;

  constructor(
    rest: REST,
    private readonly clock: () => number,
    log: Logger,
  ) {
    this.warnExpired = repeatedWarning(log, clock, EXPIRED);
    this.warnAnsweredElsewhere = repeatedWarning(log, clock, ANSWERED_ELSEWHERE);
    rest.on(RESTEvents.Response, ({ path, retries }, { headers }) => {
      this.discordClock.recordDateHeader(headers.get('date'), clock());
      const id = retries > 0 && /^\/interactions\/(\d+)/.exec(path)?.[1];
      if (id) this.resent.add(id);
    });
  }

  /** Call this as soon as the interaction arrives. */
  start(id: string): TrackedDeadline {
    const receivedAt = this.clock();
    const seemsPassed = this.discordClock.recordArrival(id, receivedAt) > TIME_TO_RESPOND;
    let respondedAt: number | undefined;
    let status: 'accepted' | 'expired' | undefined;
    return {
      seemsPassed,

      throwIfPassed: () => {
        const missed = !status && (respondedAt ?? this.clock()) - receivedAt > TIME_TO_RESPOND;
        if (missed) this.warnExpired();
        if (missed || status === 'expired') throw new Unanswerable(false);
      },

      track: async (respond) => {
        respondedAt ??= this.clock();
        try {
          const result = await respond();
          status = 'accepted';
          this.discordClock.recordAccepted(id, receivedAt);
          return result;
        } catch (error) {
          if (hasCode(error, Code.UnknownInteraction)) {
            status = 'expired';
            this.warnExpired();
          }
          // After a replay or a retry, the earlier response may have come from this very process.
          const mayBeOurs = seemsPassed || this.resent.has(id);
          if (!mayBeOurs && hasCode(error, Code.InteractionHasAlreadyBeenAcknowledged))
            this.warnAnsweredElsewhere();
          throw error;
        } finally {
          this.resent.delete(id);
        }
      },
    };
  }
}
