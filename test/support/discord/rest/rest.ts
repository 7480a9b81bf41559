import type { IncomingMessage, ServerResponse } from 'node:http';
import { buffer } from 'node:stream/consumers';
import type { World } from '../state/world.js';
import { type Body, decodeBody } from './body.js';
import type { Fault } from './faults.js';
import type { GlobalRateLimit } from './rate-limit.js';
import { Refusal } from './refusal.js';

const API_PREFIX = '/api/v10';

export interface Call {
  readonly body: Body;
  readonly query: URLSearchParams;
}

export interface Route {
  readonly method: string;
  /** Each `*` matches a segment, which is passed to `answer`. */
  readonly pattern: string;
  /** The route is authorized by a token in its path, and is exempt from the global rate limit. */
  readonly interaction?: boolean;
  /** Returns the JSON of a 200, or nothing for a 204, or throws a Refusal. */
  answer(call: Call, ...segments: string[]): unknown;
}

export interface RequestRecord {
  readonly method: string;
  /** The path has no API prefix and no query. */
  readonly path: string;
  readonly status: number;
}

export interface RefusalRecord extends RequestRecord {
  readonly code: number;
  readonly reason: string;
}

interface HttpResponse {
  readonly status: number;
  readonly headers?: Record<string, string>;
  readonly body?: string | Buffer;
}

export class Rest {
  readonly requests: RequestRecord[] = [];
  readonly refusals: RefusalRecord[] = [];

  constructor(
    private readonly world: World,
    private readonly routes: readonly Route[],
    private readonly limit: GlobalRateLimit,
  ) {}

  /** Every request passes through here. */
  async serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const bytes = await buffer(request).catch(() => undefined);
    if (!bytes) return; // The sender died before it had finished.
    const method = request.method ?? 'GET';
    const url = new URL(this.world.origin + request.url);
    const path = url.pathname.replace(API_PREFIX, '').replaceAll('%40', '@');

    response.setHeader(
      'date',
      new Date(this.world.now() + this.world.faults.dateError).toUTCString(),
    );
    const fault = this.world.faults.take(method, path);
    if (fault) {
      if (fault.afterActing) await this.#answer(request, url, path, bytes).catch(() => undefined);
      return misbehave(fault, response);
    }

    let answer: HttpResponse;
    try {
      answer = await this.#answer(request, url, path, bytes);
    } catch (error) {
      if (!(error instanceof Refusal)) {
        // A bug in the loopback Discord must fail the run, not pass for a 500 that the client retries.
        response.destroy();
        throw error;
      }
      const { status, code, message: reason } = error;
      this.refusals.push({ method, path, status, code, reason });
      answer = json(status, error.body, error.headers);
    }
    this.requests.push({ method, path, status: answer.status });
    response.writeHead(answer.status, answer.headers).end(answer.body);
  }

  async #answer(
    request: IncomingMessage,
    url: URL,
    path: string,
    bytes: Buffer,
  ): Promise<HttpResponse> {
    if (!url.pathname.startsWith(`${API_PREFIX}/`)) {
      const file = request.method === 'GET' ? this.world.cdn.find(url) : undefined;
      if (!file) throw new Refusal('notFound');
      const headers = {
        'content-type': file.contentType,
        'content-length': `${file.bytes.length}`,
      };
      return { status: 200, headers, body: file.bytes };
    }
    for (const route of this.routes) {
      const segments = route.method === request.method ? match(route.pattern, path) : undefined;
      if (!segments) continue;
      if (!route.interaction) {
        const expected = `Bot ${this.world.token}`;
        if (request.headers.authorization !== expected) throw new Refusal('unauthorized');
        this.limit.take();
      }
      const body = await decodeBody(bytes, request.headers['content-type']);
      const result = route.answer({ body, query: url.searchParams }, ...segments);
      return result === undefined ? { status: 204 } : json(200, result);
    }
    throw new Refusal('notFound');
  }
}

function misbehave({ how, retryAfter = 0.3 }: Fault, response: ServerResponse): void {
  if (how === 'hang') return;
  if (typeof how === 'number') {
    return void response.writeHead(how, { 'content-type': 'text/html' }).end('<h1>Refused</h1>');
  }
  if (how === 'drop') return void response.socket?.resetAndDestroy();
  if (how === 'server-error') return void response.writeHead(502).end('Bad Gateway');
  const refusal = new Refusal(how === 'rate-limit' ? 'rateLimited' : how);
  if (how === 'rate-limit') {
    Object.assign(refusal.body, { retry_after: retryAfter, global: false });
    refusal.headers['retry-after'] = `${retryAfter}`;
  }
  const { status, headers, body } = json(refusal.status, refusal.body, refusal.headers);
  response.writeHead(status, headers).end(body);
}

function match(pattern: string, path: string): string[] | undefined {
  const [wanted, given] = [pattern.split('/'), path.split('/')];
  const fits =
    wanted.length === given.length &&
    wanted.every((part, at) => part === '*' || part === given[at]);
  return fits ? given.filter((_, at) => wanted[at] === '*') : undefined;
}

function json(status: number, body: unknown, headers: Record<string, string> = {}): HttpResponse {
  return {
    status,
    headers: { ...headers, 'content-type': 'application/json' },
    body: JSON.stringify(body),
  };
}
