// Each file in formats/ is a database as a release stored it. All must go on opening, whole.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { describe, expect, it, vi } from 'vitest';
import { MIGRATIONS } from '../../src/storage/migrate.js';
import { TABLES } from '../../src/storage/schema.js';
import { openSqlite } from '../../src/storage/sqlite/connection.js';
import { restored, sqliteFile } from '../support/database.js';
import { addMarkedLanguages, languageOf } from '../support/languages.js';
import { game } from '../support/world.js';

const FOLDER = join(import.meta.dirname, 'formats');
const FORMATS = readdirSync(FOLDER);

async function schemaOnceOpened(file: string) {
  await (await openSqlite(file)).close();
  const connection = new Sqlite(file);
  const schema = connection.prepare('select sql from sqlite_master order by name').pluck().all();
  connection.close();
  return schema;
}

it('the latest format has a stored database, with a row in every table', () => {
  const stored = new Sqlite(restored(join(FOLDER, `${Object.keys(MIGRATIONS).at(-1)}.sql`)));
  const isEmpty = (table: string) => !stored.prepare(`select 1 from "${table}"`).get();
  expect(Object.keys(TABLES).filter(isEmpty)).toEqual([]);
  stored.close();
});

describe.each(FORMATS)('a database stored as %s', (format) => {
  it('ends up with the same schema as a new one', async () => {
    expect(await schemaOnceOpened(restored(join(FOLDER, format)))).toEqual(
      await schemaOnceOpened(sqliteFile()),
    );
  });

  it('has lists that can be edited under an open game, and undone', async () => {
    const { world, admin } = await game({ database: restored(join(FOLDER, format)) });
    world.setClock('2027-01-06T13:00Z');
    const [{ name }] = await world.app.store.transaction(({ lists }) => lists.inGuild('club'));
    const exported = async () => (await admin.run('wordlist export', { name })).files;
    const ann = world.player('ann', { channelId: 'birds' });
    await ann.guess('aaaaaaaa');
    await admin.run('wordlist add', { name, words: 'Amsel' });
    const before = await exported();
    await admin.run('wordlist remove', { name, words: 'Grünfink' });
    expect(await exported()).not.toEqual(before);
    expect((await ann.guess('grünfink')).text).toContain('Solved');
    await admin.run('wordlist undo', { name });
    expect(await exported()).toEqual(before);
  });

  it('keeps its games, figures, lists and settings, and its old buttons work', async () => {
    const { world, admin } = await game({ database: restored(join(FOLDER, format)) });
    world.setClock('2027-01-06T13:00Z');
    const textOf = async (reply) => (await reply).text;
    const ann = world.player('ann1234');

    const customId = '1:guess:ann1234:0myk34w00j4rr898e6';
    const form = await ann.send({ kind: 'button', customId, onPrivateMessage: true });
    expect((await ann.submit(form, 'those')).rows).toEqual([
      '⬛🟦⬛🟧🟦 MOIST',
      '🟧🟧🟧🟧🟧 THOSE',
    ]);
    expect(await textOf(ann.run('wordz stats'))).toMatch(/Played 2 .*Points 10\nCurrent streak 2/);
    expect(await textOf(ann.guess('fudge'))).toMatch(/Practice[^]*BULKY/);
    expect(await textOf(ann.in({ channelId: 'together' }).play())).toContain('CRANE · Ann1234');
    expect(await textOf(world.player('di').play())).toContain('Hint: it rhymes');
    expect(await textOf(world.player('cy').play())).toContain('closed to you');

    const manager = ann.in({ roleIds: ['77'] });
    expect(await textOf(manager.run('wordz-admin unblock', { word: 'heron' }))).toContain(
      'drawn again',
    );
    expect(await admin.in({ channelId: 'birds' }).learnAnswer()).toBe('Grünfink');
    expect(
      await textOf(
        world.posts(86_400_000).then((posts) => posts.find(({ text }) => /\bDi\b/.test(text))),
      ),
    ).toContain('Daily');
  });
});

it('a stored challenge, archive game, scheduled word and meaning all carry on', async () => {
  const { world, admin } = await game({
    database: restored(join(FOLDER, '012-scheduled-words.sql')),
  });
  world.setClock('2027-01-06T13:00Z');
  const fay = world.player('fay', { channelId: 'extras' });
  const customId = '1:challenge::0myk47gw0cn4bz7ycp:en-GB';
  await fay.send({ kind: 'button', customId, onPrivateMessage: false });
  expect((await fay.guess('night')).rows).toEqual(['⬛🟩🟩 K·EYE·T kite', '🟩🟩🟩 N·EYE·T night']);
  expect((await fay.in({ channelId: 'general' }).guess('those')).text).toMatch(/Archive[^]*in 2/);
  const { files } = await admin.run('wordlist export', { name: 'trees' });
  expect(Object.values(files).join()).toContain('A mountain ash');
  world.setClock('2027-01-07T13:00Z');
  expect((await fay.guess('ribbon')).text).toMatch(/On a maypole[^]*Solved in 1/);
});

it("a game begun before guesses were shared stays out of everyone's guesses, even if it ends later", async () => {
  const { world } = await game({ database: restored(join(FOLDER, '012-scheduled-words.sql')) });
  world.setClock('2027-01-06T13:00Z');
  const [ann, gus] = [world.player('ann1234'), world.player('gus')];
  await ann.play();
  const old = await ann.guess('those');
  const fresh = await gus.guess('shore', 'those');
  expect(old.rows).toHaveLength(2);
  expect((await gus.press(fresh, "Everyone's guesses")).text).toContain('no other boards');
  expect((await ann.press(old, "Everyone's guesses")).text).toContain('SHORE');
  expect((await ann.run('wordz preferences')).text).toContain('Share guesses: on');
});

it('a scoreboard that was posted before cards goes on being edited in plain form', async () => {
  const { world } = await game({ database: restored(join(FOLDER, '012-scheduled-words.sql')) });
  world.setClock('2027-01-06T13:00Z');
  const edit = vi.spyOn(world.channels, 'edit');
  await world.player('newcomer', { botMayAttach: true }).guess('crane');
  await world.posts();
  const [, , message] = edit.mock.calls.find(([, messageId]) => messageId === 'message2') ?? [];
  expect(message).toMatchObject({ card: undefined, files: [{ name: 'scoreboard.png' }] });
});

it("a stored season, hidden player, reminder and winner's role all carry on", async () => {
  const { world } = await game({ database: restored(join(FOLDER, '018-cards.sql')) });
  world.setClock('2027-01-06T13:00Z');
  const [hal, lou] = ['hal', 'lou'].map((name) =>
    world.player(name, { channelId: 'league', guildId: 'league', managesServer: true }),
  );
  const { text } = await hal.run('wordz leaderboard', { period: 'all' });
  expect(text).toMatch(/this season[^]*Ida[^]*Jo/);
  expect(text).not.toContain('Kit');
  const guesses = await lou.press(await lou.guess('those'), "Everyone's guesses");
  expect(guesses.rows.map((row) => row.split(' ')[1])).toEqual(['CRANE', 'THOSE']);
  expect((await hal.run('wordz-admin status')).text).toContain('<@&88>');
  expect(await world.app.store.transaction((tx) => tx.roleGrants.inGuild('league'))).toMatchObject([
    { roleId: '88', userId: 'ida' },
  ]);
  await world.posts(Date.parse('2027-01-06T22:00Z') - world.now);
  expect(world.directMessages.sent).toMatchObject([{ text: expect.stringContaining('league') }]);
});

it.each([
  ['018-cards.sql', 'en', 'en'],
  ['019-reply-language.sql', 'es', 'de'],
])('in %s a player reads %s, and the channel %s', async (format, reply, shared) => {
  addMarkedLanguages('es', 'de');
  const { world } = await game({ database: restored(join(FOLDER, format)) });
  world.setClock('2027-01-06T13:00Z');
  const mia = world.player('mia', { channelId: 'league', guildId: 'league' });
  expect([await mia.play(), await mia.challenge()].map(languageOf)).toEqual([reply, shared]);
});

it('a stored game on the built-in German list goes on playing ß as two tiles', async () => {
  const { world } = await game({ database: restored(join(FOLDER, '019-reply-language.sql')) });
  world.setClock('2027-01-06T13:00Z');
  const nia = world.player('nia', { channelId: 'wörter', guildId: 'verein' });
  expect((await nia.guess('strasse')).rows).toEqual([
    '⬛🟨⬛🟨🟩🟨⬛ GRÜSSEN',
    '🟩🟩🟩🟩🟩🟩🟩 STRASSE',
  ]);
});
