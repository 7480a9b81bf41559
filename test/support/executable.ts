// Runs the built `wordz` executable, as a user would.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { LoopbackDiscord } from './discord/index.js';
import { scratchFolder } from './folder.js';

const EXECUTABLE = fileURLToPath(new URL('../../dist/bin/wordz.js', import.meta.url));
/** Where nothing listens. No test may fall back on Discord's own address. */
const NOWHERE = 'http://127.0.0.1:1';

interface Launch {
  env?: Record<string, string>;
  cwd?: string;
  input?: string;
}

export function launch(args: string[], { env, cwd = scratchFolder(), input = '' }: Launch = {}) {
  const child = spawn(process.execPath, [EXECUTABLE, ...args], {
    cwd,
    env: { DISCORD_API_URL: NOWHERE, DISCORD_CDN_URL: NOWHERE, LC_ALL: 'C', ...env },
  });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  child.stdin.end(input);
  const ended = once(child, 'close').then(([status]) => ({ status, ...output }));
  const stop = (signal: NodeJS.Signals = 'SIGKILL') => (child.kill(signal), ended);
  onTestFinished(async () => void (await stop()));
  return { output, ended, stop, pid: child.pid!, stopReading: () => child.stdout.destroy() };
}

export function wordz(args: string[], options?: Launch) {
  return launch(args, options).ended;
}

/** A loopback Discord with one server, and a way to start the bot on it, again and again. */
export async function hostedBot() {
  const discord = await LoopbackDiscord.start({ timeoutMs: 60_000 });
  onTestFinished(() => discord.close());
  const cwd = scratchFolder();
  const guild = discord.addGuild();
  const env = {
    DISCORD_TOKEN: discord.token,
    DISCORD_API_URL: discord.apiUrl,
    DISCORD_CDN_URL: discord.cdnUrl,
  };
  const start = async (settings: Record<string, string> = {}) => {
    const bot = launch([], { cwd, env: { ...env, ...settings } });
    await discord.until(() => bot.output.stdout.includes('Wordz is running'));
    return bot;
  };
  return { discord, guild, channel: guild.addChannel(), cwd, env, start };
}
