import { describe, expect, it } from 'vitest';
import { tinyRanker } from '../tiny.js';
import { guess, realWord, wordsOf } from '../words.js';

const rank = async (pronounced, words, traits = {}) => tinyRanker(words, traits).rank(pronounced);

describe('ranking for a real word', () => {
  it('goes by sound and not by look, and leaves out the word itself', async () => {
    const ranked = await rank(realWord('rough'), 'rough ruff though red');

    expect(wordsOf(ranked)).toEqual(['ruff', 'red', 'though']);
    expect(ranked[0]).toMatchObject({ distance: 0, cost: 0 });
  });

  it('puts equals in alphabetical order, however they were found', async () => {
    const traits = { reed: { said: 'R IY1 D' }, red: { said: 'R EH1 D' } };
    const either = realWord('read', { 'R IY1 D': 0, 'R EH1 D': 0 });

    expect(wordsOf(await rank(either, 'red reed', traits))).toEqual(['red', 'reed']);
  });

  it.each([
    { tier: 35 },
    { name: true },
    { british: true },
    { fringe: true },
    { guessed: true },
    { inflected: true },
  ])('holds back a word that is %j, but not behind a worse sound', async (traits) => {
    const ranked = await rank(realWord('rite'), 'light right write', { right: traits });

    expect(wordsOf(ranked)).toEqual(['write', 'right', 'light']);
  });

  it('puts a name before a very rare word', async () => {
    const traits = { right: { fringe: true }, write: { fringe: true, name: true } };

    expect(wordsOf(await rank(realWord('rite'), 'right write', traits))).toEqual([
      'write',
      'right',
    ]);
  });
});

describe('ranking for a misspelling', () => {
  it.each([
    ['by ear', guess('fone', { 'F OW N': 0 }), 'phone'],
    ['as a typo', guess('nihgt', { 'N IH G T': 0 }), 'night'],
  ])('finds the word meant %s', async (_, pronounced, meant) => {
    expect((await rank(pronounced, 'bent get kid night phone snow'))[0].entry.word).toBe(meant);
  });

  it('puts the commoner of two like words first, though it is no nearer', async () => {
    const pronounced = guess('gat', { 'G AE T': 0 });
    const ranked = (tier) => rank(pronounced, 'bat hat', { bat: { tier } });
    const [common, rare] = [await ranked(10), await ranked(70)];

    expect([wordsOf(common), wordsOf(rare)]).toEqual([
      ['bat', 'hat'],
      ['hat', 'bat'],
    ]);
    expect(rare[1].distance).toBe(common[0].distance);
  });

  it.each([
    ['its letters', guess('contractcontact', { AH: 0 })],
    ['its best reading', guess('x', { 'K AA N T R AE K T K AA N T AE K': 0 })],
    ['another reading', guess('x', { AH: 0, 'K AA N T R AE K T K AA N T AE K T': 3 })],
  ])('gathers a word that is near only to %s', async (_, pronounced) => {
    const said = 'K AA1 N T R AE2 K T K AA1 N T AE2 K T';

    const ranked = await rank(pronounced, 'contractcontacts', { contractcontacts: { said } });

    expect(wordsOf(ranked)).toEqual(['contractcontacts']);
  });
});

describe('the words that are ranked', () => {
  it('are more for a broader search, even straight after a usual one', () => {
    const words = [...'abcdefghij'].flatMap((one) => [...'abcdefghij'].map((other) => one + other));
    const ranker = tinyRanker(words.join(' '));
    const query = realWord('uh', { 'AH1 P': 0 });

    expect([1, 2].map((breadth) => ranker.rank(query, breadth).length)).toEqual([80, 100]);
  });

  it('have a plain word before one with an apostrophe that sounds the same', async () => {
    const traits = { "we'd": { said: 'W IY1 D' }, weed: { said: 'W IY1 D' } };

    expect(await rank(realWord('wead', { 'W IY1 D': 0 }), "we'd weed", traits)).toMatchObject([
      { entry: { spelling: 'weed' }, cost: 0 },
      { entry: { spelling: "we'd" }, cost: 0.8 },
    ]);
  });

  it.each([
    [true, ['up', 'resume']],
    [false, ['up']],
  ])('hold a far-off word with the same letters if it is offered: %s', async (offered, words) => {
    const traits = { résumé: { said: 'R EH1 Z AH0 M EY2 R EH1 Z AH0 M EY2', offered } };

    expect(wordsOf(await rank(realWord('resume', { AH1: 0 }), 'résumé up', traits))).toEqual(words);
  });
});
