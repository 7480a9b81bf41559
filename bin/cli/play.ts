import { createInterface } from 'node:readline';
import { IN_MEMORY } from '../../src/storage/sqlite/connection.js';
import { SkippingClock } from '../console/clock.js';
import { GameConsole } from '../console/game-console.js';
import { askedLocale, systemLocale } from '../console/language.js';
import { createLog } from '../runtime/log.js';
import { openApp } from '../runtime/wire.js';

export interface PlayOptions {
  readonly database?: string;
  readonly language?: string;
}

function wantsColor(): boolean {
  const forced = process.env.FORCE_COLOR;
  return forced ? forced !== '0' : process.stdout.isTTY && process.stdout.hasColors();
}

export async function play({ database = IN_MEMORY, language }: PlayOptions): Promise<void> {
  const locale = language === undefined ? systemLocale(process.env) : askedLocale(language);
  const clock = new SkippingClock();
  const app = await openApp(database, '--database', clock.now);
  const log = await createLog('info', process.stderr);
  const game = new GameConsole(app, clock, log, { color: wantsColor(), locale });
  await game.welcome();

  const isTerminal = process.stdin.isTTY;
  const input = createInterface({
    input: process.stdin,
    ...(isTerminal && { output: process.stdout }),
  });
  const prompt = (): void => {
    if (!isTerminal) return;
    input.setPrompt(game.prompt);
    input.prompt();
  };
  input.on('SIGCONT', prompt);
  prompt();
  for await (const line of input) {
    if (!isTerminal) console.log(game.prompt + line);
    if ((await game.enter(line.trim())) === 'quit') break;
    prompt();
  }
  if (isTerminal) console.log();
  input.close();
  await app.store.close();
}
