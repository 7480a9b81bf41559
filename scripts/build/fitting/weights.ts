import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../words/sources.js';

export function roundWeight(weight: number): number {
  return Number(weight.toFixed(2));
}

/** Rewrites a file of weights in data/. */
export function writeWeights(file: string, weights: object): void {
  writeFileSync(path.join(ROOT, 'data', file), `${JSON.stringify(weights, null, 2)}\n`);
}
