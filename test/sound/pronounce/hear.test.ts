import { describe, expect, it } from 'vitest';
import { hear } from '../../../src/sound/pronounce/hear.js';
import { tinyLexicon, tinyNgrams } from '../tiny.js';
import { toArpabet } from '../words.js';

const heard = (text, traits = {}) =>
  hear(tinyLexicon('a an cat cream ice prince read tack', traits), tinyNgrams(), text);
const ways = ({ readings }) => readings.map(({ phonemes }) => toArpabet(phonemes));

describe('hearing a word', () => {
  it('says a real one as the dictionary does, and no other way', () => {
    expect(heard('cat')).toMatchObject({
      kind: 'heard',
      letters: 'cat',
      ipa: 'kæt',
      guessed: false,
      isReal: true,
      oddness: 0,
    });
    expect(ways(heard('cat'))).toEqual(['K AE1 T']);
  });

  it('ignores case, accents and stray punctuation', () => {
    expect(heard(' "CÂT!" ')).toEqual(heard('cat'));
  });

  it('puts the usual pronunciation before another, and a weak form far behind', () => {
    const [usual, other] = heard('read').readings;
    const [strong, weak] = heard('an').readings;

    expect([usual, strong].map(({ cost }) => cost)).toEqual([0, 0]);
    expect(ways(heard('an'))).toEqual(['AE1 N', 'AX N']);
    expect(other.cost).toBeGreaterThan(0);
    expect(weak.cost).toBeGreaterThan(other.cost);
  });

  it('adds what everyday speech makes of the first two pronunciations', () => {
    const said = 'P R IH1 N S, P R EH1 N S, P R AE1 N S';

    expect(ways(heard('prince', { prince: { said } })).filter((way) => way.includes('T'))).toEqual([
      'P R IH1 N T S',
      'P R EH1 N T S',
    ]);
  });

  it('guesses at an unknown one', () => {
    expect(heard('fone')).toMatchObject({ ipa: 'foʊn', guessed: true, isReal: false });
    expect(heard('tkbd').oddness).toBeGreaterThan(heard('fone').oddness);
  });

  it('has no sounds for letters that it cannot read', () => {
    expect(heard('qqq')).toMatchObject({ ipa: '', readings: [] });
  });

  it('reads a surname both from the dictionary and as a misspelling', () => {
    const surname = heard('cat', { cat: { said: 'SH AA1', real: false } });

    expect(surname).toMatchObject({ ipa: 'ʃɑ', guessed: false, isReal: false });
    expect(ways(surname).slice(0, 2)).toEqual(['SH AA1', 'K AE T']);
  });

  it('guesses again at a real word that the dictionary lacks, and does not find it odd', () => {
    const word = heard('cat', { cat: { said: 'SH AA', guessed: true } });

    expect(word).toMatchObject({ guessed: true, isReal: true, oddness: 0 });
    expect(ways(word).slice(0, 2)).toEqual(['SH AA', 'K AE T']);
  });
});

describe('hearing a phrase', () => {
  it.each(['ice cream', ' Ice--cream! ', "i'ce cre’am", 'i\u0302ce cream'])(
    'says %j word by word',
    (text) => {
      expect(heard(text)).toMatchObject({ letters: 'icecream', guessed: false, isReal: true });
      expect(ways(heard(text))).toEqual(['AY1 S K R IY1 M']);
    },
  );

  it('marks it as a guess if any of its words is one', () => {
    const phrase = heard('a tack', { tack: { guessed: true } });

    expect(phrase).toMatchObject({ guessed: true, isReal: true });
    expect(ways(phrase)).toEqual(['AX T AE1 K']);
  });

  it('runs its letters together if any word is unknown', () => {
    expect(heard('a tak')).toEqual(heard('atak'));
  });
});

describe('hearing anything else', () => {
  it.each([
    ['', 'no-letters'],
    ['?!', 'no-letters'],
    ['l8r', 'digits'],
    ['слово', 'other-script'],
    ['cat кот', 'other-script'],
    ['ŋ', 'other-script'],
    ['ß'.repeat(33), 'gibberish'],
  ])('refuses %j as %s', (text, reason) => {
    expect(heard(text)).toEqual({ kind: 'not-heard', reason });
  });

  it('takes 64 letters', () => expect(heard('t'.repeat(64)).kind).toBe('heard'));
});
