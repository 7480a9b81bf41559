import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import type { Logger } from 'pino';
import { SECOND } from '../../engine/time/calendar.js';

export interface HttpResponse {
  readonly status: number;
  readonly type?: string;
  readonly body?: string;
}

export type HttpHandler = (request: IncomingMessage) => Promise<HttpResponse>;

/** A request that takes longer than this to arrive is cut off. */
const REQUEST_TIMEOUT = 3 * SECOND;

/** Starts an HTTP server. A handler's key is its method and path, such as `GET /healthz`. */
export async function serve(
  handlers: ReadonlyMap<string, HttpHandler>,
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
    const handler = handlers.get(`${method ?? ''} ${request.url?.split('?')[0] ?? ''}`);
    void (handler?.(request) ?? Promise.resolve<HttpResponse>({ status: 404 }))
      .catch((error: unknown): HttpResponse => {
        if (request.complete) log.error({ err: error }, 'A page failed');
        return { status: 500 };
      })
      .then(({ status, type = 'text/plain', body }) => {
        // Closing the connection saves reading the rest of a refused request's body.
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
