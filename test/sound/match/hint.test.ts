import { describe, expect, it } from 'vitest';
import { findHint } from '../../../src/sound/match/hint.js';
import { SAID } from '../dictionary.js';
import { tinyRanker } from '../tiny.js';

const findAmong = (answer, others, traits = {}) =>
  findHint(tinyRanker(`${answer} ${others}`, traits), answer);

/** Adds a rare answer that is said like the answer, so that no hint leaves only one possible. */
async function hint(answer, others, traits = {}) {
  const said = traits[answer]?.said ?? SAID.get(answer);
  const twin = 'z'.repeat(answer.length);
  return findAmong(answer, `${others} ${twin}`, { ...traits, [twin]: { said, tier: 50 } });
}

describe('a hint', () => {
  it('rhymes where it can, and otherwise sounds close', async () => {
    expect(await hint('seat', 'seed meet', { meet: { said: 'M IY1 T' } })).toEqual({
      word: 'meet',
      kind: 'rhymes',
    });
    expect(await hint('seat', 'seed')).toEqual({ word: 'seed', kind: 'close' });
  });

  it('is not a distant word', async () => expect(await hint('cat', 'dog')).toBeUndefined());

  it('is given for an answer in capitals', async () => {
    expect(findHint(tinyRanker('bat cat hat'), 'CAT')?.kind).toBe('rhymes');
  });

  it('is not made from a guess at the answer', async () => {
    const ranker = tinyRanker('bat cat hat', { cat: { guessed: true } });

    expect(['cat', 'blat', ''].filter((answer) => findHint(ranker, answer))).toEqual([]);
  });

  it.each([
    [{ tier: 35 }, true],
    [{ tier: 40 }, false],
    [{ answer: false }, false],
    [{ guessed: true }, false],
  ])('is a well-known built-in answer: one that is %j serves: %s', async (traits, serves) => {
    const hints = [
      await hint('cat', 'hat', { hat: traits }),
      await hint('seat', 'seed', { seed: traits }),
    ];

    expect(hints.map(Boolean)).toEqual([serves, serves]);
  });

  it('is not a word that rhymes in only one of its pronunciations', async () => {
    expect(await hint('snow', 'bow')).toBeUndefined();
  });

  it('is not a rhyme for just one way to say the answer', async () => {
    expect(await hint('cat', 'hat', { cat: { said: 'K AE1 T, K EY1 T' } })).toBeUndefined();
  });

  it.each([
    ['S IY1 D', 'seed'],
    ['S IH1 D', undefined],
    ['S IY1 R T', undefined],
  ])('is close only with the same stressed vowel: %s gives %s', async (said, word) => {
    expect((await hint('seat', 'seed', { seed: { said } }))?.word).toBe(word);
  });

  it('may be close with more consonants', async () => {
    expect(await hint('side', 'signed')).toEqual({ word: 'signed', kind: 'close' });
  });

  it('is close only with the same beat', async () => {
    const belay = { said: 'B IH1 L EY0' };

    expect(await hint('billow', 'belay')).toBeUndefined();
    expect((await hint('billow', 'belay', { belay }))?.word).toBe('belay');
  });

  it.each([
    ['is commoner', 'cat', 'hat', 'bat', { bat: { tier: 20 } }],
    ['has the main stress', 'dark', 'remark', 'monarch', {}],
    ['has as many syllables', 'day', 'weigh', 'convey', {}],
    [
      'has as many syllables, not fewer',
      'remark',
      'embark',
      'dark',
      { embark: { said: 'EH0 M B AA1 R K' } },
    ],
    ['looks less like the answer', 'blue', 'through', 'glue', {}],
  ])('is the rhyme that %s', async (_, answer, better, worse, traits) => {
    expect((await hint(answer, worse, traits))?.word).toBe(worse);
    expect((await hint(answer, `${better} ${worse}`, traits))?.word).toBe(better);
  });
});

describe('the answers that a hint leaves', () => {
  const said = {
    glitz: { said: 'G L IH1 T S' },
    blitz: { said: 'B L IH1 T S' },
    spritz: { said: 'S P R IH1 T S', tier: 35 },
    fritz: { said: 'F R IH1 T S', tier: 50 },
  };

  it('are never just one, whether by rhyme or by a close word', () => {
    expect(findAmong('glitz', 'blitz', said)).toBeUndefined();
    expect(findAmong('seat', 'seed')).toBeUndefined();
  });

  it('may be two because a worse rhyme is given', () => {
    expect(findAmong('glitz', 'blitz spritz', said)?.word).toBe('spritz');
  });

  it('are counted among the built-in answers of that length', () => {
    const unlisted = { ...said, fritz: { ...said.fritz, answer: false } };
    const longer = { ...said, spritz: { ...said.spritz, tier: 50 } };

    expect(findAmong('glitz', 'blitz fritz', said)?.word).toBe('blitz');
    expect(findAmong('glitz', 'blitz fritz', unlisted)).toBeUndefined();
    expect(findAmong('glitz', 'blitz spritz', longer)).toBeUndefined();
  });

  it("include the answer, though it is only in a server's own list", () => {
    const own = { ...said, glitz: { ...said.glitz, answer: false } };

    expect(findAmong('glitz', 'blitz fritz', own)?.word).toBe('blitz');
    expect(findAmong('glitz', 'blitz', own)).toBeUndefined();
  });
});

describe('giving the answer away', () => {
  it.each([
    ['a homophone', 'eight', 'ate'],
    ['the same in some accents', 'cot', 'caught'],
    ['a homophone in one of its ways', 'air', 'err'],
    ['all its sounds', 'pique', 'speak'],
    ['all its letters', 'art', 'cart'],
    ['part of it', 'cart', 'art'],
    ['two of its three letters first', 'cat', 'cap'],
    ['the same two in a longer word', 'cat', 'cast'],
    ['three of its four first', 'bend', 'bent'],
    ['its first four', 'contact', 'contract'],
    ['its consonants', 'sing', 'song'],
    ['its last root', 'inside', 'outside side'],
    ['a longer last root', 'moonlight', 'daylight light'],
  ])('is ruled out: %s, as for %s with %s', async (_, answer, others) => {
    expect(await hint(answer, others, { side: { tier: 35 } })).toBeUndefined();
  });

  it('is ruled out for an inflection', async () => {
    expect(await hint('side', 'signed')).toMatchObject({ word: 'signed' });
    expect(await hint('side', 'signed', { signed: { lemma: 'side' } })).toBeUndefined();
  });

  it.each([
    ['all the sounds of a word that starts with a vowel', 'ache', 'make', ''],
    ['one first letter', 'go', 'glow', ''],
    ['a prefix', 'conceal', 'congeal', ''],
    ['a short last word', 'forget', 'beget', ' get'],
    ['an ending that is no word', 'inside', 'outside', ''],
    ['an ending that is a rare word', 'moonlight', 'daylight', ' light'],
    ['part of its last root', 'inside', 'divide', ' side'],
  ])('is not feared from %s, as for %s with %s', async (_, answer, word, others) => {
    const traits = { light: { tier: 50 }, go: { said: 'G OW1' }, glow: { said: 'G L OW1' } };

    expect((await hint(answer, word + others, traits))?.word).toBe(word);
  });
});

describe('a close hint', () => {
  it('needs more than the same stressed vowel', async () => {
    expect(await hint('seat', 'dream', { dream: { said: 'D R IY1 M' } })).toBeUndefined();
  });

  it('has as many syllables as the answer', async () => {
    const saidAs = (said) => hint('kappa', 'cap', { kappa: { said } });

    expect(await saidAs('K AE1 P AH0')).toBeUndefined();
    expect(await saidAs('K AE1 B')).toEqual({ word: 'cap', kind: 'close' });
  });

  it.each([
    ['the hint', { seed: { said: 'S IY1 D, S EH1 D' } }],
    ['the answer', { seat: { said: 'S IY1 T, S EH1 T' } }],
  ])('has the same stressed vowel in every way to say %s', async (_, traits) => {
    expect(await hint('seat', 'seed', traits)).toBeUndefined();
  });

  it('is not a rhyme that was turned down', async () => {
    expect(await hint('cat', 'bat', { bat: { said: 'B AE1 T, B AE1 D' } })).toBeUndefined();
  });

  it('does not differ from the answer only in its vowel letters', async () => {
    const traits = { lose: { said: 'L UW1 Z' }, loose: { said: 'L UW1 S' } };

    expect(await hint('lose', 'loose', traits)).toBeUndefined();
  });

  it('leaves another answer only if that has the same stressed vowel', () => {
    const saidAs = (said) => findAmong('seat', 'seed rare', { rare: { said, tier: 50 } });

    expect(saidAs('S EH1 D')).toBeUndefined();
    expect(saidAs('S IY1 Z')).toEqual({ word: 'seed', kind: 'close' });
  });
});

describe('a rhyming hint', () => {
  it.each([
    ['EY1 T', undefined],
    ['G EY1 T, EY1 T', undefined],
    ['G EY1 T', 'ate'],
  ])('never sounds just like the answer: one said %s gives %s', (said, word) => {
    const traits = { ate: { said }, skate: { said: 'S K EY1 T', tier: 50 } };

    expect(findAmong('eight', 'ate skate', traits)?.word).toBe(word);
  });

  it('leaves another answer only if that rhymes as it is usually said', () => {
    const saidAs = (said) => findAmong('cat', 'hat vat', { vat: { said, tier: 50 } });

    expect(saidAs('V AA1 T, V AE1 T')).toBeUndefined();
    expect(saidAs('V AE1 T, V AA1 T')).toEqual({ word: 'hat', kind: 'rhymes' });
  });

  it('looks less like the answer by the share of the longer word that differs', async () => {
    const traits = { stray: { said: 'S T R EY1' }, they: { said: 'DH EY1' } };

    expect((await hint('day', 'stray they', traits))?.word).toBe('they');
  });
});
