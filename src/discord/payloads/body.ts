import type { IncomingMessage } from 'node:http';

/**
 * Reads an HTTP body, or stops and returns undefined once it is over `maxBytes`. The bytes are
 * counted as they arrive, because the stated size may be missing or wrong.
 */
export async function readBody(
  message: IncomingMessage,
  maxBytes: number,
): Promise<Buffer | undefined> {
  if (Number(message.headers['content-length']) > maxBytes) return undefined;
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of message.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    if ((size += chunk.length) > maxBytes) return undefined;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
