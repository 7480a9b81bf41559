import { describe, expect, it } from 'vitest';
import { compare, isClose } from '../../../src/sound/match/compare.js';
import { tinyRanker } from '../tiny.js';
import { guess, realWord } from '../words.js';

async function verdicts(one, other) {
  const ranker = tinyRanker();
  return [compare(ranker, one, other), compare(ranker, other, one)];
}

describe('comparing, in either order', () => {
  it.each([
    ['night', 'knight', 'same'],
    ['blue', 'through', 'rhymes'],
    ['cat', 'cap', 'close'],
    ['contact', 'contract', 'rhymes'],
    ['though', 'rough', 'different'],
    ['cat', 'dog', 'different'],
  ])('finds %s and %s: %s', async (one, other, verdict) => {
    expect(await verdicts(realWord(one), realWord(other))).toEqual([verdict, verdict]);
  });

  it('needs only one likely reading in common', async () => {
    const read = realWord('read', { 'R IY1 D': 0, 'R EH1 D': 0.5 });

    expect(await verdicts(read, realWord('red'))).toEqual(['same', 'same']);
  });

  it('calls a word close, not the same, by a doubtful reading', async () => {
    const doubtful = guess('cet', { 'S IY D Z': 0, 'K AE T': 3 });

    expect(await verdicts(doubtful, realWord('cat'))).toEqual(['close', 'close']);
  });

  it('forgives in long words a difference that parts short ones', async () => {
    const pair = (start) =>
      [`${start} AE1 P`, `${start} AE1 N`].map((said) => realWord('', { [said]: 0 }));

    expect(await verdicts(...pair('K'))).toEqual(['different', 'different']);
    expect(await verdicts(...pair('K AA2 N T R AH0 B'))).toEqual(['close', 'close']);
  });

  it('takes its allowance from the shorter word', () => {
    const [short, long] = ['ab', 'abcdefghij'];

    expect([isClose(8, long, long), isClose(8, long, short)]).toEqual([true, false]);
  });
});

it('the greatest distance that is close is itself close', () => {
  expect([isClose(5, 'a', 'b'), isClose(5.1, 'a', 'b')]).toEqual([true, false]);
});
