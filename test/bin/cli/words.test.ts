import { describe, expect, it } from 'vitest';
import { plainWord, spellingLanguage } from '../../../src/engine/language/sounds.js';
import { BUILT_IN_WORDS } from '../../../src/words/builtin/dictionaries.js';
import { BUILT_IN_LISTS, builtInListNamed } from '../../../src/words/builtin/lists.js';
import { readList } from '../../../src/words/import/read-list.js';
import { launch, wordz } from '../../support/executable.js';

async function printed(...args: string[]) {
  const { status, stdout, stderr } = await wordz(['words', ...args]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return stdout.trimEnd().split('\n');
}

describe('wordz words', () => {
  it('prints the answers of every length, under any name of the list', async () => {
    expect(await printed('Español')).toEqual(
      builtInListNamed('spanish').answers(BUILT_IN_WORDS, 0),
    );
  });

  it('prints the guesses of one length', async () => {
    const words = await printed('english', '--guesses', '--length', '4');
    expect(words).toContain('cats');
    expect(words.filter((word) => word.length !== 4)).toEqual([]);
  });

  it('counts sounds on english-sounds, and prints spellings', async () => {
    expect(await printed('english-sounds', '--length', '3')).toContain('night');
    const guesses = await printed('english-sounds', '--length', '3', '--guesses');
    expect(guesses).toContain('knight');
    expect(guesses).not.toContain('box');
  });

  it.each([
    [
      ['klingon'],
      'no built-in list called "klingon". Choose from: english, english-sounds, spanish',
    ],
    [
      ['german', '--length', '8'],
      'german has no answers of 8 letters. Give a --length from 4 to 7',
    ],
    [['english', '--length', 'five'], 'Give a number from 3 to 12, or 0 for any'],
  ])('refuses %j', async (args, message) => {
    const { status, stdout, stderr } = await wordz(['words', ...args]);
    expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
    expect(stderr).toContain(message);
  });

  it('ends quietly when its reader stops', async () => {
    const run = launch(['words', 'english', '--guesses']);
    run.stopReading();
    expect(await run.ended).toMatchObject({ status: 0, stderr: '' });
  });

  it.each(BUILT_IN_LISTS)('has answers of $name that import back whole', async (list) => {
    const words = list.answers(BUILT_IN_WORDS, 0).map(plainWord);
    const language = spellingLanguage(list.language);
    expect(await readList(Buffer.from(words.join('\n')), { language })).toMatchObject({ words });
  });
});
