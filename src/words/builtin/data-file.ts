import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

/** Reads a file that the build wrote to dist/data. */
export function readDataFile(name: string): Buffer {
  return readFileSync(createRequire(import.meta.url).resolve(`#data/${name}`));
}

export function readJsonFile(name: string): unknown {
  return JSON.parse(readDataFile(name).toString());
}

export function splitLines(file: Buffer): string[] {
  return file.toString().trimEnd().split('\n');
}

/** Reads a file of one answer a line, and groups them by length. Those of every length are at 0. */
export function readAnswersByLength(
  name: string,
  countTiles = (answer: string): number => answer.length,
): ReadonlyMap<number, readonly string[]> {
  const all = splitLines(readDataFile(name));
  const byLength = new Map([[0, all]]);
  for (const answer of all) {
    const length = countTiles(answer);
    const answers = byLength.get(length) ?? [];
    answers.push(answer);
    byLength.set(length, answers);
  }
  return byLength;
}
