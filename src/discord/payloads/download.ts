// Downloads an attached file from Discord's CDN, within limits of size and time.
import { once } from 'node:events';
import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import type { Upload, UploadFault } from '../../app/lists/upload.js';
import { SECOND } from '../../engine/time/calendar.js';
import { readBody } from './body.js';

export interface DownloadRules {
  /** No request goes to any other origin, even after a redirect. */
  readonly cdnUrl: string;
  readonly maxBytes: number;
  readonly timeout?: number;
}

const TIMEOUT = 30 * SECOND;
const MAX_REDIRECTS = 3;

/** This avoids `fetch`, which Node loads on first use, holding up every game while it does. */
async function get(url: URL, signal: AbortSignal): Promise<IncomingMessage> {
  const request = (url.protocol === 'https:' ? https : http).get(url, {
    signal,
    headers: { 'user-agent': 'Wordz' },
  });
  // Once the response has begun, its reader gets any error, but an unheard event would crash.
  request.on('error', () => undefined);
  const [response] = (await once(request, 'response')) as [IncomingMessage];
  return response;
}

async function download(address: string, rules: DownloadRules): Promise<Uint8Array | UploadFault> {
  const signal = AbortSignal.timeout(rules.timeout ?? TIMEOUT);
  let url = new URL(address);
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    if (url.origin !== new URL(rules.cdnUrl).origin) return { kind: 'upload-untrusted' };
    const response = await get(url, signal);
    const found = response.statusCode === 200;
    const body = found && (await readBody(response, rules.maxBytes));
    if (body) return body;
    response.destroy();
    if (found) return { kind: 'upload-too-big' };
    const { location } = response.headers;
    if (!location) break;
    url = new URL(location, url);
  }
  return { kind: 'upload-failed' };
}

/** The file is downloaded only when `read` is called. */
export function createUpload(
  { url, size }: { url: string; size: number },
  rules: DownloadRules,
): Upload {
  return {
    address: url,
    async read() {
      if (size > rules.maxBytes) return { kind: 'upload-too-big' };
      return download(url, rules).catch(() => ({ kind: 'upload-failed' }));
    },
  };
}
