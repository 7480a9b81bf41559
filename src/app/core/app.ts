// What every use case is given, and how it runs a transaction.
import type { Random } from '../../engine/rules/draw.js';
import type { SoundHint } from '../../engine/rules/hints.js';
import { HOUR } from '../../engine/time/calendar.js';
import type { Lookup, LookupRequest } from '../../sound/lookup.js';
import type { BuiltInWords } from '../../words/builtin/dictionaries.js';
import type { EditJob, EditOutcome } from '../../words/edit/edit.js';
import type { exportList } from '../../words/edit/export-list.js';
import type { Review, ReviewJob } from '../../words/review/review-game.js';
import type { Alarm } from './alarm.js';
import type { Repositories, ShortWork, Store } from './store.js';
import type { ReviewQueue } from './review-queue.js';

/** Work that is too slow for the thread that answers players, and so runs in a worker. */
export interface Workers {
  readonly editList: (job: EditJob) => Promise<EditOutcome>;
  readonly exportList: typeof exportList;
  readonly reviewGame: (job: ReviewJob) => Promise<Review>;
  readonly lookUpSounds: (request: LookupRequest) => Promise<Lookup>;
  readonly findSoundHint: (answer: string) => Promise<SoundHint | undefined>;
}

/** All that the use cases need from outside. */
export interface App extends BuiltInWords {
  readonly store: Store;
  readonly workers: Workers;
  readonly reviewQueue: ReviewQueue;
  /** Wakes this process's poster. */
  readonly postAlarm: Alarm;
  readonly clock: () => number;
  readonly random: Random;
}

/** The permissions that the bot may need for its posts, by the names of Discord's flags. */
export type BotPermission =
  | 'ViewChannel'
  | 'SendMessages'
  | 'SendMessagesInThreads'
  | 'AttachFiles'
  | 'ReadMessageHistory'
  | 'Connect';

/** Who is acting, and where. */
export interface Actor {
  readonly interactionId: string;
  readonly userId: string;
  /** The nickname in this server, else the user's own display name, else their username. */
  readonly displayName: string;
  readonly channelId: string;
  /** The channel that holds this one, if it is a thread or a forum post. */
  readonly parentId: string | null;
  readonly guildId: string | null;
  /** True in the user's DM with the bot, where nobody else can play. */
  readonly inBotDm?: boolean;
  /** The locale of the user's Discord. The router applies any language that they have chosen. */
  readonly locale: string;
  readonly managesServer: boolean;
  readonly roleIds: readonly string[];
  /** The permissions that the bot needs for posts here, and lacks. */
  readonly botLacks: readonly BotPermission[];
  readonly botMayPost: boolean;
  readonly botMayAttach: boolean;
  readonly botMayPingAnyRole: boolean;
  /** The newest message in the channel. */
  readonly lastMessageId: string | null;
  /** Throws if the interaction can no longer be answered, so that it changes nothing. */
  readonly throwIfExpired?: (() => void) | undefined;
  /** Work that has seen whether a notice waits for this user says so, which saves looking again. */
  readonly onNoticeChecked?: ((isWaiting: boolean) => void) | undefined;
  /** Work that has read or changed this user's choice of language says so, and replies follow it. */
  readonly onLanguageRead?: ((language: string | null) => void) | undefined;
}

/** An actor whom `checkAccess` has let use an admin command, which is always in a server. */
export interface Admin extends Actor {
  readonly guildId: string;
}

/** What a use case has inside one transaction. `now` is read once, at its start. */
export interface Transaction extends Repositories, BuiltInWords, Pick<App, 'random'> {
  readonly now: number;
  /** Has this process's poster look for due posts at this time, once the transaction is saved. */
  readonly wakePosterAt: (time: number) => void;
}

/** Thrown for an interaction that Discord has delivered twice. The first delivery was answered. */
export class AlreadyHandled extends Error {}

/** How long an interaction's id is remembered. Discord replays events for minutes at most. */
const REPLAY_WINDOW = HOUR;

type Work<T> = (tx: Transaction) => Promise<T>;

export async function transaction<T>(app: App, work: Work<T>, short?: ShortWork): Promise<T> {
  const { store, english, languageWords, random, clock } = app;
  let wakeAt = Infinity;
  const wakePosterAt = (time: number): void => {
    wakeAt = Math.min(wakeAt, time);
  };
  const result = await store.transaction(
    // The spread comes last because, on Node 20, adding a field after one makes a new hidden class.
    (repositories) =>
      work({ english, languageWords, random, now: clock(), wakePosterAt, ...repositories }),
    short,
  );
  app.postAlarm.ringBy(wakeAt);
  return result;
}

/** A transaction for work on a few rows. On PostgreSQL it takes fewer round trips: see `ShortWork`. */
export function shortTransaction<T>(app: App, work: Work<T>): Promise<T> {
  return transaction(app, work, {});
}

function claimingInteraction<T>(actor: Actor, work: Work<T>): Work<T> {
  return async (tx) => {
    actor.throwIfExpired?.();
    const key = `interaction:${actor.interactionId}`;
    if (!(await tx.claims.take(key, tx.now, tx.now + REPLAY_WINDOW))) throw new AlreadyHandled();
    return work(tx);
  };
}

/** A transaction that runs at most once for an interaction, however often that is delivered. */
export function idempotentTransaction<T>(app: App, actor: Actor, work: Work<T>): Promise<T> {
  return transaction(app, claimingInteraction(actor, work));
}

/** Reads what any reply depends on: the actor's choice of language, and whether a notice waits. */
export async function readPlayer(tx: Transaction, actor: Actor): Promise<void> {
  const [preferences, notice] = await Promise.all([
    tx.players.preferences(actor.userId),
    tx.notices.find(actor.userId),
  ]);
  actor.onLanguageRead?.(preferences?.language ?? null);
  actor.onNoticeChecked?.(notice !== undefined);
}

/** An idempotent transaction that is short, and is about the actor's own game where they are. */
export function gameTransaction<T>(app: App, actor: Actor, work: Work<T>): Promise<T> {
  const withPlayer: Work<T> = async (tx) => {
    // On PostgreSQL these rows come with the game's, so they cost no round trip here.
    await readPlayer(tx, actor);
    return work(tx);
  };
  return transaction(app, claimingInteraction(actor, withPlayer), { player: actor });
}

/** Makes a unique id without asking the database. Ids sort by time, so new rows lie together. */
export function newId({ now, random }: Pick<Transaction, 'now' | 'random'>): string {
  const digits = (value: number): string => value.toString(36).padStart(9, '0');
  return digits(now) + digits(random(36 ** 9));
}

/** Runs `work`, and meanwhile calls `renew` often enough to keep a lease of `lease` ms. */
export async function whileRenewing<T>(
  app: App,
  lease: number,
  renew: (tx: Transaction) => Promise<unknown>,
  work: () => Promise<T>,
): Promise<T> {
  let renewed: Promise<unknown> | undefined;
  const renewal = setInterval(() => {
    // A failed renewal is ignored: if the database is down, the work fails too, and reports it.
    renewed = shortTransaction(app, renew).catch(() => undefined);
  }, lease / 4);
  try {
    return await work();
  } finally {
    clearInterval(renewal);
    await renewed;
  }
}
