import { existsSync, mkdtempSync, rmSync, statfsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

/** Linux keeps this folder in memory, where a database's commit waits for no disk. */
const SHARED_MEMORY = '/dev/shm';
/** A container may have only a few megabytes there. */
const BYTES_NEEDED = 2 ** 30;

function hasRoom(folder: string) {
  if (!existsSync(folder)) return false;
  const { bavail, bsize } = statfsSync(folder);
  return bavail * bsize >= BYTES_NEEDED;
}

const PARENT = hasRoom(SHARED_MEMORY) ? SHARED_MEMORY : tmpdir();

/** An empty folder that is removed after the test. */
export function scratchFolder() {
  const folder = mkdtempSync(join(PARENT, 'wordz-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
