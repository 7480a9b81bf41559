import { describe, expect, it } from 'vitest';
import { english } from '../../src/lists/english.js';
import { loadSounds } from '../../src/lists/sounds.js';
import { MAX_CLOSEST } from '../../src/sound/closest.js';
import { MAX_RHYMES } from '../../src/sound/exact.js';
import { soundex } from '../../src/sound/soundex.js';
import type { Heard, Match } from '../../src/sound/sounds.js';

const sounds = await loadSounds();

function heard(text: string): Heard {
  const result = sounds.hear(text);
  if (result.kind !== 'heard') throw new Error(`"${text}" was not heard: ${result.reason}.`);
  return result;
}

const words = (matches: Match[]): string[] => matches.map(({ word }) => word);
const closest = (text: string): string[] => words(sounds.closest(heard(text)));
const homophones = (text: string): string[] => words(sounds.homophones(heard(text)));
const rhymes = (text: string): string[] => words(sounds.rhymes(heard(text)));

it('loads the model once', async () => {
  expect(await loadSounds()).toBe(sounds);
});

describe('hearing', () => {
  it('reads a word from the dictionary, and guesses at anything else', () => {
    expect(heard('knowledge')).toMatchObject({ ipa: 'ˈnɑlədʒ', guessed: false });
    expect(heard('blick')).toMatchObject({ ipa: 'blɪk', guessed: true });
  });

  it('ignores case, accents and stray punctuation', () => {
    expect(heard(' "CAFÉ!" ')).toEqual(heard('cafe'));
  });

  it('runs a phrase together', () => {
    expect(heard('ice cream')).toMatchObject({ letters: 'icecream', guessed: false });
    expect(closest('a tack')[0]).toBe('attack');
  });

  it.each([
    ['', 'no-letters'],
    ['?!', 'no-letters'],
    ['l8r', 'digits'],
    ['слово', 'other-script'],
    ['xqzjk', 'gibberish'],
    ['asdfghjkl', 'gibberish'],
    ['qwert', 'gibberish'],
    ['poiuy', 'gibberish'],
    ['abcd', 'gibberish'],
    ['asdasd', 'gibberish'],
    ['yhcwi', 'gibberish'],
    ['dmavenl', 'gibberish'],
    ['aaaaaaaaaa', 'gibberish'],
    ['kqpwmzovhtrbxlaeifjdyncusgkwpqzmvhoetrlxbaidj', 'gibberish'],
    ['ß'.repeat(64), 'gibberish'],
  ])('refuses %j as %s', (text, reason) => {
    expect(sounds.hear(text)).toEqual({ kind: 'not-heard', reason });
  });
});

describe('closest', () => {
  it.each([
    ['nolij', 'knowledge'],
    ['fone', 'phone'],
    ['sizzerz', 'scissors'],
    ['jiraf', 'giraffe'],
    ['elefunt', 'elephant'],
    ['umbrlela', 'umbrella'],
    ['wensday', 'wednesday'],
    ['night', 'knight'],
    ['jstu', 'just'],
    ['hlp', 'help'],
    ['trew', 'true'],
  ])('takes %s for %s', (query, meant) => {
    expect(closest(query)[0]).toBe(meant);
  });

  it('matches a real word by its sound, not its look', () => {
    expect(closest('rough')).toContain('ruff');
    expect(closest('rough')).not.toContain('dough');
  });

  it('offers ten, without the query or its inflections', () => {
    expect(closest('walk')).toHaveLength(MAX_CLOSEST);
    expect(closest('walk').filter((word) => /^walk(s|ed|ing)?$/.test(word))).toEqual([]);
  });

  it.each([
    ['trigger', 'triggered'],
    ['owner', 'owners'],
    ['window', 'windowed'],
  ])('does not offer %s its form %s', (query, form) => {
    expect(closest(query)).not.toContain(form);
  });

  it('offers nothing where no word is near', () => {
    expect(closest('flombergastulatorinessimoprandelwick')).toEqual([]);
  });
});

describe('homophones', () => {
  it('come common first', () => {
    expect(homophones('rite').slice(0, 2)).toEqual(['right', 'write']);
  });

  it('follow every pronunciation', () => {
    expect(homophones('read')).toEqual(expect.arrayContaining(['red', 'reed']));
  });

  it('leave out surnames', () => {
    expect(homophones('Smith')).toEqual([]);
  });
});

describe('rhymes', () => {
  it('agree from the last stressed vowel, and are not homophones', () => {
    expect(rhymes('night')).toEqual(expect.arrayContaining(['white', 'delight']));
    expect(rhymes('night')).not.toContain('knight');
    expect(rhymes('orange')).toEqual([]);
  });

  it('do not lead with a word that rhymes only when said another way', () => {
    expect(rhymes('sit')).toContain('get');
    expect(rhymes('sit').slice(0, 5)).not.toContain('get');
  });

  it('are capped, and come by syllables', () => {
    const syllables = sounds.rhymes(heard('nation')).map((match) => match.syllables);

    expect(syllables).toHaveLength(MAX_RHYMES);
    expect(syllables).toEqual(syllables.toSorted());
  });
});

describe('the same Soundex code', () => {
  const isOffered = (word: string): boolean => words(sounds.sameCode(`${word}h`)).includes(word);

  it('gives the other words with the code, near and common ones first', () => {
    const found = words(sounds.sameCode('House'));

    expect(new Set(found.map(soundex))).toEqual(new Set(['H200']));
    expect(found.slice(0, 3)).toContain('hose');
    expect(found).not.toContain('house');
  });

  it('gives nothing for text without a code', () => {
    expect(sounds.sameCode('42')).toEqual([]);
  });

  it('holds ordinary words of any length, in both spellings', () => {
    expect('a to hello color colour internationalization'.split(' ').every(isOffered)).toBe(true);
  });

  it('holds no names, fragments, or demeaning or vulgar words', () => {
    expect('paris smythe e dis cripple papoose lecher puke'.split(' ').filter(isOffered)).toEqual(
      [],
    );
  });
});

it.each(['fuk', 'shitt', 'hore', 'bich', 'duck', 'idiut', 'natsy'])(
  'offers nothing offensive for %s',
  (query) => {
    const offered = [
      closest(query),
      homophones(query),
      rhymes(query),
      words(sounds.sameCode(query)),
    ];
    const isBarred = (word: string) => english.isOffensive(word) || /^(idiot|nazi)$/.test(word);

    expect(offered.flat().filter(isBarred)).toEqual([]);
  },
);

it.each([
  ['their', 'there', 'same'],
  ['fone', 'phone', 'same'],
  ['prince', 'prints', 'same'],
  ['blue', 'through', 'rhymes'],
  ['cat', 'cap', 'close'],
  ['though', 'tough', 'different'],
  ['cat', 'dog', 'different'],
])('finds %s and %s: %s', (one, other, verdict) => {
  expect(sounds.compare(heard(one), heard(other))).toBe(verdict);
  expect(sounds.compare(heard(other), heard(one))).toBe(verdict);
});

describe('hints', () => {
  it('rhyme where they can, and otherwise sound close', () => {
    expect(sounds.hintFor('crane')?.relation).toBe('rhymes');
    expect(sounds.hintFor('apple')?.relation).toBe('close');
  });

  it.each([
    ['pique', 'speak'],
    ['which', 'switch'],
  ])('do not say all of %s, as %s does', (answer, hint) => {
    expect(sounds.hintFor(answer)?.word).not.toBe(hint);
  });

  it.each([
    ['bonus', 'beneath'],
    ['mushy', 'machine'],
    ['rainy', 'reign'],
  ])('keep the beat of %s, as %s does not', (answer, hint) => {
    expect(sounds.hintFor(answer)?.word).not.toBe(hint);
  });

  it('are the same each time', () => {
    expect(sounds.hintFor('crane')).toEqual(sounds.hintFor('crane'));
  });

  it.each(['blick', 'niño', ''])('are not made from a guess at %j', (answer) => {
    expect(sounds.hintFor(answer)).toBeUndefined();
  });

  it('are well-known words that give no built-in answer away', () => {
    const answers = new Set(english.answers(0));
    const hinted = [...answers].flatMap((answer) => {
      const hint = sounds.hintFor(answer);
      return hint ? [{ answer, ...hint }] : [];
    });

    const faulty = hinted.filter(
      ({ answer, word, relation }) =>
        !answers.has(word) ||
        word.includes(answer) ||
        answer.includes(word) ||
        word.slice(0, 4) === answer.slice(0, 4) ||
        sounds.compare(heard(answer), heard(word)) === 'same' ||
        (relation === 'rhymes' && sounds.compare(heard(answer), heard(word)) !== 'rhymes'),
    );

    expect(faulty).toEqual([]);
    expect(hinted.length / answers.size).toBeGreaterThan(0.7);
  });
});
