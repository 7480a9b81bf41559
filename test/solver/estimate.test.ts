import { describe, expect, it } from 'vitest';
import { estimate, shortlistGuesses } from '../../src/solver/estimate.js';
import {
  BAT,
  BCF,
  exhaustive,
  groupsOf,
  NORMAL,
  randomWords,
  RHYMES,
  split,
  startOf,
  ZZZ,
} from './lists.js';

describe('an estimate', () => {
  it('is exact for a guess that parts all the candidates', () => {
    const start = startOf(split('abc bad cde axx'), 3);
    expect(estimate(start, [0, 3])).toEqual([
      { guess: 0, expected: 5 / 3 },
      { guess: 3, expected: 2 },
    ]);
  });

  it('is one turn more for a guess that tells nothing, and between for a poor one', () => {
    const [good, poor, useless] = estimate(startOf(RHYMES, 5), [BCF, BAT, ZZZ]);

    expect(poor!.expected).toBeGreaterThan(good!.expected);
    expect(poor!.expected).toBeLessThan(useless!.expected);
    expect(useless!.expected).toBeCloseTo(good!.expected + 1);
  });

  it('comes within a fifth of a turn of the true figure', () => {
    const words = randomWords(12, 'abcdefg', 3);
    const start = startOf(words, 12);

    for (const { guess, expected } of estimate(start, shortlistGuesses(start, start.allowed))) {
      const cost = exhaustive(words, NORMAL, words, Infinity, [words[guess]!]);
      expect(Math.abs(expected - cost / 12)).toBeLessThan(0.2);
    }
  });
});

describe('screening', () => {
  it('keeps a few guesses, those that tell most first', () => {
    const start = startOf(RHYMES, 5);
    const kept = shortlistGuesses(start, start.allowed);

    expect(kept[0]).toBe(BCF);
    expect(kept).not.toContain(ZZZ);
  });

  it('orders them by the information in their marks', () => {
    const words = randomWords(30, 'abcdefgh', 3);
    const start = startOf(words, 30);
    const bitsLeft = (guess: string) =>
      groupsOf(guess, words).reduce((sum, { length }) => sum + length * Math.log2(length), 0);

    const kept = shortlistGuesses(start, start.allowed).map((guess) => bitsLeft(words[guess]!));

    const least = words.map(bitsLeft).sort((a, b) => a - b);
    expect(kept).toEqual(least.slice(0, 5).map((bits) => expect.closeTo(bits)));
  });

  it('considers the candidates unasked, and prefers one to a word that tells only as much', () => {
    const start = startOf(split('abc bad cde axx'), 3);
    expect(shortlistGuesses(start, Int32Array.of(3))).toEqual([0, 1, 2, 3]);
  });

  it('samples all through a long list, in whatever order it is', () => {
    // Each half has letters of its own, and the best guess is the only one to ask about both.
    const halves = [randomWords(100, 'abc', 6), randomWords(100, 'xyz', 6)];
    const mixed = halves[0]!.flatMap((word, n) => [word, halves[1]![n]!]);

    for (const answers of [halves.flat(), mixed]) {
      const start = startOf([...answers, 'abcxyz'], 200);
      expect(shortlistGuesses(start, Int32Array.of(200))[0]).toBe(200);
    }
  });
});
