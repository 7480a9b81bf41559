import { randomUUID } from 'node:crypto';
import { COMMANDS } from '../../commands/index.js';
import type { App } from '../../src/app/app.js';
import { customIdOf } from '../../src/discord/custom-id.js';
import type { Input } from '../../src/discord/request.js';
import type { Router } from '../../src/discord/router.js';
import type { Button, Form, Message, Reply } from '../../src/views/message.js';
import { parseCommandLine, TypingError, usage } from './command-line.js';
import { saveAttachment } from './files.js';
import { Names } from './names.js';
import { render } from './screen.js';

export interface ConsoleParts {
  readonly app: App;
  readonly router: Router;
  readonly color: boolean;
  readonly print: (text: string) => void;
}

interface ShownButton extends Button {
  /** Null on a public message. */
  readonly seenBy: string | null;
}

const HELP = `A bare word is a guess. The console also takes:
  :press LABEL   press the latest button with that label
  :as NAME       become another player
  :admin         gain, or give up, the right to manage the server
  :quit          leave (or Ctrl+D)
Slash commands, as in /soundslike word:smith compare:smythe`;

/** Stands in for one channel of one server, with any number of players at one keyboard. */
export class GameConsole {
  private readonly names = new Names();
  private readonly admins = new Set<string>();
  private buttons: ShownButton[] = [];
  private player = 'you';
  private form: Form | undefined;

  constructor(private readonly parts: ConsoleParts) {}

  get prompt(): string {
    return `${this.player}${this.admins.has(this.player) ? ' (admin)' : ''}> `;
  }

  async welcome(): Promise<void> {
    this.parts.print('Wordz console. Type a word to guess it, or :help for more.\n');
    await this.enter('/wordz play');
  }

  async enter(line: string): Promise<'quit' | undefined> {
    if (/^:(q|quit|exit)$/i.test(line)) return 'quit';
    const { form } = this;
    this.form = undefined;
    try {
      if (line.startsWith(':')) await this.control(line.slice(1));
      else if (line.startsWith('/')) await this.send(parseCommandLine(line, COMMANDS, this.names));
      else if (line) await this.send(form ? submission(form, line) : guess(line));
      if (/^(help|quit|exit)$/i.test(line))
        this.parts.print(`That was a guess. Did you mean :${line}?`);
    } catch (error) {
      if (!(error instanceof TypingError)) throw error;
      this.parts.print(error.message);
    }
    return undefined;
  }

  private async control(line: string): Promise<void> {
    const [name = '', ...words] = line.split(/\s+/);
    const argument = words.join(' ');
    switch (name.toLowerCase()) {
      case 'press':
        return this.press(argument);
      case 'as':
        if (!argument) throw new TypingError('Say who, as in :as bob');
        this.player = argument;
        return;
      case 'admin':
        if (!this.admins.delete(this.player)) this.admins.add(this.player);
        return;
      case 'help':
        this.parts.print([HELP, ...COMMANDS.map((command) => `  ${usage(command)}`)].join('\n'));
        return;
      default:
        throw new TypingError('The console does not know that. Type :help for what it does.');
    }
  }

  private async press(label: string): Promise<void> {
    const visible = this.buttons.filter(({ seenBy }) => (seenBy ?? this.player) === this.player);
    const button = visible.findLast((each) => each.label.toLowerCase() === label.toLowerCase());
    if (!button) {
      const labels = [...new Set(visible.map((each) => each.label))].join(', ');
      throw new TypingError(`No such button. You have seen: ${labels || 'none yet'}.`);
    }
    const customId = customIdOf(button.action);
    await this.send({ kind: 'button', customId, onPrivateMessage: button.seenBy !== null });
  }

  private send(input: Input): Promise<void> {
    const actor = {
      interactionId: randomUUID(),
      userId: this.names.idOf(this.player),
      channelId: this.names.idOf('console'),
      parentId: null,
      guildId: this.names.idOf('server'),
      locale: 'en',
      managesServer: this.admins.has(this.player),
      roleIds: [],
      botLacks: [],
    };
    const send = (reply: Reply): Promise<void> => {
      this.receive(reply);
      return Promise.resolve();
    };
    return this.parts.router.handle({ ...input, actor }, { send, defer: () => Promise.resolve() });
  }

  private receive(reply: Reply): void {
    if (reply.kind === 'form') {
      this.form = reply.form;
      this.parts.print(`${reply.form.title}. ${reply.form.label}:`);
    } else if (reply.kind !== 'suggestions') {
      this.show(reply.message, reply.kind === 'public' ? null : this.player);
    }
  }

  private show({ content, buttons = [], files = [] }: Message, seenBy: string | null): void {
    const { app, color, print } = this.parts;
    if (seenBy === null) print('(everyone sees this)');
    print(render(content, { color, now: app.clock(), nameOf: this.names.nameOf }));
    for (const { name, text } of files) print(`Attached: ${saveAttachment(name, text)}`);
    if (buttons.length > 0) print(buttons.map(({ label }) => `[:press ${label}]`).join(' '));
    print('');
    this.buttons.push(...buttons.map((button) => ({ ...button, seenBy })));
  }
}

function guess(word: string): Input {
  return { kind: 'command', name: 'guess', options: { word } };
}

function submission(form: Form, text: string): Input {
  return { kind: 'form', customId: customIdOf(form.action), text, onPrivateMessage: true };
}
