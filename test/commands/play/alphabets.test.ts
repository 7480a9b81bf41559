import { describe, expect, it } from 'vitest';
import { game } from '../../support/world.js';

async function playing(language: string, answer: string) {
  const { admin, ann } = await game();
  await admin.playWith([answer], { language, accept: 'anything' });
  return { admin, ann };
}

describe('a list in another alphabet', () => {
  it.each([
    ['es', 'cañón', 'canon', '🟩🟩⬛🟩🟩 CANON'],
    ['es', 'lápiz', 'LAPIZ', '🟩🟩🟩🟩🟩 LAPIZ'],
    ['es', 'sueño', 'suen\u0303o', '🟩🟩🟩🟩🟩 SUEÑO'],
    ['pt', 'manhã', 'manha', '🟩🟩🟩🟩🟩 MANHA'],
    ['de', 'Größe', 'GRÜẞE', '🟩🟩⬛🟩🟩 GRÜẞE'],
    ['de', 'Spaß', 'maße', '⬛🟨🟨⬛ MAẞE'],
    ['tr', 'KIRIK', 'kirik', '🟩⬛🟩⬛🟩 KİRİK'],
    ['tr', 'İNCİR', 'incir', '🟩🟩🟩🟩🟩 İNCİR'],
    ['el', 'ήλιος', 'ΗΛΙΟΣ', '🟩🟩🟩🟩🟩 ΗΛΙΟΣ'],
    ['el', 'σοφός', 'τόσος', '⬛🟩🟨🟩🟩 ΤΟΣΟΣ'],
    ['he', 'מלכה', 'שלום', '⬛🟩⬛🟨 שלום'],
    ['ru', 'чайка', 'чаика', '🟩🟩⬛🟩🟩 ЧАИКА'],
    ['ru', 'ёжик', 'ЕЖИК', '🟩🟩🟩🟩 ЕЖИК'],
    ['vi', 'bạn', 'bán', '🟩⬛🟩 BÁN'],
    ['haw', 'kāne', 'kane', '🟩⬛🟩🟩 KANE'],
    ['haw', 'koʻu', "ka'u", '🟩⬛🟩🟩 KAʻU'],
    ['ja', 'さくら', 'サクラ', '🟩🟩🟩 サクラ'],
    ['fr', 'cæcum', 'caecum', '🟩🟩🟩🟩🟩🟩 CAECUM'],
    ['ko', 'ㅎㅏㄴㄱㅡㄹ', '한글', '🟩🟩🟩🟩🟩🟩 ㅎㅏㄴㄱㅡㄹ'],
    ['ko', 'ㅅㅏㄱㅗㅏ', '사과', '🟩🟩🟩🟩🟩 ㅅㅏㄱㅗㅏ'],
    ['ko', 'ㅅㅏㄱㅘ', '사과', '🟩🟩🟩🟩 ㅅㅏㄱㅘ'],
    ['ko', 'ㅅㅏㄱㅗㅏ', '까치', '🟨⬛🟨⬛⬛ ㄱㄱㅏㅊㅣ'],
    ['ko', '대한민국', '대한제국', '🟩🟩⬛🟩 대한제국'],
    ['ta', 'குருவி', 'அருவி', '⬛🟩🟩 அருவி'],
    ['ta', 'குருவி', 'கருவி', '⬛🟩🟩 கருவி'],
  ])('marks by the letters of %s: against %s, %s is %s', async (language, answer, guess, row) => {
    const { ann } = await playing(language, answer);
    expect((await ann.guess(guess)).rows).toEqual([row]);
  });

  it('keeps words that differ only in tone', async () => {
    const { admin } = await game();
    const { text } = await admin.importList('club', 'bàn\nbán\nbạn', { language: 'vi' });
    expect(text).toContain('3 answers');
  });

  it('in jamo splits a typed syllable as far as its own words do', async () => {
    const { admin, ann } = await game();
    const words = Array.from('ㄱㄴㄷㄹㅁ').flatMap((first) =>
      Array.from('ㅏㅓㅗㅐ', (vowel) => `${first}${vowel}ㅇㅅㅜ`),
    );
    await admin.playWith(words, { language: 'ko' });
    expect((await ann.guess('생화')).text).toContain('has 6 letters');
    expect((await ann.guess('생수')).rows[0]).toMatch(/ ㅅㅐㅇㅅㅜ$/);
  });

  it('in jamo loses a word that is blocked as syllables', async () => {
    const { admin } = await game();
    await admin.playWith(['ㅎㅏㄴㄱㅡㄹ', 'ㅅㅏㄱㅗㅏ'], { language: 'ko' });
    await admin.run('wordz-admin block', { word: '사과' });
    expect((await admin.run('wordz-admin status')).text).toContain('of 1.');
    expect(await admin.learnAnswer()).toBe('ㅎㅏㄴㄱㅡㄹ');
  });

  it('matches letters in hard mode as it does in marking', async () => {
    const { admin, ann } = await playing('pt', 'irmão');
    await admin.setUp({ hard_mode: true });
    expect((await ann.guess('botão', 'canal')).text).toMatch(/5th.* O/);
    expect((await ann.guess('salao')).rows).toHaveLength(2);
  });

  it('runs a right-to-left row, and its shared marks, from the right', async () => {
    const { ann } = await playing('he', 'ספר');
    const board = await ann.guess('סוס', 'ספר');
    expect(board.raw).toContain('\n\u2067🟩⬛⬛ **סוס**\u2069\n');
    expect((await ann.press(board, 'Share')).raw).toContain('\n\u2067🟩⬛⬛\u2069\n');
  });

  it.each([
    ['es', 'mundo', 'abcde', 'Untried: F G H I J K L M N Ñ O P Q R S T U V W X Y Z'],
    ['tr', 'kitap', 'bcçde', 'Untried: A F G Ğ H I İ J K L M N O Ö P R S Ş T U Ü V Y Z'],
    ['el', 'νερό', 'αβγδ', 'Untried: Ε Ζ Η Θ Ι Κ Λ Μ Ν Ξ Ο Π Ρ Σ Τ Υ Φ Χ Ψ Ω'],
  ])('offers the letters of %s as untried', async (language, answer, guess, untried) => {
    const { ann } = await playing(language, answer);
    expect((await ann.guess(guess)).text).toContain(untried);
  });

  it('shows a tried letter that is not in its alphabet', async () => {
    const { ann } = await playing('es', 'mundo');
    expect((await ann.guess('λλλλλ')).text).toContain('Ruled out: Λ');
  });

  it('gives no English meaning to a word that only looks English', async () => {
    const { ann } = await playing('fr', 'canoe');
    expect((await ann.guess('canoe')).text).not.toContain('boat');
  });
});

describe('a syllable typed for a short list in jamo', () => {
  it('is split as the list has that word, even if another way would fit the board', async () => {
    const { admin, ann } = await game();
    await admin.importList('club', 'ㄱㅏㅣㅁㅣ\nㅅㅏㄹㅏ', { language: 'ko' });
    await admin.setUp({ list: 'club', length: 4 });
    expect((await ann.guess('개미')).text).toContain('has 5 letters');
  });

  it('is otherwise split in the way that fits the board', async () => {
    const { admin, ann } = await game();
    await admin.playWith(['ㅅㅏㄱㅗㅏ'], { language: 'ko' });
    expect((await ann.guess('생수')).rows[0]).toMatch(/ ㅅㅐㅇㅅㅜ$/);
  });
});
