// discord.js would send files through FormData, Blob and web streams, which cost more CPU time than
// the rest of a request, and hold on to each file until a full garbage collection.
import { randomUUID } from 'node:crypto';
import type { RequestData } from 'discord.js';

export interface EncodedFile {
  readonly name: string;
  readonly contentType: string;
  readonly data: Uint8Array;
}

/** Gives the options for a discord.js request. With files, its body is one multipart buffer. */
export function withFiles(body: object, files: readonly EncodedFile[]): RequestData {
  if (files.length === 0) return { body };
  const boundary = randomUUID();
  const part = (fields: string, contentType: string, data: Uint8Array): Uint8Array[] => [
    Buffer.from(
      `--${boundary}\r\nContent-Disposition: form-data; ${fields}\r\nContent-Type: ${contentType}\r\n\r\n`,
    ),
    data,
    Buffer.from('\r\n'),
  ];
  return {
    passThroughBody: true,
    headers: { 'Content-Type': `multipart/form-data; boundary=${boundary}` },
    body: Buffer.concat([
      ...files.flatMap(({ name, contentType, data }, index) => {
        // The HTML standard escapes these three characters in a file's name, and no others.
        const filename = name.replace(/["\r\n]/g, encodeURIComponent);
        return part(`name="files[${index}]"; filename="${filename}"`, contentType, data);
      }),
      ...part('name="payload_json"', 'application/json', Buffer.from(JSON.stringify(body))),
      Buffer.from(`--${boundary}--\r\n`),
    ]),
  };
}
