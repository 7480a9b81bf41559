import { describe, expect, it } from 'vitest';
import {
  languageAlphabet,
  LANGUAGES_WITH_ALPHABETS,
} from '../../../src/engine/language/alphabets.js';
import {
  chooseKeyboardLetters,
  languageName,
  parseLanguage,
  suggestLanguages,
} from '../../../src/engine/language/languages.js';
import { withoutTone } from '../../../src/engine/language/letters.js';
import { word } from '../../support/words.js';

describe('suggested languages', () => {
  const tags = (text: string) => suggestLanguages(text).map(({ tag }) => tag);

  it('are those whose tag, English name or own name starts so, in order of English name', () => {
    expect(tags('Ta')).toEqual(['ta']);
    expect(tags('ger')).toEqual(['de']);
    expect(tags('ESPAN')).toEqual(['es']);
    expect(tags('sl')).toEqual(['sl', 'sk']);
    expect(tags('h')).toEqual(['hy', 'hr', 'haw', 'he', 'hi', 'hu']);
  });

  it('start with the language that the text names, even an unlisted one', () => {
    expect(suggestLanguages('es')).toMatchObject([
      { tag: 'es', name: 'Spanish' },
      { tag: 'eo', name: 'Esperanto' },
      { tag: 'et', name: 'Estonian' },
    ]);
    expect(suggestLanguages('cy')).toEqual([{ tag: 'cy', name: 'Welsh' }]);
  });
});

describe('an alphabet', () => {
  it('keeps all its letters apart', () => {
    for (const language of LANGUAGES_WITH_ALPHABETS) {
      const letters = languageAlphabet(language);
      expect(letters.map((letter) => word(letter, language).key)).toEqual(letters);
    }
  });

  it('spells the name of its own language', () => {
    const unspelled = LANGUAGES_WITH_ALPHABETS.filter((tag) => {
      const name = new Intl.DisplayNames(tag, { type: 'language' }).of(tag)!;
      return word(name, tag).letters.some(
        (letter) => !languageAlphabet(tag).includes(tag === 'vi' ? withoutTone(letter) : letter),
      );
    });
    expect(unspelled).toEqual([]);
  });

  it('is empty for a script whose letters combine freely', () => {
    expect(languageAlphabet('hi')).toEqual([]);
  });
});

describe('a language', () => {
  it.each([
    ['es', 'es'],
    ['pt_BR', 'pt'],
    [' es-419 ', 'es'],
    ['TR', 'tr'],
    ['iw', 'he'],
    ['German', 'de'],
    ['español', 'es'],
    ['espanol', 'es'],
    ['Tamil', 'ta'],
    ['xx', undefined],
    ['not a tag', undefined],
  ])('%s is %s', (text, tag) => expect(parseLanguage(text)).toBe(tag));

  it('goes by its tag if it has no name', () => {
    expect(['de', 'xx'].map(languageName)).toEqual(['German', 'xx']);
  });
});

describe("a list's keyboard", () => {
  it.each([
    ['es', 'sol', 1, 'abcdefghijklmnñopqrstuvwxyz'],
    ['tr', 'wow', 1, 'abcçdefgğhıijklmnoöprsştuüvyzw'],
    ['sr', 'дом', 1, 'абвгдђежзијклљмнњопрстћуфхцчџш'],
    ['sr', 'dom', 1, 'abcčćdđefghijklmnoprsštuvzž'],
    ['tr', 'evдом', 1, 'abcçdefgğhıijklmnoöprsştuüvyzдмо'],
    ['el', 'φωσ', 1, 'αβγδεζηθικλμνξοπρστυφχψω'],
    ['he', 'אור', 1, 'אבגדהוזחטיכלמנסעפצקרשת'],
    ['ar', 'نور', 1, 'ابتثجحخدذرزسشصضطظعغفقكلمنهويءةى'],
    ['vi', 'bạn', 1, 'aăâbcdđeêghiklmnoôơpqrstuưvxy'],
    // Only in Vietnamese is a letter with a tone mark typed with the key of the plain letter.
    ['en', 'sé', 1, 'abcdefghijklmnopqrstuvwxyzé'],
    // With no alphabet to hide them in, the letters of a few answers would give them away.
    ['en', 'дом', 20, 'дмо'],
    ['en', 'дом', 19, ''],
  ])('in %s for the letters %s of %i answers is %j', (language, letters, answers, keys) => {
    expect(chooseKeyboardLetters(language, new Set(letters), answers).join('')).toBe(keys);
  });

  it.each([
    [34, 60],
    [35, 26],
  ])('with %i letters besides the alphabet has %i keys, to stay readable', (others, keys) => {
    const letters = Array.from({ length: others }, (_, n) => String.fromCodePoint(0x4e00 + n));
    expect(chooseKeyboardLetters('en', new Set(['a', ...letters]), 100)).toHaveLength(keys);
  });
});
