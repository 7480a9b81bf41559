// The checks that run for every reply use Node's assertions, which are much cheaper than `expect`.
import { deepEqual, equal } from 'node:assert/strict';
import { expect } from 'vitest';
import type { Actor } from '../../src/app/core/app.js';
import { makeCustomId } from '../../src/discord/payloads/custom-id.js';
import { encodeForm } from '../../src/discord/payloads/encode-form.js';
import { encodeMessage, encodeSuggestions } from '../../src/discord/payloads/encode.js';
import type { Input, Request } from '../../src/discord/routing/request.js';
import type {
  FormValues,
  Menu,
  MenuOption,
  Message,
  Reply,
} from '../../src/views/common/message.js';
import { findControls } from './discord/validation/component-schema.js';
import { noticeText } from '../../src/views/players/reminders.js';
import { choicesProblems, messageProblems, modalProblems } from './discord/validation/limits.js';
import type { World } from './world.js';

export type Place = Omit<Actor, 'interactionId' | 'userId'>;

let interactions = 0;

function customIds({ components }) {
  return findControls(components).map(({ custom_id }) => custom_id);
}

/** A message as a person reads its plain form. Making one checks that, and any card, against Discord's limits. */
export function read(message: Message, kind: string) {
  const [body, plainBody] = [
    encodeMessage(message),
    encodeMessage({ ...message, card: undefined }),
  ];
  deepEqual(messageProblems(plainBody), []);
  equal(plainBody.content, message.content);
  if (message.card) {
    deepEqual(messageProblems(body), []);
    deepEqual(customIds(body).sort(), customIds(plainBody).sort());
  }
  const text = message.content
    .replace(/\*\*|[\u2066-\u2069]/g, '')
    .replace(/<(\/[a-z -]+):\d+>/g, '`$1`');
  return {
    kind,
    text,
    raw: message.content,
    altText: message.files?.[0]?.altText,
    mentions: body.allowed_mentions,
    /** The board's rows, such as `🟩🟨⬛⬛⬛ CRANE`. */
    rows: text.split('\n').filter((line) => /^[🟩🟨⬛🟧🟦]{3}/u.test(line)),
    files: Object.fromEntries((message.files ?? []).map(({ name, data }) => [name, data])),
    buttons: (message.buttons ?? []).map(({ label }) => label),
    menu: message.menus?.[0],
    menus: message.menus ?? [],
    card: message.card,
    ids: (message.buttons ?? []).map(({ action }) => makeCustomId(action, message.tag)),
  };
}

export type Seen = ReturnType<typeof read>;

function see(reply: Reply): Seen {
  if (reply.kind !== 'form') {
    const { message, kind, followUp, clickedMessage } = reply;
    return {
      ...read(message, kind),
      ...(followUp && { followUp: read(followUp.message, 'public') }),
      ...(clickedMessage && { clickedMessage: read(clickedMessage, 'public') }),
    };
  }
  const { title, fields, action } = reply.form;
  expect(modalProblems(encodeForm(reply.form))).toEqual([]);
  const text = [title, ...fields.map(({ label }) => label)].join('\n');
  return {
    kind: 'form',
    text,
    raw: text,
    rows: [],
    files: {},
    buttons: [],
    ids: [makeCustomId(action)],
    fields: Object.fromEntries(fields.map(({ name, value = '' }) => [name, value])),
  };
}

function findOption({ menus }: Seen, label: string) {
  const all = menus.flatMap((menu) => menu.options.map((option) => ({ menu, option })));
  const found = all.find(({ option }) => option.label.startsWith(label));
  expect(found, label).toBeDefined();
  return found;
}

export class Player {
  /** The request that was made last, to deliver again. */
  last?: Request;

  constructor(
    private readonly world: World,
    readonly name: string,
    private readonly place: Place,
  ) {}

  /** The same person in another channel. */
  in(place: Partial<Place>) {
    return new Player(this.world, this.name, { ...this.place, ...place });
  }

  run(name: string, options: Record<string, unknown> = {}) {
    return this.send({ kind: 'command', name, options });
  }

  play() {
    return this.run('wordz play');
  }

  /** Guesses each word in turn, and gives the last reply. */
  async guess(...words: string[]) {
    for (const word of words.slice(0, -1)) await this.run('guess', { word });
    return this.run('guess', { word: words.at(-1) });
  }

  giveUp() {
    return this.confirm('wordz giveup');
  }

  /** Finds out the day's word, at the price of the game. */
  async learnAnswer() {
    const { text } = await this.giveUp();
    return /The word was (.+?)(?:: |\.$)/m.exec(text)![1];
  }

  /** Sets a challenge, and gives its public card. */
  async challenge(options: Record<string, unknown> = {}) {
    const { text, followUp } = await this.run('wordz challenge', options);
    expect(followUp, text).toBeDefined();
    return followUp;
  }

  setUp(options: Record<string, unknown> = {}) {
    return this.run('wordz-admin setup', options);
  }

  /** Runs a command that asks first, and confirms it. */
  async confirm(name: string, options: Record<string, unknown> = {}) {
    return this.press(await this.run(name, options), 'Confirm');
  }

  reroll() {
    return this.confirm('wordz-admin reroll');
  }

  deleteData() {
    return this.confirm('wordz privacy', { action: 'delete' });
  }

  async exportData() {
    const { files } = await this.run('wordz privacy', { action: 'export' });
    return JSON.parse(files['wordz-data.json']);
  }

  importList(name: string, content: string | Uint8Array, options: Record<string, unknown> = {}) {
    const address = `upload${interactions}`;
    this.world.uploads.set(address, Buffer.from(content));
    const file = this.world.platform.reopen(address);
    return this.run('wordlist import', { name, file, ...options });
  }

  /** Imports the words, and sets this channel to play them. */
  async playWith(words: string[], options: Record<string, unknown> = {}) {
    await this.importList('club', words.join('\n'), options);
    return this.setUp({ list: 'club' });
  }

  /** The values that autocomplete offers. */
  async type(name: string, option: string, typed: string) {
    return (await this.suggestions(name, option, typed)).map(({ value }) => value);
  }

  async suggestions(name: string, option: string, typed: string) {
    const [reply] = await this.deliver(this.request({ kind: 'autocomplete', name, option, typed }));
    const choices = encodeSuggestions(reply.suggestions);
    expect(choicesProblems(choices)).toEqual([]);
    return choices;
  }

  press(message: Seen, label: string) {
    expect(message.buttons).toContain(label);
    const customId = message.ids[message.buttons.indexOf(label)];
    return this.send({ kind: 'button', customId, onPrivateMessage: message.kind !== 'public' });
  }

  /** Chooses the option whose label starts so, in whichever of the message's menus has it. */
  choose(message: Seen, label: string) {
    const { menu, option } = findOption(message, label);
    return this.select(menu, [option]);
  }

  /** Ticks or unticks these options of a menu that takes several, and leaves the rest as shown. */
  toggle(message: Seen, ...labels: string[]) {
    const { menu } = findOption(message, labels[0]);
    const flipped = labels.map((label) => findOption(message, label).option);
    const ticked = menu.options.filter((each) => flipped.includes(each) !== !!each.selected);
    return this.select(menu, ticked);
  }

  private select({ action }: Menu, options: readonly MenuOption[]) {
    const [customId, values] = [makeCustomId(action), options.map(({ value }) => value)];
    return this.send({ kind: 'menu', customId, values, onPrivateMessage: true });
  }

  /** Presses a button that was never offered: this message's first, with another action. */
  pressForged(message: Seen, action: string) {
    const customId = message.ids[0].replace(/:[^:]+/, `:${action}`);
    return this.send({ kind: 'button', customId, onPrivateMessage: true });
  }

  /** Text alone goes in the first field. A field that is not given keeps what it opened with. */
  submit(form: Seen, typed: string | FormValues) {
    expect(form.kind).toBe('form');
    const given = typeof typed === 'string' ? { [Object.keys(form.fields)[0]]: typed } : typed;
    const fields = { ...form.fields, ...given };
    return this.send({ kind: 'form', customId: form.ids[0], fields, onPrivateMessage: true });
  }

  private request(input: Input): Request {
    const actor = { interactionId: String(++interactions), userId: this.name, ...this.place };
    return { ...input, actor };
  }

  async send(input: Input) {
    this.last = this.request(input);
    const replies = await this.deliver(this.last);
    deepEqual(this.world.faults, []);
    const notice = noticeText(this.world.t, { userId: this.name, kind: 'dms-closed' });
    const own = replies.filter(({ message }) => message?.content !== notice);
    equal(own.length, replies[0]?.followUp ? 2 : 1, 'A request has the wrong number of replies');
    return see(replies[0]);
  }

  /** Gives every reply, such as a notice after the command's own. */
  async allReplies(input: Input) {
    return (await this.deliver(this.request(input))).map(see);
  }

  async deliver(request: Request) {
    const replies: Reply[] = [];
    await this.world.router.handle(request, {
      defer: async () => {},
      send: async (reply) => void replies.push(reply),
    });
    return replies;
  }
}
