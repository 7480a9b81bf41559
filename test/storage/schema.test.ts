// The tables' descriptors, against the tables that the migrations make.
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { inSnapshot } from '../../src/storage/database.js';
import { rowCodec } from '../../src/storage/rows.js';
import { ALL_TABLES, TABLES } from '../../src/storage/schema.js';
import { busyServer } from '../support/busy-server.js';
import { contentsOf, emptyDatabase } from '../support/database.js';

async function realColumns(): Promise<Record<string, string[]>> {
  const database = await emptyDatabase({ shared: true });
  const tables = await inSnapshot(database, '', (db) => db.introspection.getTables());
  return Object.fromEntries(
    tables.map(({ name, columns }) => [name, columns.map((column) => column.name).sort()]),
  );
}

it('each descriptor names the columns that its table has', async () => {
  const real = await realColumns();
  for (const [name, { key, columns, settings }] of ALL_TABLES) {
    expect([...key, ...columns, ...(settings ? ['settings'] : [])].sort()).toEqual(real[name]);
  }
});

describe("a table that holds a user's id", () => {
  it('says whose its rows are', async () => {
    const personal = Object.entries(await realColumns()).filter(([, columns]) =>
      columns.some((column) => /(user|owner|player|member)Id$/i.test(column)),
    );
    expect(personal.filter(([name]) => !TABLES[name].personal)).toEqual([]);
    expect(personal.length).toBeGreaterThan(5);
  });

  it("is in the user's export, and is erased or kept as its descriptor says", async () => {
    const database = await emptyDatabase({ shared: true });
    const { ann } = await busyServer(database);
    const tablesWithAnn = async () =>
      Object.entries(await contentsOf(database)).flatMap(([table, rows]) =>
        rows.join().includes(ann.name) ? [table] : [],
      );
    const leftOutOfExport = async () => {
      const exported = await ann.exportData();
      // A claim has the id inside its key, so no descriptor can find it.
      const field = (table) =>
        table === 'claims' ? 'recentPublicLookup' : (TABLES[table].personal?.exportedIn ?? table);
      return (await tablesWithAnn()).filter((table) => {
        const value = exported[field(table)];
        return !value || value.length === 0;
      });
    };
    const namesWhere = (test) =>
      ALL_TABLES.filter(([, { personal }]) => test(personal)).map(([name]) => name);
    const kept = namesWhere((personal) => personal?.onDeletion === 'keep');

    // The story must reach every personal table, or the checks below would say nothing of it.
    expect([...(await tablesWithAnn()), ...kept]).toEqual(
      expect.arrayContaining(namesWhere(Boolean)),
    );
    expect(await leftOutOfExport()).toEqual([]);
    await ann.deleteData();
    expect(await tablesWithAnn()).toEqual(kept);
    expect(await leftOutOfExport()).toEqual([]);
  });

  it('gives away no open answer in the export', async () => {
    const { ann } = await busyServer(await emptyDatabase());
    const { puzzles } = await ann.exportData();
    expect(puzzles).toMatchObject([{ kind: 'practice' }]);
    expect(JSON.stringify(puzzles)).not.toContain('those');
  });
});

describe('a record', () => {
  const volume = { schema: z.int().max(11), default: 5 };
  const { toRow, toRecord } = rowCodec(
    { key: ['id'], columns: ['note', 'tags', 'mode'], json: ['tags'] },
    { volume, mode: { schema: z.string(), default: 'solo' } },
  );

  it('keeps a setting that has no column, as JSON', () => {
    const record = { id: 'a', note: null, tags: ['x'], mode: 'coop', volume: 11 };
    expect(toRow(record)).toEqual({
      ...record,
      tags: '["x"]',
      volume: undefined,
      settings: '{"volume":11}',
    });
    expect(toRecord(toRow(record))).toEqual(record);
  });

  it.each(['{}', '{"volume":12}', '{"volume":"loud","gone":1}'])(
    'whose stored settings are %s gets the default',
    (settings) =>
      expect(toRecord({ id: 'a', tags: null, settings })).toEqual({
        id: 'a',
        tags: null,
        volume: 5,
      }),
  );

  it('has every column in its row, even one that it leaves out', () => {
    expect(toRow({ id: 'a' })).toMatchObject({ note: null, tags: null });
  });

  it('with a field that has no column is refused, and not stored without it', () => {
    expect(() => toRow({ id: 'a', colour: 'red' })).toThrow('colour has no column');
  });
});
