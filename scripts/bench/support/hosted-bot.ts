// Runs the built bot, in a process of its own, against the loopback Discord.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { type Channel, LoopbackDiscord } from '../../../test/support/discord/index.js';

const EXECUTABLE = join(import.meta.dirname, '../../../dist/bin/wordz.js');
const MILLISECONDS_PER_TICK = 10;

/** The bot's memory and CPU time are read from /proc, so they need Linux. */
export interface HostedBot {
  readonly startMilliseconds: number;
  readonly cpuMilliseconds: () => number;
  readonly discord: LoopbackDiscord;
  /** Reads the resident memory: `VmRSS` for now, or `VmHWM` for the peak. */
  readonly megabytes: (figure: 'VmRSS' | 'VmHWM') => number;
}

export async function inScratchFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), 'wordz-bench-'));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

interface BotProcess extends Pick<HostedBot, 'cpuMilliseconds' | 'megabytes'> {
  readonly pid: number;
  readonly log: () => string;
  /** Resolves once the bot prints "is running". */
  readonly ready: () => Promise<void>;
  /** Ends the bot with SIGKILL. */
  readonly kill: () => Promise<unknown>;
}

function readProc(pid: number, file: string): string {
  return readFileSync(`/proc/${pid}/${file}`, 'utf8');
}

function megabytesOf(pid: number, figure: 'VmRSS' | 'VmHWM'): number {
  return Number(new RegExp(`${figure}:\\s*(\\d+)`).exec(readProc(pid, 'status'))?.[1]) / 1024;
}

/** Gives the CPU time of a process, with that of its children which have ended. */
export function cpuMillisecondsOf(pid: number): number {
  const ticks = readProc(pid, 'stat').split(' ').slice(13, 17);
  return ticks.reduce((total, each) => total + Number(each), 0) * MILLISECONDS_PER_TICK;
}

export function spawnBot(
  discord: LoopbackDiscord,
  settings: Readonly<Record<string, string>>,
  args: readonly string[] = [EXECUTABLE, 'start'],
): BotProcess {
  const { token, apiUrl, cdnUrl } = discord;
  const child = spawn(process.execPath, args, {
    cwd: tmpdir(),
    stdio: ['ignore', 'pipe', 'inherit'],
    env: { DISCORD_TOKEN: token, DISCORD_API_URL: apiUrl, DISCORD_CDN_URL: cdnUrl, ...settings },
  });
  const [exited, pid] = [once(child, 'exit'), child.pid ?? 0];
  let log = '';
  child.stdout.on('data', (chunk: Buffer) => (log += chunk.toString()));
  return {
    pid,
    log: () => log,
    megabytes: (figure) => megabytesOf(pid, figure),
    cpuMilliseconds: () => cpuMillisecondsOf(pid),
    async ready() {
      await discord.until(() => log.includes('is running') || child.exitCode !== null);
      if (child.exitCode !== null) throw new Error(`The bot exited before it was ready:\n${log}`);
    },
    kill() {
      child.kill('SIGKILL');
      return exited;
    },
  };
}

/** Starts a bot, runs `work` once it is ready, and then kills it. */
export async function withProcess<T>(
  discord: LoopbackDiscord,
  args: readonly string[],
  settings: Readonly<Record<string, string>>,
  work: (bot: HostedBot) => Promise<T>,
): Promise<T> {
  const started = performance.now();
  const bot = spawnBot(discord, settings, args);
  try {
    await bot.ready();
    return await work({ ...bot, discord, startMilliseconds: performance.now() - started });
  } finally {
    await bot.kill();
  }
}

export function withBot<T>(
  discord: LoopbackDiscord,
  database: string,
  work: (bot: HostedBot) => Promise<T>,
  settings: Readonly<Record<string, string>> = {},
): Promise<T> {
  return withProcess(discord, [EXECUTABLE, 'start'], { DATABASE_URL: database, ...settings }, work);
}

/** Gives `work` a fresh loopback Discord, and the path for a fresh database. */
export function withDiscord<T>(
  work: (discord: LoopbackDiscord, database: string) => Promise<T>,
): Promise<T> {
  return inScratchFolder(async (folder) => {
    const discord = await LoopbackDiscord.start({ timeoutMs: 300_000 });
    return work(discord, join(folder, 'wordz.db')).finally(() => discord.close());
  });
}

const PLAYERS_AT_ONCE = 20;

/** Runs twenty loops at once. Each calls `play` until that returns false. */
export async function inParallel(play: () => Promise<boolean>): Promise<void> {
  const keepPlaying = async (): Promise<void> => {
    while (await play());
  };
  await Promise.all(Array.from({ length: PLAYERS_AT_ONCE }, keepPlaying));
}

let players = 0;

/** Has one new player after another guess until `work` ends. Returns each guess's milliseconds. */
export async function timeGuessesDuring(
  discord: LoopbackDiscord,
  channel: Channel,
  work: Promise<unknown>,
): Promise<number[]> {
  const waits: number[] = [];
  const ended = work.then(() => true);
  do {
    const started = performance.now();
    const reply = await discord
      .user(`player${++players}`, channel)
      .command('guess', { word: 'aahed' });
    if (!('text' in reply && reply.text.includes('5 guesses left')))
      throw new Error('A guess failed');
    waits.push(performance.now() - started);
  } while (!(await Promise.race([ended, setTimeout(10, false)])));
  return waits;
}
