import { describe, expect, it } from 'vitest';
import { fromArpabet } from '../../../src/sound/model/phonemes.js';
import { findName, readName } from '../../../src/sound/names/model.js';
import { nameOf, tinyNames } from './tiny-names.js';

const counts = { flags: 5, asSurname: 10, asFirstName: 20, inSpeech: 5, inBooks: 40 };
const model = tinyNames([
  nameOf('Ann'),
  nameOf('Anna'),
  nameOf("O'Dea", 'OW0 D EY1', counts),
  nameOf('Zoë'),
]);

describe('readName', () => {
  it('reads every field, and each commonness in tenths', () => {
    expect(readName(model, 2)).toEqual({
      spelling: "O'Dea",
      letters: 'odea',
      phonemes: fromArpabet('OW0 D EY1'),
      flags: 5,
      asSurname: 1,
      asFirstName: 2,
      inSpeech: 0.5,
      inBooks: 4,
    });
  });
});

describe('findName', () => {
  it.each([
    ['ann', 'Ann'],
    ['anna', 'Anna'],
    ['odea', "O'Dea"],
    ['zoe', 'Zoë'],
  ])('finds %s', (letters, spelling) => {
    expect(findName(model, letters).spelling).toBe(spelling);
  });

  it.each(['an', 'bob', 'zz'])('does not find %s', (letters) => {
    expect(findName(model, letters)).toBeUndefined();
  });
});
