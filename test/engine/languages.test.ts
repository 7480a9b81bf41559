import { describe, expect, it } from 'vitest';
import { keyboardFor, parseLanguage } from '../../src/engine/languages.js';

describe('a language', () => {
  it.each([
    ['es', 'es'],
    ['pt_BR', 'pt'],
    ['es-419', 'es'],
    ['TR', 'tr'],
    ['iw', 'he'],
    ['German', 'de'],
    ['español', 'es'],
    ['Tamil', 'ta'],
    ['xx', undefined],
    ['not a tag', undefined],
  ])('%s is %s', (text, tag) => expect(parseLanguage(text)).toBe(tag));
});

describe("a list's keyboard", () => {
  it.each([
    ['es', 'sol', 1, 'abcdefghijklmnñopqrstuvwxyz'],
    ['tr', 'wow', 1, 'abcçdefgğhıijklmnoöprsştuüvyzw'],
    ['sr', 'дом', 1, 'абвгдђежзијклљмнњопрстћуфхцчџш'],
    ['en', 'дом', 100, 'дмо'],
    ['en', 'дом', 1, ''],
  ])('in %s for the letters %s of %i answers is %j', (language, letters, answers, keys) => {
    expect(keyboardFor(language, new Set(letters), answers).join('')).toBe(keys);
  });

  it('is left out when it would be too large to read', () => {
    const letters = Array.from({ length: 99 }, (_, index) => String.fromCodePoint(0x4e00 + index));
    expect(keyboardFor('zh', new Set(letters), 100)).toEqual([]);
  });
});
