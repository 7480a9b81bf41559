// The built bot, in a process of its own, against the loopback Discord.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { type Channel, LoopbackDiscord } from '../../test/support/discord/index.js';

export interface HostedBot {
  readonly discord: LoopbackDiscord;
  /** Resident memory, now or at its peak. Linux only. */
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

/** The bot is killed, not stopped, when the work ends. */
export async function withBot<T>(
  discord: LoopbackDiscord,
  database: string,
  work: (bot: HostedBot) => Promise<T>,
  settings: Readonly<Record<string, string>> = {},
): Promise<T> {
  const child = spawn(
    process.execPath,
    [join(import.meta.dirname, '../../dist/bin/wordz.js'), 'start'],
    {
      cwd: tmpdir(),
      stdio: ['ignore', 'pipe', 'inherit'],
      env: {
        DISCORD_TOKEN: discord.token,
        DISCORD_API_URL: discord.apiUrl,
        DISCORD_CDN_URL: discord.cdnUrl,
        DATABASE_URL: database,
        ...settings,
      },
    },
  );
  let log = '';
  child.stdout.on('data', (chunk: Buffer) => (log += chunk.toString()));
  const exited = once(child, 'exit');
  const megabytes = (figure: string): number => {
    const status = readFileSync(`/proc/${child.pid ?? 0}/status`, 'utf8');
    return Number(new RegExp(`${figure}:\\s*(\\d+)`).exec(status)?.[1]) / 1024;
  };
  try {
    await discord.until(() => log.includes('Wordz is running'));
    return await work({ discord, megabytes });
  } finally {
    child.kill('SIGKILL');
    await exited;
  }
}

/** A fresh loopback Discord, and the path for a fresh database. */
export function withDiscord<T>(
  work: (discord: LoopbackDiscord, database: string) => Promise<T>,
): Promise<T> {
  return inScratchFolder(async (folder) => {
    const discord = await LoopbackDiscord.start({ patienceMs: 300_000 });
    return work(discord, join(folder, 'wordz.db')).finally(() => discord.close());
  });
}

const PLAYERS_AT_ONCE = 20;

/** Keeps twenty of `play` going, each until it gives false. */
export async function inParallel(play: () => Promise<boolean>): Promise<void> {
  const keepPlaying = async (): Promise<void> => {
    while (await play());
  };
  await Promise.all(Array.from({ length: PLAYERS_AT_ONCE }, keepPlaying));
}

let players = 0;

/** The milliseconds that each guess took, by one new player after another, until `work` ends. */
export async function guessesDuring(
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
    if (!('content' in reply && reply.content.includes('5 guesses left')))
      throw new Error('A guess failed');
    waits.push(performance.now() - started);
  } while (!(await Promise.race([ended, setTimeout(10, false)])));
  return waits;
}
