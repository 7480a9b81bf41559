// Runs the built executable, with the real discord.js client, against the loopback Discord.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { GatewayIntentBits } from 'discord.js';
import { describe, expect, it } from 'vitest';
import { asMessage } from '../../support/discord/index.js';
import { hostedBot, wordz } from '../../support/executable.js';
import { ON_WINDOWS } from '../../support/platform.js';

/** Reads the words on a board from its picture's alt text. */
const rowsOf = (reply) => asMessage(reply).files[0].description!.match(/[A-Z]{5}(?=:)/g) ?? [];
const answerIn = (reply) => /The word was \*\*(\w+)/.exec(asMessage(reply).text)![1];

describe('wordz start', () => {
  it('plays a whole game, and loses nothing to a kill in the middle of it', async () => {
    const { discord, channel, start } = await hostedBot();
    const [ann, bob] = [discord.user('ann', channel), discord.user('bob', channel)];
    const bot = await start();
    const answer = answerIn(await bob.click(await bob.command('wordz giveup'), 'Confirm'));
    const board = await ann.command('guess', { word: 'aahed' });
    expect(asMessage(board).ephemeral).toBe(true);

    await bot.stop('SIGKILL');
    await start();
    const won = await ann.submit(await ann.click(board, 'Guess'), answer);
    expect(won).toMatchObject({ kind: 'update', id: asMessage(board).id });
    expect(rowsOf(won)).toEqual(['AAHED', answer]);
    expect(won.files).toMatchObject([{ filename: 'board.png' }]);

    await ann.click(won, 'Share');
    expect(channel.messages).toMatchObject([
      { text: expect.stringContaining('2/6'), allowedMentions: { parse: [] } },
    ]);
    expect(discord.refusals).toEqual([]);
  });

  it('plays in threads, DMs, and wherever a user has installed the app', async () => {
    const { discord, channel, start } = await hostedBot();
    await start();
    await discord.user('ann', channel).command('guess', { word: 'aahed' });
    const guessIn = async (place) =>
      rowsOf(await discord.user('ann', place).command('guess', { word: 'abaci' })).length;
    expect(await guessIn(channel.addThread())).toBe(2);
    expect(await guessIn(discord.addDm())).toBe(1);
    expect(await guessIn(discord.addDm('group'))).toBe(1);
    expect(await guessIn(discord.addGuild({ botJoined: false }).addChannel())).toBe(1);
  });

  it('answers an event that is delivered twice once, and takes six of nine guesses', async () => {
    const { discord, channel, start } = await hostedBot();
    await start();
    const ann = discord.user('ann', channel);
    const plurals = 'boots hoots loots roots cakes lakes rakes takes'.split(' ');
    await ann.command('guess', { word: 'aahed' });
    discord.redeliver();
    await Promise.all(plurals.map((word) => ann.command('guess', { word })));
    expect(rowsOf(await ann.command('wordz play'))).toHaveLength(6);
    expect(discord.refusals).toEqual([]);
  });

  it('prints an invite link, uses no privileged intent, and stops when asked', async () => {
    const { discord, start } = await hostedBot();
    const { status, stdout } = await (await start()).stop('SIGTERM');
    expect(status).toBe(ON_WINDOWS ? null : 0);
    expect(stdout).toContain(`oauth2/authorize?client_id=${discord.applicationId}`);
    expect(stdout).not.toContain(discord.token);
    expect(discord.identifies).toMatchObject([{ intents: GatewayIntentBits.Guilds }]);
  });

  it('names commands as mentions, and gives text where it may not attach files', async () => {
    const { discord, channel, start } = await hostedBot();
    await start();
    channel.botPermissions = 0n;
    const ann = discord.user('ann', channel);
    const { id } = discord.commands.find(({ name }) => name === 'guess')!;
    expect(asMessage(await ann.command('wordz play')).text).toContain(`</guess:${id}>`);
    expect(await ann.command('guess', { word: 'aahed' })).toMatchObject({
      text: expect.stringMatching(/^[🟩🟨⬛]{5} \*\*AAHED/mu),
      files: [],
    });
  });

  it('takes the token from .env when the environment has an empty one', async () => {
    const { discord, cwd, start } = await hostedBot();
    writeFileSync(join(cwd, '.env'), `DISCORD_TOKEN=${discord.token}`);
    await start({ DISCORD_TOKEN: '' });
    expect(discord.identifies).toHaveLength(1);
  });

  it('takes an empty SHARD_COUNT as unset, though discord.js reads it too', async () => {
    const { discord, start } = await hostedBot();
    await start({ SHARD_COUNT: '' });
    expect(discord.identifies).toHaveLength(1);
  });

  it('leaves no commands behind when they move from one server to all', async () => {
    const { discord, guild, start } = await hostedBot();
    await (await start({ DISCORD_GUILD_ID: guild.id })).stop();
    await start();
    expect(new Set(discord.commands.map(({ guild_id }) => guild_id))).toEqual(new Set([undefined]));
  });

  it('logs a lost connection and its return', async () => {
    const { discord, start } = await hostedBot();
    const { output } = await start();
    discord.interrupt();
    await discord.until(() => output.stdout.includes('Reconnected'));
    expect(output.stdout).toMatch(/Lost Discord[^]*Reconnected/);
  });

  it.each([
    ['a wrong token', { DISCORD_TOKEN: 'wrong.secret' }, 'Discord refused DISCORD_TOKEN'],
    ['a server that it is not in', { DISCORD_GUILD_ID: '123' }, 'DISCORD_GUILD_ID'],
    ['a database that it cannot open', { DATABASE_URL: '.' }, 'DATABASE_URL'],
    ['no network', { DISCORD_API_URL: 'http://127.0.0.1:1' }, 'Check the network'],
  ])('fails on %s with one line that names the fix', async (_, settings, fix) => {
    const { env } = await hostedBot();
    const { status, stderr } = await wordz(['start'], { env: { ...env, ...settings } });
    expect(status).toBe(1);
    expect(stderr.trim().split('\n')).toEqual([expect.stringContaining(fix)]);
    expect(stderr).not.toContain('secret');
  });
});
