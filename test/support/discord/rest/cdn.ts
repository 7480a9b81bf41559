import { extname } from 'node:path';
import type { World } from '../state/world.js';

const CONTENT_TYPES: Record<string, string> = {
  '.csv': 'text/csv; charset=utf-8',
  '.json': 'application/json; charset=utf-8',
  '.png': 'image/png',
  '.txt': 'text/plain; charset=utf-8',
};
const LINK_LIFETIME_S = 24 * 60 * 60;

export interface Attachment {
  readonly id: string;
  readonly filename: string;
  readonly size: number;
  readonly url: string;
  readonly proxy_url: string;
  readonly content_type?: string;
  readonly ephemeral: boolean;
}

interface Stored {
  readonly bytes: Buffer;
  readonly contentType: string;
}

export class Cdn {
  readonly #files = new Map<string, Stored>();

  constructor(private readonly world: World) {}

  store(filename: string, bytes: Buffer, ephemeral: boolean): Attachment {
    const { world } = this;
    const id = world.nextId();
    const folder = ephemeral ? 'ephemeral-attachments' : 'attachments';
    const issued = Math.floor(world.now() / 1000);
    const { href: url } = new URL(
      `${world.origin}/${folder}/${world.applicationId}/${id}/${encodeURIComponent(filename)}` +
        `?ex=${(issued + LINK_LIFETIME_S).toString(16)}&is=${issued.toString(16)}&hm=${id}`,
    );
    const content_type = CONTENT_TYPES[extname(filename).toLowerCase()];
    this.#files.set(url, { bytes, contentType: content_type ?? 'application/octet-stream' });
    return { id, filename, size: bytes.length, url, proxy_url: url, content_type, ephemeral };
  }

  /** A link works only with its signature, and until it expires. */
  find(url: URL): Stored | undefined {
    const expires = Number.parseInt(url.searchParams.get('ex') ?? '', 16) * 1000;
    return this.world.now() <= expires ? this.#files.get(url.href) : undefined;
  }
}
