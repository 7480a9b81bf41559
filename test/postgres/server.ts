// Vitest's global set-up: a server for the whole run, unless one is given.
import { startPostgres } from '../../scripts/postgres-server.js';

export default async function setUp() {
  if (process.env.TEST_DATABASE_URL) return undefined;
  const server = await startPostgres({ durable: false });
  process.env.TEST_DATABASE_URL = server.url;
  process.env.TEST_SERVER_IS_TEMPORARY = 'true';
  return () => server.remove();
}
