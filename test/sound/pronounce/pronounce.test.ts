import { describe, expect, it } from 'vitest';
import { pronounce } from '../../../src/sound/pronounce/pronounce.js';
import { tinyLexicon, tinyNgrams } from '../tiny.js';
import { toArpabet } from '../words.js';

const pronounced = (text, traits = {}) =>
  pronounce(tinyLexicon('a an cat cream ice prince read tack', traits), tinyNgrams(), text);
const ways = ({ readings }) => readings.map(({ phonemes }) => toArpabet(phonemes));

describe('pronouncing a word', () => {
  it('says a real one as the dictionary does, and no other way', () => {
    expect(pronounced('cat')).toMatchObject({
      kind: 'pronounced',
      letters: 'cat',
      ipa: 'kæt',
      guessed: false,
      isReal: true,
      oddness: 0,
    });
    expect(ways(pronounced('cat'))).toEqual(['K AE1 T']);
  });

  it('ignores case, accents and stray punctuation', () => {
    expect(pronounced(' "CÂT!" ')).toEqual(pronounced('cat'));
  });

  it('puts the usual pronunciation before another, and a weak form far behind', () => {
    const [usual, other] = pronounced('read').readings;
    const [strong, weak] = pronounced('an').readings;

    expect([usual, strong].map(({ cost }) => cost)).toEqual([0, 0]);
    expect(ways(pronounced('an'))).toEqual(['AE1 N', 'AX N']);
    expect(other.cost).toBeGreaterThan(0);
    expect(weak.cost).toBeGreaterThan(other.cost);
  });

  it('adds what everyday speech makes of the first two pronunciations', () => {
    const said = 'P R IH1 N S, P R EH1 N S, P R AE1 N S';

    expect(
      ways(pronounced('prince', { prince: { said } })).filter((way) => way.includes('T')),
    ).toEqual(['P R IH1 N T S', 'P R EH1 N T S']);
  });

  it('guesses at an unknown one', () => {
    expect(pronounced('fone')).toMatchObject({ ipa: 'foʊn', guessed: true, isReal: false });
    expect(pronounced('tkbd').oddness).toBeGreaterThan(pronounced('fone').oddness);
  });

  it('has no sounds for letters that it cannot read', () => {
    expect(pronounced('qqq')).toMatchObject({ ipa: '', readings: [] });
  });

  it('reads a surname both from the dictionary and as a misspelling', () => {
    const surname = pronounced('cat', { cat: { said: 'SH AA1', real: false } });

    expect(surname).toMatchObject({ ipa: 'ʃɑ', guessed: false, isReal: false });
    expect(ways(surname).slice(0, 2)).toEqual(['SH AA1', 'K AE T']);
  });

  it('guesses again at a real word that the dictionary lacks, and does not find it odd', () => {
    const word = pronounced('cat', { cat: { said: 'SH AA', guessed: true } });

    expect(word).toMatchObject({ guessed: true, isReal: true, oddness: 0 });
    expect(ways(word).slice(0, 2)).toEqual(['SH AA', 'K AE T']);
  });
});

describe('pronouncing a phrase', () => {
  it.each(['ice cream', ' Ice--cream! ', "i'ce cre’am", 'i\u0302ce cream'])(
    'says %j word by word',
    (text) => {
      expect(pronounced(text)).toMatchObject({ letters: 'icecream', guessed: false, isReal: true });
      expect(ways(pronounced(text))).toEqual(['AY1 S K R IY1 M']);
    },
  );

  it('marks it as a guess if any of its words is one', () => {
    const phrase = pronounced('a tack', { tack: { guessed: true } });

    expect(phrase).toMatchObject({ guessed: true, isReal: true });
    expect(ways(phrase)).toEqual(['AX T AE1 K']);
  });

  it('runs its letters together if any word is unknown', () => {
    expect(pronounced('a tak')).toEqual(pronounced('atak'));
  });
});

describe('pronouncing anything else', () => {
  it.each([
    ['', 'no-letters'],
    ['?!', 'no-letters'],
    ['l8r', 'digits'],
    ['слово', 'other-script'],
    ['cat кот', 'other-script'],
    ['ŋ', 'other-script'],
    ['ß'.repeat(33), 'gibberish'],
  ])('refuses %j as %s', (text, reason) => {
    expect(pronounced(text)).toEqual({ kind: 'unpronounceable', reason });
  });

  it('takes 64 letters', () => expect(pronounced('t'.repeat(64)).kind).toBe('pronounced'));
});

describe('the spelling of a word', () => {
  it('keeps a curly apostrophe within a phrase', () => {
    const lexicon = tinyLexicon("be well we'll", {
      well: { said: 'W EH1 L' },
      "we'll": { said: 'W IY1 L' },
    });

    expect(ways(pronounce(lexicon, tinyNgrams(), 'we’ll be'))).toEqual(['W IY1 L B IY1']);
  });

  it('is that of the dictionary for a name, and the letters for an unknown word', () => {
    const lexicon = tinyLexicon('Kid', { Kid: { real: false } });

    expect(pronounce(lexicon, tinyNgrams(), 'kid')).toMatchObject({ spelling: 'Kid' });
    expect(pronounce(lexicon, tinyNgrams(), 'Fone!')).toMatchObject({ spelling: 'fone' });
  });
});
