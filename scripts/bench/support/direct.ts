// Runs the real handlers on a database file, with no Discord. The caller supplies the clock.
import { randomUUID } from 'node:crypto';
import { pino } from 'pino';
import { openApp } from '../../../bin/runtime/wire.js';
import { COMMANDS } from '../../../commands/index.js';
import type { Actor } from '../../../src/app/core/app.js';
import { Router } from '../../../src/discord/routing/router.js';

export type Player = Pick<Actor, 'userId' | 'channelId' | 'guildId'>;

interface DirectBot {
  /** Runs a command, and fails unless the reply matches `expected`. */
  run(
    player: Player,
    name: string,
    options: Record<string, unknown>,
    expected: RegExp,
  ): Promise<string>;
  close(): Promise<void>;
}

export async function openDirectBot(database: string, clock: () => number): Promise<DirectBot> {
  const app = await openApp(database, 'the database', clock);
  const router = new Router(COMMANDS, app, pino());
  return {
    async run(player, name, options, expected) {
      const actor: Actor = {
        ...player,
        interactionId: randomUUID(),
        displayName: player.userId,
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
