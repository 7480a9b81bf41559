// The real handlers on a database file, with no Discord and a clock to set.
import { randomUUID } from 'node:crypto';
import { pino } from 'pino';
import { openApp } from '../../../bin/runtime/wire.js';
import { COMMANDS } from '../../../commands/index.js';
import type { Actor } from '../../../src/app/core/app.js';
import { Router } from '../../../src/discord/routing/router.js';

export type Who = Pick<Actor, 'userId' | 'channelId' | 'guildId'>;

export interface DirectBot {
  /** Runs a command, and fails unless the reply holds what is `expected`. */
  run(who: Who, name: string, options: Record<string, unknown>, expected: RegExp): Promise<string>;
  close(): Promise<void>;
}

export async function directBot(database: string, clock: () => number): Promise<DirectBot> {
  const app = await openApp(database, 'the database', clock);
  const router = new Router(COMMANDS, app, pino());
  return {
    async run(who, name, options, expected) {
      const actor: Actor = {
        ...who,
        interactionId: randomUUID(),
        displayName: who.userId,
        parentId: null,
        locale: 'en',
        managesServer: true,
        roleIds: [],
        botLacks: [],
        botMayPost: true,
        botMayAttach: false,
        botMayPingAnyRole: false,
        lastMessageId: null,
      };
      let content = '';
      await router.handle(
        { kind: 'command', name, options, actor },
        {
          defer: () => Promise.resolve(),
          send: (reply) =>
            Promise.resolve(void (content = 'message' in reply ? reply.message.content : '')),
        },
      );
      if (!expected.test(content)) throw new Error(`/${name} said: ${content}`);
      return content;
    },
    close: () => app.store.close(),
  };
}
