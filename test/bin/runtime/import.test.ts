import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { PermissionFlagsBits } from 'discord.js';
import { describe, expect, it, onTestFinished } from 'vitest';
import { asMessage } from '../../support/discord/index.js';
import { hostedBot, wordz } from '../../support/executable.js';
import { scratchFolder } from '../../support/folder.js';

const ADMIN = { permissions: PermissionFlagsBits.ManageGuild };

describe('a list, through the real client and worker', () => {
  it('is imported, played, exported and deleted', async () => {
    const { discord, channel, start } = await hostedBot();
    await start();
    const admin = discord.user('admin', channel, { ...ADMIN, locale: 'es-ES' });
    const file = discord.upload(
      'words.csv',
      Buffer.from('palabra;nota\r\nseñal;1\r\nx;2', 'latin1'),
    );
    const report = asMessage(await admin.command('wordlist import', { name: 'club', file }));
    expect(report).toMatchObject({
      deferred: true,
      ephemeral: true,
      files: [{ filename: 'report.txt' }],
    });
    expect((await admin.autocomplete('wordz-admin setup', 'list', 'cl')).choices).toHaveLength(1);

    await admin.command('wordz-admin setup', { list: 'club' });
    const board = await discord.user('ann', channel).command('guess', { word: 'SEÑAL' });
    expect(asMessage(board).text).toContain('Solved in 1');
    const { files } = asMessage(await admin.command('wordlist export', { name: 'club' }));
    expect(String(files[0].bytes).trim()).toBe('señal');

    await admin.command('wordz-admin setup', { list: 'english' });
    const question = await admin.command('wordlist delete', { name: 'club' });
    expect(await admin.click(question, 'Confirmar')).toMatchObject({
      kind: 'update',
      components: [],
    });
    expect(discord.refusals).toEqual([]);
  });

  it('runs the daily game on a published YAML file, corrected from the menu', async () => {
    const { discord, channel, start } = await hostedBot();
    await start();
    const admin = discord.user('admin', channel, ADMIN);
    const yaml = readFileSync(
      join(import.meta.dirname, '../../words/import/fixtures/records.yaml'),
    );
    const file = discord.upload('records.yaml', yaml);
    const report = await admin.command('wordlist import', { name: 'club', file, language: 'cy' });
    const wrong = await admin.select(report, 'gloss');
    await admin.click(await admin.select(wrong, 'term'), 'Use in this channel');
    const { files } = asMessage(await admin.command('wordlist export', { name: 'club' }));
    expect(String(files[0].bytes).trim().split(/\s+/)).toEqual(['afon', 'coch']);

    const ann = discord.user('ann', channel);
    let board = asMessage(await ann.command('guess', { word: 'afon' }));
    if (!board.text.includes('Solved'))
      board = asMessage(await ann.command('guess', { word: 'coch' }));
    expect(board.text).toContain('Solved');
    await discord.until(() => channel.messages.some(({ text }) => /ann.*\/6/.test(text)));
    expect(discord.refusals).toEqual([]);
  });

  it('stays whole when the bot is killed in the middle of an import', async () => {
    const { discord, channel, cwd, start } = await hostedBot();
    const bot = await start();
    const admin = discord.user('admin', channel, ADMIN);
    const replaceWith = (text: string) =>
      admin.command('wordlist import', {
        name: 'club',
        mode: 'replace',
        file: discord.upload('w.txt', text),
      });
    await replaceWith('robin\nheron');

    const database = new Sqlite(join(cwd, 'data/wordz.db'), { readonly: true });
    onTestFinished(() => void database.close());
    const letters = (n: number) => String(n + 1e5).replace(/\d/g, (digit) => 'abcdefghij'[digit]);
    replaceWith(Array.from({ length: 100_000 }, (_, n) => letters(n)).join('\n')).catch(() => {});
    await discord.until(() => database.prepare('select count(*) from entries').pluck().get() > 2);
    await bot.stop('SIGKILL');

    await start();
    const shown = await admin.command('wordlist show', { name: 'club' });
    expect(asMessage(shown).text).toContain('has 2 answers');
  });
});

it('the console imports a local file, and saves an export', async () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'my birds.txt'), 'Kestrel\n');
  const lines = [
    ':admin',
    '/wordlist import name:birds file:my birds.txt',
    '/wordz-admin setup list:birds',
    'kestrel',
    '/wordlist export birds',
  ];
  const { stdout, status } = await wordz(['play'], {
    cwd,
    input: lines.join('\n'),
    env: { TMPDIR: cwd },
  });
  expect([status, stdout]).toEqual([0, expect.stringContaining('Solved in 1')]);
  expect(readFileSync(/Attached: (.*)/.exec(stdout)![1], 'utf8')).toContain('Kestrel');
});
