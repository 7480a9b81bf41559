import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { expandDictionary } from '../../scripts/build/languages/hunspell.js';
import { sortKeys } from '../../scripts/build/languages/sort-keys.js';

function expand(aff: string[], stems: string, longest = 12) {
  const dic = ['1', ...stems.split(' ')].join('\n');
  return [...new Set(expandDictionary(aff.join('\n'), dic, longest))].sort().join(' ');
}

describe('a Hunspell dictionary', () => {
  const PLURAL = ['SFX S Y 2', 'SFX S 0 s [^y]', 'SFX S y ies y'];

  it('gives each stem the suffixes whose condition it meets', () => {
    expect(expand(PLURAL, 'cat/S city/S milk')).toBe('cat cats cities city milk');
  });

  it('puts a prefix on every form', () => {
    const aff = [...PLURAL, 'PFX R Y 1', 'PFX R 0 re [^r]'];
    expect(expand(aff, 'do/RS run/R')).toBe('do dos redo redos run');
  });

  it('gives a suffixed form its own suffixes', () => {
    expect(expand([...PLURAL, 'SFX E Y 1', 'SFX E 0 er/S .'], 'sing/E')).toBe(
      'sing singer singers',
    );
  });

  it.each([
    ['long', 'Aa', 'BbAa'],
    ['num', '12', '1,12'],
  ])('reads flags of the format %s', (format, flag, flags) => {
    const aff = [`FLAG ${format}`, `SFX ${flag} Y 1`, `SFX ${flag} 0 s .`];
    expect(expand(aff, `cat/${flags} dog/2`)).toBe('cat cats dog');
  });

  it('leaves out names, misspellings, parts of compounds and forms with signs', () => {
    const aff = [
      'FORBIDDENWORD F',
      'ONLYINCOMPOUND C',
      'SFX A Y 2',
      "SFX A 0 's .",
      'SFX A 0 o/C .',
    ];
    expect(expand(aff, 'Paris/A kat/F geo/C e-mail cat/A')).toBe('cat');
  });

  it('makes no form that is too long', () => {
    expect(expand(PLURAL, 'cat/S city/S', 4)).toBe('cat cats city');
  });
});

describe('sorting keys', () => {
  it('keeps one of each that fits a board and the alphabet, in order', () => {
    const key = fc.string({ unit: fc.constantFrom(...'aazżя-'), maxLength: 14, size: 'max' });
    fc.assert(
      fc.property(fc.array(key, { maxLength: 1500, size: 'max' }), (keys) => {
        const fitting = keys.filter((each) => /^[^-]{3,12}$/.test(each));
        expect([...sortKeys(keys, 'яżaz')]).toEqual([...new Set(fitting)].sort());
      }),
      { numRuns: 10 },
    );
  });

  it('takes an alphabet of 39 letters, and no more', () => {
    const letters = 'abcdefghijklmnopqrstuvwxyzабвгдежзийклм';
    expect([...sortKeys(['м'.repeat(12)], letters)]).toEqual(['м'.repeat(12)]);
    expect(() => [...sortKeys([], `${letters}н`)]).toThrow('39 letters');
  });
});
