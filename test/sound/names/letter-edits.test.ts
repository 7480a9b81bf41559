import { describe, expect, it } from 'vitest';
import { buildEditCosts } from '../../../src/sound/costs/edits.js';
import { spellingCosts } from '../../../src/sound/costs/spelling-costs.js';
import { toCodes } from '../../../src/sound/model/phonemes.js';
import { STARTING_WEIGHTS } from '../../../src/sound/model/weights.js';
import { listLetterEdits, toShape } from '../../../src/sound/names/letter-edits.js';

const usual = spellingCosts(STARTING_WEIGHTS.spelling);
const edits = (query, name, costs = usual) =>
  listLetterEdits(costs, query, name).map(
    ({ kind, letters, place }) => `${kind} ${letters} ${place}`,
  );

describe('toShape', () => {
  it('counts y as a vowel, and puts consonants first', () => {
    expect(toShape('aeiouyb')).toBe('CVVVVVV');
  });
});

describe('listLetterEdits', () => {
  it.each([
    ['anna', 'anna', []],
    ['', '', []],
    ['ana', 'anna', ['doubling n middle']],
    ['anna', 'ana', ['doubling n middle']],
    ['karl', 'carl', ['change ck start']],
    ['marc', 'mark', ['change ck end']],
    ['jhon', 'john', ['swap ho middle']],
    ['ojhn', 'john', ['swap jo start']],
    ['jonh', 'john', ['swap hn end']],
    ['clarke', 'clark', ['extra e end']],
    ['night', 'knight', ['missing k start']],
    ['mcadam', 'adam', ['extra c start', 'extra m start']],
    ['adam', 'mcadam', ['missing c start', 'missing m start']],
    ['jones', 'jon', ['extra s end', 'extra e middle']],
    ['jon', 'jones', ['missing s end', 'missing e middle']],
    ['al', '', ['extra l start', 'extra a start']],
    ['', 'al', ['missing l start', 'missing a start']],
    // Only one of the two letters has moved, so neither of these is a swap.
    ['tab', 'tbd', ['missing d end', 'extra a middle']],
    ['tbd', 'tab', ['extra d end', 'missing a middle']],
  ])('lists those of "%s" for "%s", the last first', (query, name, expected) => {
    expect(edits(query, name)).toEqual(expected);
  });

  /** Typing a for b has the given cost. Any other change is too dear to make. */
  const changeCosts = (cost) =>
    buildEditCosts(toCodes('ab'), {
      change: (asked, meant) => (asked < meant ? cost : 9),
      extra: () => 1,
      missing: () => 2,
      doubling: 9,
      swap: 9,
    });

  it('changes a letter only if that is cheaper than dropping one and adding one', () => {
    expect(edits('a', 'b', changeCosts(2.5))).toEqual(['change ab start']);
    expect(edits('a', 'b', changeCosts(3))).toEqual(['extra a start', 'missing b start']);
  });

  it('prices a change by its direction', () => {
    expect(edits('b', 'a', changeCosts(1))).toEqual(['extra b start', 'missing a start']);
  });
});
