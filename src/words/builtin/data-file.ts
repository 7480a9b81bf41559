import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

/** Reads a file that the build wrote to dist/data. */
export function readDataFile(name: string): Buffer {
  return readFileSync(createRequire(import.meta.url).resolve(`#data/${name}`));
}
