import { existsSync, mkdirSync, mkdtempSync, rmSync, statfsSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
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

/** Makes an empty folder the working folder, for the length of the test. */
export function enterScratchFolder() {
  const home = process.cwd();
  process.chdir(scratchFolder());
  onTestFinished(() => process.chdir(home));
}

export function write(file: string, contents: string | object) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, typeof contents === 'string' ? contents : JSON.stringify(contents));
}
