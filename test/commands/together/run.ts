// One seeded run of the bot. Each method takes a step, and then checks all that must always hold.
import { expect } from 'vitest';
import { Housekeeper } from '../../../src/app/upkeep/housekeeping.js';
import { makeCustomId } from '../../../src/discord/payloads/custom-id.js';
import { encodeForm } from '../../../src/discord/payloads/encode-form.js';
import { encodeSuggestions } from '../../../src/discord/payloads/encode.js';
import type { Input } from '../../../src/discord/routing/request.js';
import { SECOND } from '../../../src/engine/time/calendar.js';
import type { Reply } from '../../../src/views/common/message.js';
import { choicesProblems, modalProblems } from '../../support/discord/validation/limits.js';
import { read, type Seen } from '../../support/player.js';
import { seededRandom } from '../../support/words.js';
import { World } from '../../support/world.js';
import { readableDatabase, type Tables } from './database.js';
import { remains, staleLocks } from './erasure.js';
import { noteReached } from './reached.js';
import { allText, type Delivery, leaks } from './secrets.js';
import { actorIn, PEOPLE, type Person, serverRoles } from './server.js';
import { wrongSums } from './totals.js';
import { BUILT_IN, OWN_LISTS, secretsIn } from './words.js';

/** A message that can still be clicked. A public one has no viewer. */
export interface Shown {
  readonly seen: Partial<Seen>;
  readonly place: string;
  readonly viewer?: Person;
}

/** Checks a reply against Discord's limits, and gives each message in it. */
function messagesIn(reply: Reply): Partial<Seen>[] {
  if (reply.kind === 'suggestions') {
    expect(choicesProblems(encodeSuggestions(reply.suggestions))).toEqual([]);
    return [{ kind: reply.kind, raw: allText(reply.suggestions) }];
  }
  if (reply.kind === 'form') {
    expect(modalProblems(encodeForm(reply.form))).toEqual([]);
    return [{ kind: reply.kind, raw: allText(reply.form), ids: [makeCustomId(reply.form.action)] }];
  }
  const { message, kind, clickedMessage } = reply;
  return [
    ...[message, message.inText].flatMap((each) => (each ? read(each, kind) : [])),
    ...(clickedMessage ? [read(clickedMessage, 'public')] : []),
  ];
}

/** The name of a command, or the action of a button, menu or form. */
const nameOf = (input: Input) => ('name' in input ? input.name : input.customId.split(/[:#]/)[1]);

/** The lists' words that a reply may name, without saying which of them is an answer now. */
function listWordsFor(input: Input, person: Person): string[] {
  const isAboutList = /^(wordlist |import-)/.test(nameOf(input));
  if (isAboutList && person.managesServer) return Object.values(OWN_LISTS).flat();
  return nameOf(input).endsWith('review') ? OWN_LISTS.large : [];
}

export class Run {
  world: World;
  tables: Tables;
  readonly random: (bound: number) => number;
  readonly steps: string[] = [];
  readonly reached = new Set<string>();
  readonly shown: Shown[] = [];
  /** Those who have deleted their data, and have not used Wordz since. */
  readonly absent = new Set<Person>();
  /** Who chose each word or clue. None is chosen by two people. */
  readonly chosenBy = new Map<string, Person>();
  private readonly setters = new Map<string, string>();
  private readonly editsSeen = new Map<string, number>();
  private readonly roles = serverRoles();
  private storage: Awaited<ReturnType<typeof readableDatabase>>;
  private housekeeper: Housekeeper;
  private tidiedAt = 0;

  constructor(seed: number) {
    // Seeds that are close together would otherwise start with much the same numbers.
    this.random = seededRandom(Math.imul(seed, 0x9e3779b1));
  }

  pick<T>(items: readonly T[]): T {
    return items[this.random(items.length)];
  }

  oneIn(count: number) {
    return this.random(count) === 0;
  }

  get present() {
    return PEOPLE.filter((person) => !this.absent.has(person));
  }

  get admins() {
    return this.present.filter(({ managesServer }) => managesServer);
  }

  /** Starts the bot, or starts it again. Only the database and what is in Discord last. */
  async start() {
    const old = this.world;
    this.steps.push('The bot starts');
    this.storage ??= await readableDatabase();
    // On PostgreSQL a transaction may run twice, so the bot must not draw from the steps' numbers.
    const random = seededRandom(this.random(2 ** 32));
    const { database } = this.storage;
    await old?.app.store.close();
    this.world = await World.create({ ...BUILT_IN, database, random, roles: this.roles });
    this.housekeeper = new Housekeeper(this.world.app);
    if (old) {
      const { messages, requests } = old.channels;
      Object.assign(this.world.channels, { messages, requests });
      Object.assign(this.world, { now: old.now, uploads: old.uploads });
      this.reached.add('restart');
    }
    await this.check([]);
  }

  async send(person: Person, place: string, input: Input) {
    const { world } = this;
    world.wait(this.random(20) * SECOND);
    const asked = JSON.stringify({ ...input, kind: undefined, onPrivateMessage: undefined });
    this.steps.push(`${person.displayName} in ${place}: ${input.kind} ${asked}`);
    const actor = { interactionId: String(this.steps.length), ...actorIn(place, person) };
    const replies: Reply[] = [];
    await world.router.handle(
      { ...input, actor },
      { defer: async () => {}, send: async (reply) => void replies.push(reply) },
    );
    expect(replies).not.toEqual([]);

    const isOwnDeletion = input.kind === 'button' && input.customId.includes(person.userId);
    if (isOwnDeletion && nameOf(input) === 'delete-data') this.absent.add(person);
    else this.absent.delete(person);
    const chosen = [...this.chosenBy].flatMap(([word, by]) => (by === person ? word : []));
    const known = [...chosen, ...secretsIn(asked), ...listWordsFor(input, person)];
    const messages = replies.flatMap(messagesIn);
    await this.check(
      messages.map((seen) => {
        const isPublic = seen.kind === 'public';
        if (seen.buttons?.length || seen.menus?.length)
          this.shown.push({ seen, place, viewer: isPublic ? undefined : person });
        return isPublic ? { seen, viewerId: undefined } : { seen, viewerId: person.userId, known };
      }),
    );
    return messages[0];
  }

  command(person: Person, place: string, name: string, options: Record<string, unknown> = {}) {
    return this.send(person, place, { kind: 'command', name, options });
  }

  /** Moves the clock on, and then sends the posts and does the timed jobs that are due. */
  async wait(milliseconds: number) {
    const { world } = this;
    this.steps.push(`The clock moves to ${new Date(world.now + milliseconds).toISOString()}`);
    const posts = (await world.posts(milliseconds)).filter(
      ({ id, edits }) => this.editsSeen.get(id) !== edits,
    );
    for (const post of posts) {
      this.editsSeen.set(post.id, post.edits);
      this.shown.push({ seen: { ...post }, place: post.channelId });
    }
    const dms = world.directMessages.sent.splice(0);
    for (const seen of dms) {
      const viewer = PEOPLE.find(({ userId }) => userId === seen.to);
      this.shown.push({ seen, place: 'dm', viewer });
      this.reached.add('reminder');
    }
    await this.check([
      ...posts.map((seen) => ({ seen, viewerId: undefined })),
      ...dms.map((seen) => ({ seen, viewerId: seen.to })),
    ]);
    for (const { userId, displayName } of this.absent) {
      expect(allText(posts)).not.toContain(displayName);
      expect(allText([posts, dms])).not.toContain(userId);
    }
  }

  async tidy() {
    this.steps.push('Housekeeping runs if it is due');
    await this.housekeeper.runIfDue();
    this.tidiedAt = this.world.now;
    await this.check([]);
  }

  private async check(deliveries: Delivery[]) {
    const { now, faults } = this.world;
    const tables = await this.storage.readTables();
    this.tables = tables;
    for (const { id, answer, isChosen } of tables.puzzles)
      this.setters.set(id, isChosen && this.chosenBy.get(answer.split('/')[0])?.userId);
    const problems = [
      ...faults,
      ...deliveries.flatMap((delivery) => leaks(tables, now, delivery)),
      ...staleLocks(tables, this.tidiedAt),
      ...wrongSums(tables, this.setters),
      ...[...this.absent].flatMap((person) => remains(tables, this.tidiedAt, person)),
    ];
    if (problems.length > 0) throw new Error(problems.join('\n'));
    noteReached(this.reached, tables, deliveries);
  }
}
