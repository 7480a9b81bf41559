import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import type { Logger } from 'pino';
import { SECOND } from '../../engine/time/calendar.js';

export interface Answer {
  readonly status: number;
  readonly type?: string;
  readonly body?: string;
}

export type Page = (request: IncomingMessage) => Promise<Answer>;

/** A request that has not arrived whole by then is cut off. */
const REQUEST_TIMEOUT = 3 * SECOND;

/** Serves pages that are keyed as `GET /path`. */
export async function serve(
  pages: ReadonlyMap<string, Page>,
  port: number,
  host: string,
  log: Logger,
): Promise<Server> {
  const limits = {
    requestTimeout: REQUEST_TIMEOUT,
    headersTimeout: REQUEST_TIMEOUT,
    connectionsCheckingInterval: SECOND / 2,
  };
  const server = createServer(limits, (request, response) => {
    const method = request.method === 'HEAD' ? 'GET' : request.method;
    const page = pages.get(`${method ?? ''} ${request.url?.split('?')[0] ?? ''}`);
    void (page?.(request) ?? Promise.resolve<Answer>({ status: 404 }))
      .catch((error: unknown): Answer => {
        if (request.complete) log.error({ err: error }, 'A page failed');
        return { status: 500 };
      })
      .then(({ status, type = 'text/plain', body }) => {
        // The rest of a body that was refused is not worth reading.
        response
          .writeHead(status, {
            'content-type': type,
            ...(status >= 400 && { connection: 'close' }),
          })
          .end(body);
      });
  });
  await once(server.listen(port, host), 'listening');
  return server;
}
