import { describe, expect, it } from 'vitest';
import { lookUpSounds } from '../../../../src/sound/lookup.js';
import { english } from '../../../../src/words/builtin/english.js';
import { SOUND_DATA } from '../../../../src/words/builtin/sounds.js';

describe('with the model and weights that are loaded', () => {
  const lookUp = (word, match) => lookUpSounds(SOUND_DATA, { word, match });
  const words = (word, match) => lookUp(word, match).matches.map((found) => found.word);

  it.each([
    ['purple', 'circle'],
    ['orange', 'storage'],
    ['month', 'once'],
    ['silver', 'river'],
  ])('%s has %s among its first ten', (query, word) => {
    expect(words(query, 'near-rhymes').slice(0, 10)).toContain(word);
  });

  it('a sample of answers each have fifty, with no rhyme and nothing offensive', () => {
    const faulty = english
      .answers(5)
      .filter((_, index) => index % 25 === 0)
      .filter((answer) => {
        const [near, perfect] = [words(answer, 'near-rhymes'), words(answer, 'rhymes')];
        return (
          near.length < 50 ||
          near.some(
            (word) => word === answer || perfect.includes(word) || english.isOffensive(word),
          )
        );
      });

    expect(faulty).toEqual([]);
  });

  it('rhymes go on to them only when there are fewer than five', () => {
    const { matches, nearRhymes } = lookUp('purple', 'rhymes');

    expect([matches, nearRhymes]).toEqual([[], lookUp('purple', 'near-rhymes').matches]);
    expect(lookUp('night', 'rhymes').nearRhymes).toBeUndefined();
  });
});
