// What a host sees while an upgrade runs, and what a slow or killed one leaves behind.
import { readdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { describe, expect, it, vi } from 'vitest';
import { openStore } from '../../src/storage/database.js';
import { MIGRATIONS } from '../../src/storage/migrate.js';
import { connectMigrated } from '../../src/storage/sqlite/connection.js';
import { emptyDatabase, restored, restoredUnderTest } from '../support/database.js';

const FIRST_RELEASE = join(import.meta.dirname, 'formats/004-server-results.sql');

async function reportOf(database: string, lines: string[] = []) {
  await (await openStore(database, '', (line) => lines.push(line))).close();
  return lines;
}

async function stepsOf(database: string) {
  return (await reportOf(database)).filter((line) => line.startsWith('Migrating'));
}

it('an upgrade reports each step, and any other start reports none', async () => {
  const database = await restoredUnderTest(FIRST_RELEASE);
  const pending = Object.keys(MIGRATIONS).slice(4);
  expect(await stepsOf(database)).toEqual(
    pending.map((name, n) => `Migrating the database: ${name} (${n + 1} of ${pending.length})`),
  );
  expect(await stepsOf(database)).toEqual([]);
  expect(await stepsOf(await emptyDatabase({ shared: true }))).toEqual([]);
});

it('a process that starts during an upgrade says that it waits, and repeats nothing', async () => {
  const database = await restoredUnderTest(FIRST_RELEASE);
  const gate = { open: () => {} };
  const opened = new Promise<void>((resolve) => (gate.open = resolve));
  const last = Object.values(MIGRATIONS).at(-1)!;
  const { up } = last;
  const slow = vi.spyOn(last, 'up').mockImplementation((db) => opened.then(() => up(db)));
  const first = reportOf(database);
  await vi.waitUntil(() => slow.mock.calls.length > 0, 20_000);
  const lines = [];
  const second = reportOf(database, lines);
  await vi.waitUntil(() => lines.length > 0, 20_000).finally(gate.open);
  await Promise.all([first, second]).finally(() => slow.mockRestore());
  expect(lines).toEqual([expect.stringContaining('Waiting for another process')]);
});

describe('an upgrade of SQLite', () => {
  it("removes the copies that were cut short by a kill, even one with this process's id", async () => {
    const file = restored(FIRST_RELEASE);
    const copy = `${file}.before-005-letter-rules`;
    for (const end of [`${process.pid}.partial`, '7.partial', '7.partial-journal', 'mine'])
      writeFileSync(`${copy}.${end}`, 'half a copy');
    expect((await reportOf(file))[0]).toBe(`Copying the database to ${copy}`);
    expect(readdirSync(dirname(file)).sort()).toEqual([
      'wordz.db',
      'wordz.db.before-005-letter-rules',
      'wordz.db.before-005-letter-rules.mine',
    ]);
    const old = new Sqlite(copy);
    expect(old.prepare('select count(*) from migrations').pluck().get()).toBe(4);
    old.close();
  });

  it('gives back the space of its write-ahead log', async () => {
    const file = restored(FIRST_RELEASE);
    const connection = await connectMigrated(file, '');
    expect(statSync(`${file}-wal`).size).toBe(0);
    connection.close();
  });
});
