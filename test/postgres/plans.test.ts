// PostgreSQL plans by statistics, which know nothing of a word set that has just been imported.
import pg from 'pg';
import { expect, it, onTestFinished, vi } from 'vitest';
import { withConnection } from '../../src/storage/postgres/connection.js';
import { postgresSchema } from '../support/database.js';
import { game, madeUp } from '../support/world.js';

const manyWords = (letters: string) => [...letters].flatMap((letter) => madeUp(1000, `z${letter}`));

/** The most rows that any step of a plan has looked at. */
function mostRowsRead({ Plans = [], ...step }): number {
  const rows = step['Actual Rows'] + (step['Rows Removed by Filter'] ?? 0);
  return Math.max(rows * step['Actual Loops'], ...Plans.map(mostRowsRead));
}

it.each([
  ['no statistics', 'select'],
  ['statistics from before the import', 'analyze entries, versions'],
])('edits, draws and guesses read a few entries, given %s', async (_, analyze) => {
  const database = await postgresSchema();
  const { admin, ann } = await game({ database });
  await withConnection(database, 'the test', async (client) => {
    await client.query('alter table entries set (autovacuum_enabled = off)');
    await admin.importList('other', manyWords('abc').join('\n'));
    await client.query(analyze);
    await admin.playWith(manyWords('def'), { accept: 'list' });

    const query = vi.spyOn(pg.Client.prototype, 'query');
    onTestFinished(() => query.mockRestore());
    await admin.run('wordlist remove', { name: 'club', words: 'zdaaa zeaaa zfaaa' });
    await admin.run('wordlist undo', { name: 'club' });
    for (const words of ['heron robin', 'stork'])
      await admin.run('wordlist add', { name: 'club', words });
    await ann.guess('heron');
    const sent = query.mock.calls.map(([config]) => config);
    const onEntries = sent.filter(({ text = '' }) => /(from|join|update) "entries"/.test(text));

    const costly = [];
    for (const { text, values } of onEntries) {
      await client.query('begin; set local enable_seqscan = off');
      // An insert would fail on its own rows if it ran again, so only its reading is repeated.
      const reading = text.replace(/^insert into "entries" \(.*?\)/, '');
      const { rows } = await client.query(`explain (analyze, format json) ${reading}`, values);
      await client.query('rollback');
      if (mostRowsRead(rows[0]['QUERY PLAN'][0].Plan) > 50) costly.push(text);
    }
    expect(costly).toEqual([]);
    expect(onEntries.length).toBeGreaterThan(10);
  });
});
