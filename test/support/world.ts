// The handler harness: the real router and commands on in-memory SQLite, with a clock to set.
import { pino } from 'pino';
import { expect } from 'vitest';
import * as workers from '../../bin/runtime/worker-tasks.js';
import { COMMANDS } from '../../commands/index.js';
import { Alarm } from '../../src/app/core/alarm.js';
import type { App } from '../../src/app/core/app.js';
import { ReviewQueue } from '../../src/app/core/review-queue.js';
import { EDIT_INTERVAL } from '../../src/app/puzzles/timed/schedule-posts.js';
import type { DiscordRoles } from '../../src/app/roles/discord-roles.js';
import { fullName } from '../../src/discord/commands/command.js';
import { jobWorker, type JobWorker } from '../../src/discord/jobs/handlers.js';
import { Poster } from '../../src/discord/posts/poster.js';
import { OFFLINE } from '../../src/discord/routing/platform.js';
import { Router } from '../../src/discord/routing/router.js';
import { ENGLISH_SOUNDS, toStoredText } from '../../src/engine/language/sounds.js';
import { createTranslator } from '../../src/views/language/translator.js';
import { Translators } from '../../src/views/language/translators.js';
import type { EnglishSounds } from '../../src/words/builtin/english-sounds.js';
import { english } from '../../src/words/builtin/english.js';
import { languageWords } from '../../src/words/builtin/languages.js';
import { FakeChannels } from './channels.js';
import { emptyDatabase, storeAt, type TestDatabase } from './database.js';
import { FakeDirectMessages } from './direct-messages.js';
import { type Place, Player } from './player.js';
import { seededRandom } from './words.js';

/** A Monday, at noon. */
export const START = Date.parse('2027-01-04T12:00Z');
const GENERAL: Omit<Place, 'displayName'> = {
  channelId: 'general',
  parentId: null,
  guildId: 'club',
  locale: 'en-GB',
  managesServer: false,
  roleIds: [],
  botLacks: [],
  botMayPost: true,
  // Tests read boards as text, unless they are about pictures.
  botMayAttach: false,
  botMayPingAnyRole: false,
  lastMessageId: null,
};
/** These are as long as real ids, so that every message is checked against Discord's limits with them. */
const COMMAND_IDS = new Map(COMMANDS.map((command) => [fullName(command), '1'.repeat(19)]));
const MAX_POSTING_STEPS = 200;
/** Six real words that are not the answer. */
export const MISSES = ['crane', 'moist', 'bulky', 'fudge', 'whelp', 'vixen'];

/** Different words that no dictionary has, three letters longer than the prefix. */
export function madeUp(count: number, prefix = 'zz') {
  const letter = (digit: string) => 'abcdefghij'[digit];
  return Array.from(
    { length: count },
    (_, n) => prefix + String(n).padStart(3, '0').replace(/\d/g, letter),
  );
}

interface WorldOptions {
  /** In place of the built-in answers. By default every day's word is THOSE. */
  answers?: string[];
  /** In place of the answers of `english-sounds`, at the lengths that these words have. */
  soundAnswers?: string[];
  /** In place of the answers of the other languages' lists, at the lengths that these words have. */
  foreignAnswers?: string[];
  /** For a test that opens the database again. */
  database?: TestDatabase;
  random?: App['random'];
  roles?: DiscordRoles;
}

function soundsWithAnswers(words: string[]): EnglishSounds {
  const answers = (length: number) => {
    const given = words
      .map((word) => english.sounds.pronounce(word)[0])
      .filter(({ letters }) => !length || letters.length === length)
      .map((word) => toStoredText(word, ENGLISH_SOUNDS));
    return given.length > 0 ? given : english.sounds.answers(length);
  };
  return { ...english.sounds, answers };
}

export function languagesWithAnswers(given: string[]): App['languageWords'] {
  return (tag) => {
    const words = languageWords(tag);
    if (!words) return undefined;
    const answers = (length: number) => {
      const fitting = given.filter((word) => !length || word.length === length);
      return fitting.length > 0 ? fitting : words.answers(length);
    };
    return { ...words, answers };
  };
}

export class World {
  now = START;
  readonly app: App;
  readonly t = createTranslator(GENERAL.locale, COMMAND_IDS);
  readonly router: Router;
  readonly channels = new FakeChannels();
  readonly directMessages = new FakeDirectMessages();
  /** Attached files, by address. One that is deleted here can no longer be downloaded. */
  readonly uploads = new Map<string, Buffer>();
  readonly platform = {
    ...OFFLINE,
    reopen: (address: string) => ({
      address,
      read: async () => this.uploads.get(address) ?? { kind: 'upload-failed' },
    }),
  };
  readonly doJob: JobWorker;
  private readonly poster: Poster;
  private postingSteps = 0;
  /** What the router has logged as a fault. */
  readonly faults: string[] = [];

  static async create(options: WorldOptions = {}) {
    return new World(await storeAt(options.database ?? (await emptyDatabase())), options);
  }

  private constructor(store: App['store'], options: WorldOptions) {
    const { answers = ['those'], soundAnswers = [] } = options;
    const ofLength = (length: number) =>
      answers.filter((word) => !length || word.length === length);
    const pool = (length: number) =>
      ofLength(length).length > 0 ? ofLength(length) : english.answers(length);
    this.app = {
      store,
      english: { ...english, answers: pool, sounds: soundsWithAnswers(soundAnswers) },
      languageWords: languagesWithAnswers(options.foreignAnswers ?? []),
      workers: { ...workers },
      reviewQueue: new ReviewQueue(),
      postAlarm: new Alarm(() => this.now),
      clock: () => this.now,
      random: options.random ?? seededRandom(),
    };
    if (options.roles) this.platform.roles = options.roles;
    const log = pino({ level: 'error' }, { write: (line) => this.faults.push(line) });
    this.router = new Router(COMMANDS, this.app, log, {
      platform: this.platform,
      commandIds: () => COMMAND_IDS,
    });
    this.doJob = jobWorker({
      directMessages: this.directMessages,
      commandIds: COMMAND_IDS,
      roles: this.platform.roles,
      app: this.app,
      log,
    });
    // A poster that never comes to rest must fail the test, not hang it.
    const transaction: App['store']['transaction'] = (work, short) =>
      ++this.postingSteps > MAX_POSTING_STEPS
        ? Promise.reject(new Error('The poster does not come to rest'))
        : store.transaction(work, short);
    this.poster = new Poster(
      { ...this.app, store: { ...store, transaction } },
      this.channels,
      this.doJob,
      log,
      new Translators(() => COMMAND_IDS),
    );
  }

  player(name: string, place: Partial<Place> = {}) {
    return new Player(this, name, {
      ...GENERAL,
      displayName: name[0].toUpperCase() + name.slice(1),
      ...place,
    });
  }

  wait(milliseconds: number) {
    this.now += milliseconds;
  }

  /** Moves the clock on, sends what is then due, and gives the channel's public messages. */
  async posts(after = EDIT_INTERVAL) {
    this.wait(after);
    this.postingSteps = 0;
    await this.poster.flush();
    expect(this.channels.problems).toEqual([]);
    return this.channels.messages;
  }

  setClock(instant: string) {
    this.now = Date.parse(instant);
  }
}

/** A world with two players and an admin in one channel. */
export async function game(options?: WorldOptions) {
  const world = await World.create(options);
  const admin = world.player('admin', { managesServer: true });
  return { world, admin, ann: world.player('ann'), bob: world.player('bob') };
}
