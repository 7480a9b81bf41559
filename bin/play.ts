import { createInterface } from 'node:readline';
import { pino } from 'pino';
import { COMMANDS } from '../commands/index.js';
import { Router } from '../src/discord/router.js';
import { IN_MEMORY } from '../src/storage/sqlite.js';
import { GameConsole } from './console/game-console.js';
import { openApp } from './wire.js';

export interface PlayOptions {
  readonly database?: string;
}

function wantsColor(): boolean {
  const forced = process.env.FORCE_COLOR;
  return forced ? forced !== '0' : process.stdout.isTTY && process.stdout.hasColors();
}

export async function play({ database = IN_MEMORY }: PlayOptions): Promise<void> {
  const app = await openApp(database, '--database');
  const router = new Router(COMMANDS, app, pino({ base: null }, process.stderr));
  const game = new GameConsole({ app, router, color: wantsColor(), print: console.log });
  await game.welcome();

  const typed = process.stdin.isTTY;
  const input = createInterface({ input: process.stdin, ...(typed && { output: process.stdout }) });
  const prompt = (): void => {
    if (!typed) return;
    input.setPrompt(game.prompt);
    input.prompt();
  };
  input.on('SIGCONT', prompt);
  prompt();
  for await (const line of input) {
    if (!typed) console.log(game.prompt + line);
    if ((await game.enter(line.trim())) === 'quit') break;
    prompt();
  }
  if (typed) console.log();
  input.close();
  await app.store.close();
}
