import { randomUUID } from 'node:crypto';
import type { Logger } from 'pino';
import { COMMANDS } from '../../commands/index.js';
import type { Actor, App } from '../../src/app/core/app.js';
import { ownLanguageListName } from '../../src/app/lists/own-language.js';
import { EDIT_INTERVAL } from '../../src/app/puzzles/timed/schedule-posts.js';
import { runHousekeeping } from '../../src/app/upkeep/housekeeping.js';
import { makeCustomId } from '../../src/discord/payloads/custom-id.js';
import { jobWorker } from '../../src/discord/jobs/handlers.js';
import { Poster } from '../../src/discord/posts/poster.js';
import { OFFLINE } from '../../src/discord/routing/platform.js';
import type { Input } from '../../src/discord/routing/request.js';
import { Router } from '../../src/discord/routing/router.js';
import { searchKey } from '../../src/engine/language/search-key.js';
import { HOUR } from '../../src/engine/time/calendar.js';
import type { Reply } from '../../src/views/common/message.js';
import { createTranslator } from '../../src/views/language/translator.js';
import { parseDuration, type SkippingClock } from './clock.js';
import { InputError, parseCommandLine } from './command-line.js';
import { uploadAtPath } from './files.js';
import { helpText } from './help.js';
import { menuInput } from './menus.js';
import { Names } from './names.js';
import { OpenForm } from './open-form.js';
import { consoleRoles, TOP_ROLE_ID } from './roles.js';
import type { Screen } from './screen.js';
import { type ShownButton, Transcript } from './transcript.js';

/** A label matches whatever its case, accents and apostrophes, as a keyboard may lack some. */
function labelKey(label: string): string {
  return searchKey(label).replaceAll('’', "'");
}

/** Stands in for one channel of one server, with any number of players at one keyboard. */
export class GameConsole {
  private readonly names = new Names();
  private readonly admins = new Set<string>();
  private readonly transcript: Transcript;
  private readonly router: Router;
  private readonly poster: Poster;
  private player = 'you';
  private form: OpenForm | undefined;

  constructor(
    private readonly app: App,
    private readonly clock: SkippingClock,
    log: Logger,
    private readonly display: Pick<Screen, 'color' | 'locale'>,
  ) {
    this.transcript = new Transcript(() => ({
      ...display,
      now: clock.now(),
      getName: this.names.getName,
    }));
    const roles = consoleRoles(app, this.names);
    this.router = new Router(COMMANDS, app, log, {
      platform: { ...OFFLINE, roles, reopen: uploadAtPath },
    });
    const doJob = jobWorker({
      directMessages: this.transcript.directMessages,
      roles,
      app,
      log,
    });
    this.poster = new Poster(app, this.transcript.channels, doJob, log);
  }

  private get isAdmin(): boolean {
    return this.admins.has(this.player);
  }

  get prompt(): string {
    return `${this.player}${this.isAdmin ? ' (admin)' : ''}> `;
  }

  async welcome(): Promise<void> {
    const t = createTranslator(this.display.locale);
    console.log(`${t('console.welcome', { help: ':help' })}\n`);
    const list = await ownLanguageListName(this.app, this.actor);
    if (list) this.transcript.show({ content: t('help.own-language', { list }) }, this.player);
    await this.enter('/wordz play');
  }

  async enter(line: string): Promise<'quit' | undefined> {
    if (/^:(q|quit|exit)$/i.test(line)) return 'quit';
    const { form } = this;
    this.form = undefined;
    try {
      if (line.startsWith(':')) await this.runConsoleCommand(line.slice(1));
      else if (line.startsWith('/')) await this.runSlashCommand(line);
      else if (form?.fill(line)) await this.continueForm(form);
      else if (line) await this.send({ kind: 'command', name: 'guess', options: { word: line } });
      if (/^(help|quit|exit)$/i.test(line)) console.log(`That was a guess. Did you mean :${line}?`);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      console.log(error.message);
    }
    return undefined;
  }

  private async runSlashCommand(line: string): Promise<void> {
    const { command, input } = parseCommandLine(line, COMMANDS, this.names);
    await this.send(input);
    if (command.access && !this.isAdmin) console.log('In the console, type :admin first.\n');
  }

  private async runConsoleCommand(line: string): Promise<void> {
    const [name = '', ...words] = line.split(/\s+/);
    const argument = words.join(' ');
    switch (name.toLowerCase()) {
      case 'press':
        return this.press(argument);
      case 'choose':
        return this.send(menuInput(this.transcript.menusFor(this.player), argument));
      case 'wait':
        return this.wait(argument);
      case 'as':
        if (!argument) throw new InputError('Say who, as in :as bob');
        this.player = argument;
        return;
      case 'admin':
        if (!this.admins.delete(this.player)) this.admins.add(this.player);
        return;
      case 'help':
        console.log(helpText(COMMANDS, this.isAdmin));
        return;
      default:
        throw new InputError('The console does not know that. Type :help for what it does.');
    }
  }

  private async press(typed: string): Promise<void> {
    const visible = this.transcript.buttonsFor(this.player);
    const labelled = (label: string): ShownButton[] =>
      visible.filter((each) => labelKey(each.label) === labelKey(label));
    const [, label = '', back] = /^(.+) (\d+)$/.exec(typed) ?? [];
    const button = labelled(typed).at(-1) ?? labelled(label).at(-Number(back));
    if (!button) {
      const labels = [...new Set(visible.map((each) => each.label))].join(', ');
      throw new InputError(`No such button. You have seen: ${labels || 'none yet'}.`);
    }
    const customId = makeCustomId(button.action);
    await this.send({ kind: 'button', customId, onPrivateMessage: button.seenBy !== null });
  }

  private async continueForm(form: OpenForm): Promise<void> {
    if (!form.question) return this.send(form.input);
    this.ask(form);
  }

  private ask(form: OpenForm): void {
    this.form = form;
    console.log(form.question);
  }

  /** Moves the clock an hour at a time, so that each reset on the way gets its recap. */
  private async wait(text: string): Promise<void> {
    const duration = parseDuration(text);
    if (duration === undefined) throw new InputError('Say how long, as in :wait 10m or :wait 1d');
    for (let left = duration; left > 0; left -= HOUR) await this.advanceClock(Math.min(left, HOUR));
    await runHousekeeping(this.app);
    console.log(`It is now ${new Date(this.clock.now()).toUTCString()}.\n`);
  }

  private advanceClock(duration: number): Promise<void> {
    this.clock.skip(duration);
    return this.poster.flush();
  }

  private get actor(): Actor {
    return {
      interactionId: randomUUID(),
      userId: this.names.getId(this.player),
      displayName: this.player,
      channelId: this.names.getId('console'),
      parentId: null,
      guildId: this.names.getId('server'),
      locale: this.display.locale,
      managesServer: this.isAdmin,
      roleIds: this.isAdmin ? [TOP_ROLE_ID] : [],
      botLacks: [],
      botMayPost: true,
      botMayAttach: false,
      botMayPingAnyRole: false,
      lastMessageId: this.transcript.lastMessageId,
    };
  }

  private async send(input: Input): Promise<void> {
    const send = (reply: Reply): Promise<void> => {
      this.showReply(reply);
      return Promise.resolve();
    };
    await this.router.handle(
      { ...input, actor: this.actor },
      { send, defer: () => Promise.resolve() },
    );
    // Edits of the live post are spaced out. Skipping that gap shows this line's edit at once.
    await this.advanceClock(EDIT_INTERVAL);
  }

  private showReply(reply: Reply): void {
    if (reply.kind === 'form') {
      this.ask(new OpenForm(reply.form));
    } else if (reply.kind === 'public') {
      this.transcript.showToAll(reply.message, randomUUID());
    } else if (reply.kind !== 'suggestions') {
      if (reply.clickedMessage) this.transcript.showEdit(reply.clickedMessage);
      this.transcript.show(reply.message, this.player);
    }
  }
}
