import { describe, expect, it } from 'vitest';
import { transaction } from '../../../src/app/core/app.js';
import { builtInAnswers } from '../../../src/app/puzzles/answers/answer-sources.js';
import { readChosenWord } from '../../../src/app/puzzles/answers/chosen-word.js';
import { soundedWord } from '../../../src/engine/language/sounds.js';
import { DAY } from '../../../src/engine/time/calendar.js';
import { refusedWordText } from '../../../src/views/play/chosen-word.js';
import { findBuiltInList } from '../../../src/words/builtin/lists.js';
import { game } from '../../support/world.js';

/** A channel on three sounds, whose word is KNIGHT unless other answers are given. */
async function soundGame(settings = {}, soundAnswers = ['knight']) {
  const players = await game({ soundAnswers });
  await players.admin.setUp({ list: 'english-sounds', length: 3, ...settings });
  return players;
}

describe('a game by sound', () => {
  it('opens by saying that the tiles are sounds', async () => {
    const { ann } = await soundGame();
    const board = await ann.play();
    expect(board.text).toContain('Find the word of 3 sounds in 6 guesses.');
    expect(board.text).toContain('Type ordinary words.');
    expect((await ann.press(board, 'Guess')).text).toContain('A word of 3 sounds');
  });

  it('marks the sounds of each guess, beside the word that was typed', async () => {
    const { ann } = await soundGame();
    const { rows, text } = await ann.guess('kite', '**Tine**');
    expect(rows).toEqual(['⬛🟩🟩 K·EYE·T kite', '🟨🟩🟨 T·EYE·N tine']);
    expect(text).toContain('Placed: EYE T · Misplaced: N · Ruled out: K');
    expect(text).toContain('Untried: A AH AY EE');
  });

  it('is won by a homophone, and still names and defines the answer', async () => {
    const { ann, world } = await soundGame();
    const { rows, text } = await ann.guess('night');
    expect(rows).toEqual(['🟩🟩🟩 N·EYE·T night']);
    expect(text).toContain(
      `Solved in 1! The word was KNIGHT: ${world.app.english.define('knight')}`,
    );
  });

  it.each([
    ['though', 'though has 2 sounds: TH·OH. The word has 3.'],
    ['eye', 'eye has 1 sound: EYE. The word has 3.'],
    ['zzyzzq', 'Wordz does not know how zzyzzq is pronounced.'],
    ['слово', 'Wordz does not know how слово is pronounced.'],
    ['night/n·eye·t', 'is not a word: use letters only.'],
    ['rite', 'rite is R·EYE·T, and those sounds were already tried.'],
  ])('refuses %s at no cost', async (word, refusal) => {
    const { ann } = await soundGame();
    expect((await ann.guess('write', word)).text).toContain(refusal);
    expect((await ann.play()).rows).toHaveLength(1);
  });

  it('takes a word of two letters, and a name', async () => {
    const { ann } = await soundGame();
    expect((await ann.guess('ox', 'Keith')).rows).toEqual([
      '⬛⬛⬛ AH·K·S ox',
      '⬛⬛⬛ K·EE·TH keith',
    ]);
  });

  it.each([
    [5, 'F·A·M·L·EE'],
    [6, 'F·A·M·UH·L·EE'],
  ])('takes the pronunciation that has %i sounds', async (length, sounds) => {
    const { ann } = await soundGame({ length });
    expect((await ann.guess('family')).rows[0]).toContain(` ${sounds} family`);
  });

  it.each(['red', 'reed'])('takes the pronunciation that wins against %s', async (answer) => {
    const { ann } = await soundGame({}, [answer]);
    expect((await ann.guess('read')).text).toContain('Solved in 1!');
  });

  it('holds a player to the sounds found, in hard mode', async () => {
    const { ann, bob } = await soundGame({ hard_mode: true });
    expect((await ann.guess('kite', 'cat')).text).toContain(
      'Hard mode: the 2nd sound must be EYE, and cat is K·A·T.',
    );
    expect((await bob.guess('tap', 'dog')).text).toContain(
      'Hard mode: the guess must contain the sound T, and dog is D·AH·G.',
    );
  });

  it('hints at one sound, and never at a word', async () => {
    const { ann } = await soundGame();
    await ann.guess('kite', 'dog', 'sun');
    expect((await ann.run('wordz hint')).text).toContain('Hint: the 1st sound is N.');
  });

  it('shares marks only', async () => {
    const { ann } = await soundGame();
    const { rows } = await ann.press(await ann.guess('kite', 'night'), 'Share');
    expect(rows).toEqual(['⬛🟩🟩', '🟩🟩🟩']);
  });

  it('names the plain word on giving up, in the recap and in an export', async () => {
    const { ann, world } = await soundGame();
    await ann.guess('kite');
    expect(await ann.learnAnswer()).toBe('KNIGHT');
    expect((await world.posts())[0].text).toContain('⬛🟩🟩');
    const recap = (await world.posts(DAY)).at(-1).text;
    expect(recap).toContain('KNIGHT');
    expect(recap).not.toMatch(/eye/i);
    const exported = await ann.exportData();
    expect(exported.games).toMatchObject([{ answer: 'knight', guesses: [{ word: 'kite' }] }]);
    expect(JSON.stringify(exported)).not.toContain('·');
  });

  it('is played together in co-op, where an offensive word is refused', async () => {
    const { ann, bob, world } = await soundGame({ mode: 'coop' });
    await ann.guess('kite');
    expect((await bob.guess('shit')).text).toContain('may offend');
    await bob.guess('night');
    expect((await world.posts())[0].rows).toEqual([
      '⬛🟩🟩 K·EYE·T kite · Ann',
      '🟩🟩🟩 N·EYE·T night · Bob',
    ]);
  });

  it('is reviewed in plain words, with the spelling that the player used', async () => {
    const { ann } = await soundGame({ length: 4 }, ['plane']);
    await ann.guess('crate', 'slain', 'plain');
    const { text, rows } = await ann.run('wordz review');
    expect(rows[2]).toBe('🟩🟩🟩🟩 P·L·AY·N plain');
    expect(text).toMatch(/1,\d{3} → \d+ words/);
    expect(text).toMatch(/The solver takes \d: ([A-Z]+, )+PLAIN$/m);
    expect(text).not.toMatch(/[/?]/);
  });

  it('keeps its marks and its answer when the dictionary changes', async () => {
    const { ann, world } = await soundGame();
    await ann.guess('kite');
    world.app.english.sounds.pronounce = (word) => [soundedWord(word, ['z', 'oo', 'z'])];
    expect((await ann.guess('knight')).rows).toEqual([
      '⬛🟩🟩 K·EYE·T kite',
      '🟩🟩🟩 N·EYE·T knight',
    ]);
  });

  it('never offers any letters, whatever the puzzle accepts', async () => {
    const { ann, world } = await soundGame();
    await transaction(world.app, async (tx) => {
      const puzzle = await tx.puzzles.latest('general');
      await tx.puzzles.replace(puzzle.id, { ...puzzle, accept: 'anything' });
    });
    expect((await ann.guess('zzq')).text).toContain('does not know how zzq is pronounced');
    expect((await ann.guess('kite')).text).not.toContain('Any letters');
  });
});

describe('a channel on english-sounds', () => {
  it('has five sounds unless told otherwise, in place of an unplayed word of letters', async () => {
    const { admin, ann } = await game({ answers: ['plant'], soundAnswers: ['plant'] });
    await ann.play();
    await admin.setUp({ list: 'english-sounds' });
    expect((await ann.play()).text).toContain('word of 5 sounds');
    await admin.setUp({ list: 'english' });
    expect((await ann.play()).text).toContain('5-letter word');
  });

  it('is refused a length that too few answers have', async () => {
    const { admin } = await game();
    expect((await admin.setUp({ list: 'english-sounds', length: 12 })).text).toBe(
      'english-sounds has too few answers of 12 sounds, so nothing has changed. Give another `length`, or 0 for any.',
    );
  });

  it('draws each answer before any repeats, and counts those that are left', async () => {
    const { admin, ann, world } = await soundGame({}, ['knight', 'cat', 'dog']);
    const drawn = [];
    for (const left of ['2 answers', '1 answer', '0 answers']) {
      expect((await admin.run('wordz-admin status')).text).toContain(`${left} left`);
      drawn.push(await ann.learnAnswer());
      world.wait(DAY);
    }
    expect(drawn.sort()).toEqual(['CAT', 'DOG', 'KNIGHT']);
  });

  it.each([
    ['Knight', 'CAT'],
    ['cat', 'KNIGHT'],
  ])('blocks and unblocks %s by its spelling', async (word, other) => {
    const { admin, ann } = await soundGame({}, ['knight', 'cat']);
    await admin.run('wordz-admin block', { word });
    expect(await ann.learnAnswer()).toBe(other);
    expect((await admin.run('wordz-admin block', { word: other })).text).toContain('no answers');
    await admin.run('wordz-admin unblock', { word });
    await admin.reroll();
    expect(await ann.learnAnswer()).toBe(word.toUpperCase());
  });
});

describe('other games in a channel on english-sounds', () => {
  it('a challenge has its own length, and its results show plain words', async () => {
    const { ann, bob } = await soundGame({ length: 5 });
    const card = await ann.challenge({ word: 'Knight' });
    expect(card.text).toContain('word of 3 sounds');
    await bob.press(card, 'Play');
    expect((await bob.guess('kite', 'knight')).text).toContain('The word was Knight: ');
    const { text } = await ann.press(card, 'Results');
    expect(text).toContain('KITE KNIGHT');
    expect(text).not.toMatch(/eye/i);
  });

  it('a challenge may not be a blocked word', async () => {
    const { admin, ann } = await soundGame();
    await admin.run('wordz-admin block', { word: 'heron' });
    expect((await ann.run('wordz challenge', { word: 'Heron' })).text).toContain('blocked');
  });

  it('a scheduled word may have twelve sounds, though no answer has', async () => {
    const { admin, ann, world } = await soundGame();
    await admin.run('wordz-admin schedule', { date: 'tomorrow', word: 'Communication' });
    world.wait(DAY);
    expect((await ann.play()).text).toContain('word of 12 sounds');
    const { text } = await ann.guess('consideration', 'communication');
    expect(text).toContain('Solved in 2! The word was Communication');
  });

  it('a past puzzle is played by sound, even after the list has changed', async () => {
    const { admin, ann, bob, world } = await soundGame();
    await bob.guess('kite');
    world.wait(DAY);
    await admin.setUp({ list: 'english', length: 5 });
    await ann.run('wordz archive');
    expect((await ann.guess('night')).text).toContain('The word was KNIGHT');
  });
});

describe('a word that a person chooses for a game by sound', () => {
  async function choose(text: string, clue: string | null = null) {
    const { world } = await game();
    const result = await transaction(world.app, (tx) => {
      const { origin } = builtInAnswers(tx, findBuiltInList('builtin:english-sounds'), 4);
      return readChosenWord(tx, origin, text, clue);
    });
    return result.kind === 'word' ? result.word.answer : refusedWordText(world.t, result);
  }

  it.each([
    ['Knight', 'Knight/n·eye·t'],
    ['ox', 'ox/ah·k·s'],
    ['Alice', 'Alice/a·l·uh·s'],
    ['thoughtfulness', 'thoughtfulness/th·ah·t·f·uh·l·n·uh·s'],
  ])('may be %s, of 3 to 12 sounds', async (text, stored) => {
    expect(await choose(text)).toBe(stored);
  });

  it.each([
    ['though', '**though** has 2 sounds: TH·OH. Choose a word of 3 to 12 sounds.'],
    ['responsibility', '**responsibility** has 14 sounds: '],
    ['zzyzzq', 'Wordz does not know how **zzyzzq** is pronounced'],
    ['r2d2', 'use letters only'],
  ])('may not be %s', async (text, refusal) => {
    expect(await choose(text)).toContain(refusal);
  });

  it('may not have a clue that holds a homophone', async () => {
    expect(await choose('knight', 'Rides by night')).toContain('gives the word away');
    expect(await choose('knight', 'Rides a horse')).toBe('knight/n·eye·t');
  });
});
