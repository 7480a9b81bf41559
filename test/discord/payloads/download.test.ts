import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import { describe, expect, it, onTestFinished } from 'vitest';
import { createUpload } from '../../../src/discord/payloads/download.js';

async function serve(listener: RequestListener) {
  const asked: string[] = [];
  const server = createServer((request, response) => {
    asked.push(request.url!);
    listener(request, response);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return { origin: `http://127.0.0.1:${server.address().port}`, asked };
}

const fetchFrom = (cdnUrl: string, url: string, { size = 1, timeout = 20_000 } = {}) =>
  createUpload({ url, size }, { cdnUrl, maxBytes: 10, timeout }).read();

describe('an attachment', () => {
  it('is downloaded from the CDN, following its own redirects', async () => {
    const { origin } = await serve(({ url }, response) =>
      url === '/a' ? response.writeHead(302, { location: '/b' }).end() : response.end('robin'),
    );
    expect(String(await fetchFrom(origin, `${origin}/a`))).toBe('robin');
  });

  it('is never asked of another origin, directly or by a redirect', async () => {
    const other = await serve((_, response) => response.end('robin'));
    const cdn = await serve((_, response) =>
      response.writeHead(302, { location: other.origin }).end(),
    );
    for (const url of [other.origin, cdn.origin]) {
      expect(await fetchFrom(cdn.origin, url)).toEqual({ kind: 'upload-untrusted' });
    }
    expect(other.asked).toEqual([]);
  });

  it('is refused when too big, whatever size it claims', async () => {
    const { origin, asked } = await serve((_, response) => response.write('far too many bytes'));
    expect(await fetchFrom(origin, origin, { size: 11 })).toEqual({ kind: 'upload-too-big' });
    expect(asked).toEqual([]);
    expect(await fetchFrom(origin, origin)).toEqual({ kind: 'upload-too-big' });
  });

  it.each([
    ['is gone', (_, response) => response.writeHead(404).end()],
    ['stalls', (_, response) => response.write('rob')],
    ['redirects for ever', (_, response) => response.writeHead(302, { location: '/' }).end()],
  ])('fails if it %s', async (_, listener) => {
    const { origin } = await serve(listener);
    expect(await fetchFrom(origin, origin, { timeout: 100 })).toEqual({ kind: 'upload-failed' });
  });
});
