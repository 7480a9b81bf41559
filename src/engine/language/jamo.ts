// Jamo are the letters that make up a Korean syllable. Keyboards join them as they are typed, but
// some lists put one jamo on each tile, so a guess must be split again.

const JAMO = /^[ㄱ-ㅣ]+$/u;
const SYLLABLE = /[가-힣]/gu;
const FIRST_SYLLABLE = 0xac00;
const INITIALS = 'ㄱㄲㄴㄷㄸㄹㅁㅂㅃㅅㅆㅇㅈㅉㅊㅋㅌㅍㅎ';
const VOWELS = 'ㅏㅐㅑㅒㅓㅔㅕㅖㅗㅘㅙㅚㅛㅜㅝㅞㅟㅠㅡㅢㅣ';
const FINALS = ['', ...Array.from('ㄱㄲㄳㄴㄵㄶㄷㄹㄺㄻㄼㄽㄾㄿㅀㅁㅂㅄㅅㅆㅇㅈㅊㅋㅌㅍㅎ')];

/**
 * Each compound jamo, followed by its two parts. A list either splits a whole group or keeps it.
 * The first two groups take two keys to type, so most lists split them.
 */
const COMPOUNDS = [
  'ㅘㅗㅏ ㅙㅗㅐ ㅚㅗㅣ ㅝㅜㅓ ㅞㅜㅔ ㅟㅜㅣ ㅢㅡㅣ',
  'ㄳㄱㅅ ㄵㄴㅈ ㄶㄴㅎ ㄺㄹㄱ ㄻㄹㅁ ㄼㄹㅂ ㄽㄹㅅ ㄾㄹㅌ ㄿㄹㅍ ㅀㄹㅎ ㅄㅂㅅ',
  'ㄲㄱㄱ ㄸㄷㄷ ㅃㅂㅂ ㅆㅅㅅ ㅉㅈㅈ',
  'ㅐㅏㅣ ㅒㅑㅣ ㅔㅓㅣ ㅖㅕㅣ',
].map((group) => new Map(group.split(' ').map((each) => [each.charAt(0), each.slice(1)])));

export function isJamo(text: string): boolean {
  return JAMO.test(text);
}

function splitSyllables(text: string): string {
  return text.normalize().replace(SYLLABLE, (syllable) => {
    const index = syllable.charCodeAt(0) - FIRST_SYLLABLE;
    const open = Math.floor(index / FINALS.length);
    const initial = INITIALS.charAt(Math.floor(open / VOWELS.length));
    return initial + VOWELS.charAt(open % VOWELS.length) + (FINALS[index % FINALS.length] ?? '');
  });
}

/**
 * Lists the ways in which a word list might write a text in jamo, the most split first. If that
 * list's letters are given, they settle which compounds are split, and only one way is returned.
 */
export function jamoSpellings(text: string, letters: readonly string[] = []): string[] {
  let spellings = [splitSyllables(text)];
  for (const parts of COMPOUNDS) {
    if (letters.some((letter) => parts.has(letter))) continue;
    spellings = spellings.flatMap((spelling) => {
      const split = spelling.replace(/./gu, (jamo) => parts.get(jamo) ?? jamo);
      return letters.length > 0 || split === spelling ? [split] : [split, spelling];
    });
  }
  return spellings;
}
