import { readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { describe, expect, it } from 'vitest';
import { parseEnvFile } from '../../../bin/runtime/env-file.js';
import { parseSettings, SETTING_NAMES } from '../../../bin/runtime/settings.js';

const LINES = 'DISCORD_TOKEN=abc.def\r\nLOG_LEVEL=Debug\r\n';

describe('.env', () => {
  it.each([
    ['CRLF', Buffer.from(LINES)],
    ['CR', Buffer.from(LINES.replaceAll('\n', ''))],
    ['a BOM', Buffer.from(`\uFEFF${LINES}`)],
    ['UTF-16 LE', Buffer.from(`\uFEFF${LINES}`, 'utf16le')],
    ['UTF-16 BE', Buffer.from(`\uFEFF${LINES}`, 'utf16le').swap16()],
    ['UTF-16 with no BOM', Buffer.from(LINES, 'utf16le')],
    ['quotes', Buffer.from(LINES.replace('abc.def', '"abc.def"'))],
    ['a line break pasted inside the quotes', Buffer.from(LINES.replace('abc.def', '"abc.def\n"'))],
    ['curly quotes', Buffer.from(LINES.replace('abc.def', '“abc.def”'))],
    ['Bot before the token', Buffer.from(LINES.replace('abc', 'Bot abc'))],
    ['export and spaces', Buffer.from(LINES.replace('DISCORD_TOKEN=', 'export discord_token = '))],
  ])('works with %s', (_, bytes) => {
    expect(parseSettings(parseEnvFile(bytes))).toMatchObject({
      DISCORD_TOKEN: 'abc.def',
      LOG_LEVEL: 'debug',
    });
  });

  it.each(['', '"', "'"])('keeps the backslashes of a Windows path in the quotes (%s)', (quote) => {
    const path = String.raw`C:\Users\robert\new\wordz.db`;
    const values = parseEnvFile(Buffer.from(`DATABASE_URL=${quote}${path}${quote}`));
    expect(parseSettings(values).DATABASE_URL).toBe(path);
  });

  it('has an example that documents each setting with its default', () => {
    const example = readFileSync('.env.example', 'utf8').replace(/^# (?=[A-Z_]+=)/gm, '');
    const values = parseEnvFile(Buffer.from(example));
    expect([...Object.keys(values), 'NODE_ENV']).toEqual(SETTING_NAMES);
    expect(parseSettings(values)).toEqual(parseSettings({}));
  });
});

it.each([
  ['~/wordz.db', `${homedir()}/wordz.db`],
  ['sqlite:data/my.db', 'data/my.db'],
  ['file:./my.db', './my.db'],
])('DATABASE_URL=%s is the file that was meant', (DATABASE_URL, path) => {
  expect(parseSettings({ DATABASE_URL }).DATABASE_URL).toBe(path);
});

it('SHARD_IDS must lie below SHARD_COUNT', () => {
  expect(parseSettings({ SHARD_COUNT: '4', SHARD_IDS: '1, 3' }).SHARD_IDS).toEqual([1, 3]);
  expect(() => parseSettings({ SHARD_COUNT: '4', SHARD_IDS: '4' })).toThrow('SHARD_IDS');
});

describe('a bad setting', () => {
  it.each([
    ['DISCORD_TOKEN', 'secret secret'],
    ['DATABASE_URL', 'mysql://me:secret@localhost/wordz'],
    ['DATABASE_URL', Buffer.from('secret/données.db', 'latin1').toString()],
    ['DISCORD_GUILD_ID', 'secret'],
    ['DISCORD_API_URL', 'secret'],
    ['DISCORD_API_URL', 'http://localhost/secret/v10/'],
    ['DATABASE_URL', 'postgres://me:secret/#@localhost/wordz'],
    ['DATABASE_URL', 'postgres:/me:secret@localhost/wordz'],
    ['DATABASE_URL', 'host=localhost password=secret'],
    ['SHARD_COUNT', 'secret'],
    ['SHARD_IDS', '0,1'],
    ['DISCORD_PUBLIC_KEY', 'secret'],
    ['DISCORD_PUBLIC_KEY', 'ab'.repeat(32)],
    ['LOG_LEVEL', 'secret'],
  ])('%s=%s is named, and its value is not', (name, value) => {
    expect(() => parseSettings({ [name]: value })).toThrow(new RegExp(`^${name} (?![^]*secret)`));
  });
});
