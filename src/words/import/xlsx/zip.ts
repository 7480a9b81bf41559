// Unzips within a limit. The sizes that an archive declares may be lies, so bytes are counted.
import yauzl from 'yauzl';
import { MAX_UNZIPPED_BYTES } from '../../limits.js';
import { Unreadable } from '../reading.js';

export interface Archive {
  /** The names of the files, in lower case. */
  readonly names: readonly string[];
  /** Returns a file's bytes in chunks. A missing file has no chunks. */
  read(name: string): Promise<Buffer[]>;
}

const MAX_FILES = 5000;

export function refuse(error?: unknown): never {
  throw error instanceof Unreadable ? error : new Unreadable({ cause: 'broken-xlsx' });
}

async function listEntries(zip: yauzl.ZipFile): Promise<Map<string, yauzl.Entry>> {
  const isWorkbookSized = zip.entryCount <= MAX_FILES;
  if (!isWorkbookSized) throw new Unreadable({ cause: 'other-format', format: 'archive' });
  const entries = new Map<string, yauzl.Entry>();
  for await (const entry of zip.eachEntry()) entries.set(entry.fileName.toLowerCase(), entry);
  return entries;
}

export async function openArchive(bytes: Buffer): Promise<Archive> {
  const zip = await yauzl.fromBufferPromise(bytes, { validateEntrySizes: false }).catch(refuse);
  const entries = await listEntries(zip).catch(refuse);
  const declared = [...entries.values()].reduce((sum, entry) => sum + entry.uncompressedSize, 0);
  let bytesLeft = declared > MAX_UNZIPPED_BYTES ? -1 : MAX_UNZIPPED_BYTES;

  async function read(name: string): Promise<Buffer[]> {
    const entry = entries.get(name.toLowerCase());
    const chunks: Buffer[] = [];
    if (!entry) return chunks;
    for await (const chunk of (await zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
      bytesLeft -= chunk.length;
      if (bytesLeft < 0) throw new Unreadable({ cause: 'too-big-unzipped' });
      chunks.push(chunk);
    }
    return chunks;
  }
  return { names: [...entries.keys()], read: (name) => read(name).catch(refuse) };
}
