// Reads and writes the console's attachments, which are local files.
import { existsSync, mkdtempSync, statSync, writeFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { homedir, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import type { Upload } from '../../src/app/lists/upload.js';
import { MAX_FILE_BYTES } from '../../src/words/limits.js';

/** Returns undefined if there is no such file. */
export function localUpload(typed: string): Upload | undefined {
  const path = resolve(typed.replace(/^~(?=[/\\])/, homedir()));
  return existsSync(path) && statSync(path).isFile() ? uploadAtPath(path) : undefined;
}

export function uploadAtPath(path: string): Upload {
  return {
    address: path,
    async read() {
      const size = statSync(path, { throwIfNoEntry: false })?.size ?? 0;
      if (size > MAX_FILE_BYTES) return { kind: 'upload-too-big' };
      return readFile(path).catch(() => ({ kind: 'upload-failed' }));
    },
  };
}

/** Saves to a new temporary folder, so that nothing of the user's is overwritten. */
export function saveAttachment(name: string, data: string | Buffer): string {
  const path = join(mkdtempSync(join(tmpdir(), 'wordz-')), name);
  writeFileSync(path, data);
  return path;
}
