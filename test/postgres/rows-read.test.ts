// A connection keeps a query's plan, which may date from when a server had few players.
import { randomUUID } from 'node:crypto';
import { expect, it, vi } from 'vitest';
import { withConnection } from '../../src/storage/postgres/connection.js';
import { openStore } from '../../src/storage/database.js';
import { TABLES } from '../../src/storage/schema.js';
import { postgresSchema } from '../support/database.js';
import { game } from '../support/world.js';

const PLAYERS = 120;
/** A query that read every other player's row would pass this many times over. */
const MOST_ROWS_A_PLAYER = 30;

const ROWS_READ = `
  select relname as table, (seq_tup_read + idx_tup_fetch)::int as rows
  from pg_stat_user_tables where schemaname = current_schema()`;

async function playInCrowd(world, start: (player) => Promise<unknown>) {
  for (let n = 0; n < PLAYERS; n++) {
    const player = world.player(`player${n}`);
    await start(player);
    expect((await player.guess('crane', 'those')).rows.at(-1)).toBe('🟩🟩🟩🟩🟩 THOSE');
  }
}

it.each([
  ['the daily game', (player) => player.play()],
  ['practice', (player) => player.run('wordz practice')],
])("guesses in %s read none of the other players' rows", async (_, start) => {
  const schema = await postgresSchema();
  const application = randomUUID();
  await (await openStore(schema)).close();
  await withConnection(schema, 'the test', async (client) => {
    for (const table of Object.keys(TABLES))
      await client.query(`alter table "${table}" set (autovacuum_enabled = off)`);
    const { world, admin } = await game({ database: `${schema}&application_name=${application}` });
    await admin.setUp();

    await playInCrowd(world, start);

    // A connection reports what it has read when it closes.
    await world.app.store.close();
    const connected = 'select pid from pg_stat_activity where application_name = $1';
    await vi.waitUntil(async () => (await client.query(connected, [application])).rowCount === 0, {
      timeout: 30_000,
    });
    const { rows } = await client.query(ROWS_READ);
    expect(rows.filter(({ rows }) => rows > PLAYERS * MOST_ROWS_A_PLAYER)).toEqual([]);
    expect(rows.find(({ table }) => table === 'moves').rows).toBeGreaterThan(PLAYERS);
  });
});
