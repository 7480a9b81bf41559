import { expect, it } from 'vitest';
import {
  addRun,
  createRuns,
  extendRun,
  hasRun,
  RUN,
} from '../../../src/sound/phrases/known-runs.js';

/** The stored format's hash, in exact unsigned arithmetic. A change would spoil every built model. */
function storedHash(hash, word) {
  const start = BigInt.asUintN(32, BigInt(hash));
  const mixed = ((start ^ (start >> 15n)) * 0x85ebca6bn + BigInt(word) + 1n) % 2n ** 32n;
  return Number(((mixed ^ (mixed >> 13n)) * 0x9e3779b1n) % 2n ** 32n);
}

/** A run's four bits are the top 24 bits of its hash, extended by 0 to 3. */
const bitsOf = (hash) => [0, 1, 2, 3].map((turn) => Math.floor(storedHash(hash, turn) / 256));

function withBits(bits) {
  const runs = createRuns();
  for (const bit of bits) runs[Math.floor(bit / 8)] += 2 ** (bit % 8);
  return runs;
}

it.each([
  [0, 0],
  [3, 7],
  [-123_456_789, 65_535],
])('the hash %i is extended by the word %i as stored', (hash, word) => {
  expect(extendRun(hash, word) >>> 0).toBe(storedHash(hash, word));
});

it('the filter takes 2 MB', () => {
  expect(createRuns().length).toBe(2 * 1024 * 1024);
});

it('adding a run sets its four bits and no others', () => {
  const runs = createRuns();
  addRun(runs, 42);
  expect(Buffer.compare(runs, withBits(bitsOf(42)))).toBe(0);
});

it('adding a run keeps the bits that were set', () => {
  const runs = createRuns().fill(255);
  addRun(runs, 42);
  expect(Buffer.compare(runs, createRuns().fill(255))).toBe(0);
});

it('a run is known only if all four of its bits are set', () => {
  const bits = bitsOf(42);
  expect(hasRun(withBits(bits), 42)).toBe(true);
  for (const bit of bits) {
    const runs = createRuns().fill(255);
    runs[Math.floor(bit / 8)] -= 2 ** (bit % 8);
    expect(hasRun(runs, 42)).toBe(false);
  }
});

it('the kinds of run start from the hashes that built models use', () => {
  expect([RUN.setPair, RUN.triple, RUN.setPhrase]).toEqual([1, 2, 3]);
});
