import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

/** Reads a file that the build wrote to dist/data. */
export function readDataFile(name: string): Buffer {
  return readFileSync(createRequire(import.meta.url).resolve(`#data/${name}`));
}

/** Reads a file of one answer a line, and groups them by length. Those of every length are at 0. */
export function readAnswersByLength(
  name: string,
  countTiles = (answer: string): number => answer.length,
): ReadonlyMap<number, readonly string[]> {
  const all = readDataFile(name).toString().trimEnd().split('\n');
  const byLength = new Map([[0, all]]);
  for (const answer of all) {
    const length = countTiles(answer);
    const answers = byLength.get(length) ?? [];
    answers.push(answer);
    byLength.set(length, answers);
  }
  return byLength;
}
