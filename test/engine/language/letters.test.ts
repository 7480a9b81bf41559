import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  isRightToLeft,
  parseWord,
  SHARP_S_AS_SS,
  storedWord,
  wordTiles,
} from '../../../src/engine/language/letters.js';
import { word } from '../../support/words.js';

describe('letters', () => {
  it.each([
    ['en', 'CrAnE', 'crane'],
    ['en', 'Mr. Mime', 'mrmime'],
    ['en', 'o’clock', "o'-clock"],
    ['en', 'ﬁnal', 'ＦＩＮＡＬ'],
    ['en', 'Łódź', 'lodz'],
    ['en', 'Søren', 'soren'],
    ['en', 'Đakovo', 'dakovo'],
    ['en', 'Ħamrun', 'hamrun'],
    ['en', 'Topkapı', 'topkapi'],
    ['nl', 'ĳs', 'IJS'],
    ['fr', 'éclat', 'ECLAT'],
    ['fr', 'cœur', 'COEUR'],
    ['es', 'árbol', 'ARBOL'],
    ['es', 'nin\u0303o', 'NIÑO'],
    ['es', 'pingüino', 'pinguino'],
    ['pt', 'irmão', 'IRMAO'],
    ['de', 'größe', 'GRÖẞE'],
    ['tr', 'ışık', 'IŞIK'],
    ['tr', 'incir', 'İNCİR'],
    ['az', 'qız', 'QIZ'],
    ['tr', 'kır', 'KIR'],
    ['da', 'ǿl', 'øl'],
    ['tr', 'kâğıt', 'KAĞIT'],
    ['el', 'κόσμος', 'ΚΟΣΜΟΣ'],
    ['el', 'κόσμος', 'κοσμοσ'],
    ['he', 'שָׁלוֹם', 'שלומ'],
    ['he', 'מלך', 'מלכ'],
    ['he', 'אבן', 'אבנ'],
    ['he', 'כסף', 'כספ'],
    ['he', 'ארץ', 'ארצ'],
    ['ru', 'за́мок', 'ЗАМОК'],
    ['bg', 'зѐмен', 'ЗЕМЕН'],
    ['bg', 'кнѝга', 'КНИГА'],
    ['ro', 'ştiinţă', 'ȘTIINȚĂ'],
    ['vi', 'việt', 'VIỆT'],
    ['vi', 'vie\u0302\u0323t', 'việt'],
    ['ru', 'ёлка', 'ЕЛКА'],
    ['ru', 'ё\u0301лка', 'елка'],
    ['fr', 'cæcum', 'CAECUM'],
    ['ja', 'サクラ', 'さくら'],
    ['ja', 'ｻｸﾗ', 'さくら'],
    ['en', 'ヴァイオリン', 'ゔぁいおりん'],
    ['haw', 'Hawaiʻi', "HAWAI'I"],
    ['haw', 'ʻohana', '‘ohana'],
    ['cy', 'tŷ-bach', 'TŶBACH'],
    ['sw', "ng'ombe", 'ngombe'],
    ['yi', 'שלום', 'שלומ'],
    ['fa', 'كيف', 'کیف'],
    ['ar', 'أَحمد', 'احمد'],
  ])('in %s, %s matches %s', (language, one, other) => {
    expect(word(one, language).letters).toEqual(word(other, language).letters);
  });

  it.each([
    ['es', 'año', 'ano'],
    ['de', 'schön', 'schon'],
    ['de', 'maße', 'masse'],
    ['sv', 'får', 'fär'],
    ['tr', 'KIR', 'KİR'],
    ['tr', 'çam', 'cam'],
    ['tr', 'kı\u0301r', 'kir'],
    ['ru', 'мой', 'мои'],
    ['vi', 'việt', 'viet'],
    ['vi', 'việt', 'viêt'],
    ['vi', 'bán', 'bạn'],
    ['vi', 'bàn', 'ban'],
    ['be', 'ёлка', 'елка'],
    ['da', 'bær', 'baer'],
    ['haw', 'kāne', 'kane'],
    ['haw', 'koʻu', 'kou'],
    ['sm', "ta'u", 'tau'],
    ['to', "ta'u", 'tau'],
    ['ty', "ra'i", 'rai'],
    ['rar', "ta'i", 'tai'],
    ['rap', "ra'a", 'raa'],
    ['mi', 'kēkē', 'keke'],
    ['yo', 'ẹ\u0301ja', 'ẹja'],
    ['se', 'đat', 'dat'],
    ['ta', 'கடல்', 'காடல்'],
    ['ja', 'かぎ', 'かき'],
  ])('in %s, %s does not match %s', (language, one, other) => {
    expect(word(one, language).key).not.toBe(word(other, language).key);
  });

  it.each([
    ['de', 'süß', ['S', 'Ü', 'ẞ']],
    ['tr', 'ilık', ['İ', 'L', 'I', 'K']],
    ['en', 'iris', ['I', 'R', 'I', 'S']],
    // Its capital would be two letters.
    ['hy', 'արև', ['Ա', 'Ր', 'և']],
    ['ru', 'ёж', ['Ё', 'Ж']],
    ['ja', 'サクら', ['サ', 'ク', 'ら']],
    ['fr', 'æther', ['A', 'E', 'T', 'H', 'E', 'R']],
    ['vi', 'bạn', ['B', 'Ạ', 'N']],
    ['haw', "ko'u", ['K', 'O', 'ʻ', 'U']],
    ['el', 'φώς', ['Φ', 'Ω', 'Σ']],
    ['he', 'מים', ['מ', 'י', 'ם']],
    ['ta', 'குருவி', ['கு', 'ரு', 'வி']],
    ['ko', '한국어'.normalize('NFD'), ['한', '국', '어']],
    ['ka', 'დედა', ['დ', 'ე', 'დ', 'ა']],
    ['en', 'e\u0301te\u0316\u0317', ['É', 'T', 'E']],
  ])('in %s, %s is shown as one tile a letter', (language, text, tiles) => {
    expect(wordTiles(word(text, language), language)).toEqual(tiles);
  });

  it.each([
    ['שלום', true],
    ['سلام', true],
    ['ܫܠܡܐ', true],
    ['ދިވެހި', true],
    ['ߒߞߏ', true],
    ['peace', false],
    ['мир', false],
    ['xשלום', false],
  ])('%s is written from the right: %s', (text, expected) => {
    expect(isRightToLeft(word(text))).toBe(expected);
  });

  it.each(['', ' - ', 'r2d2', 'a_b', '🙂🙂🙂', '\u0301abc', `a${'\u0316'.repeat(40)}`])(
    '%j is not a word',
    (text) => expect(parseWord(text, 'en')).toBeUndefined(),
  );

  it('gives any word the same letters composed or decomposed, and a tile for each', () => {
    const text = fc.stringMatching(/^[a-zA-Zà-öÀ-Öα-ωά-ίа-яА-Яא-תİıẞß]{1,12}$/u);
    fc.assert(
      fc.property(text, fc.constantFrom('en', 'tr', 'de', 'el', 'ru'), (typed, language) => {
        const composed = word(typed, language);
        expect(word(typed.normalize('NFD'), language).letters).toEqual(composed.letters);
        expect(word(wordTiles(composed, language).join(''), language).key).toBe(composed.key);
      }),
      { numRuns: 50 },
    );
  });
});

describe('the first letter rules, which older puzzles keep,', () => {
  it.each([
    ['vi', 'việt', 'viêt'],
    ['vi', 'bạn', 'ban'],
    ['ru', 'ёлка', 'ёлка'],
    ['fr', 'cæcum', 'cæcum'],
    ['ja', 'サクラ', 'サクラ'],
    ['haw', 'ʻāina', 'aina'],
    ['se', 'đat', 'dat'],
  ])('in %s play %s as %s', (language, text, key) => {
    expect(storedWord(text, language, 1).key).toBe(key);
  });
});

it('a stored word is spelled, and one that cannot be is a bug', () => {
  expect(storedWord('Café', 'fr').key).toBe('cafe');
  expect(() => storedWord('R2D2', 'en')).toThrow('cannot be parsed');
});

it('plays ß as two tiles only under the rules that say so', () => {
  expect(storedWord('Maß', 'de', SHARP_S_AS_SS).letters).toEqual(['m', 'a', 's', 's']);
  expect(storedWord('Maß', 'de').letters).toEqual(['m', 'a', 'ß']);
});
