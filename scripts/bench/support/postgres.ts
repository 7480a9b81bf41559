// Gives a benchmark a throw-away PostgreSQL.
import { PostgresProxy } from '../../../test/support/postgres-proxy.js';
import { type PostgresServer, startPostgres } from '../../postgres-server.js';

export async function withPostgres<T>(
  work: (server: PostgresServer) => Promise<T>,
  { durable = true } = {},
): Promise<T> {
  const server = await startPostgres({ durable });
  try {
    return await work(server);
  } finally {
    server.remove();
  }
}

/** The proxy counts the statements that are sent through it, and can delay them. */
export async function withProxy<T>(
  server: PostgresServer,
  work: (proxy: PostgresProxy) => Promise<T>,
): Promise<T> {
  const proxy = await PostgresProxy.start(server.url);
  try {
    return await work(proxy);
  } finally {
    proxy.close();
  }
}
