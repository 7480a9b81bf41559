import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseWord } from '../../../src/engine/language/letters.js';
import { escapeUserText } from '../../../src/views/common/text.js';
import { createTranslator } from '../../../src/views/language/translator.js';
import { MAX_REPORT_LENGTH, reportText } from '../../../src/views/lists/report.js';
import { unreadableText } from '../../../src/views/lists/unreadable.js';
import { writeList } from '../../../src/words/edit/write-list.js';
import { readTyped } from '../../../src/words/import/read-typed.js';
import { attempt, rawWorkbook, wordsOf, workbook } from './files.js';

const STYLE = { t: createTranslator(), quote: escapeUserText, option: (name: string) => name };

const textOf = (pieces: string[], maxLength: number) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: 'max' }).map((parts) => parts.join(''));

/** Whatever the file, the answer is a refusal or distinct playable words, with its wording. */
async function expectSound(file: string | Uint8Array, column?: string) {
  const result = await attempt(file, { column });
  if (result.kind === 'unreadable') {
    expect(unreadableText(result, STYLE)).not.toBe('');
    return;
  }
  const spelled = result.words.map((word) => parseWord(word, 'en'));
  expect(spelled.every((word) => word && word.letters.length >= 3)).toBe(true);
  expect(new Set(spelled.map((word) => word?.key)).size).toBe(spelled.length);
  expect(reportText(result.report, STYLE).length).toBeLessThan(MAX_REPORT_LENGTH);
}

describe('any file is read or refused', () => {
  const column = fc.option(fc.constantFrom('word', 'B', '2', 'all', '?'), {
    nil: undefined,
    freq: 2,
  });

  it('of any bytes', () =>
    fc.assert(
      fc.asyncProperty(fc.uint8Array({ min: 9, maxLength: 200 }), (file) => expectSound(file)),
    ));

  it('of the pieces of lists', () => {
    const pieces = [
      ...'\n\n\n,;\t "\'[]{}:#|-=/1ñ',
      'crane',
      'Word',
      'count',
      'sep=',
      ' - ',
      '1. ',
    ];
    return fc.assert(fc.asyncProperty(textOf(pieces, 40), column, expectSound), { numRuns: 1000 });
  });

  it('of any JSON', () =>
    fc.assert(fc.asyncProperty(fc.json({ maxDepth: 4 }), column, expectSound), { numRuns: 300 }));

  it('of the pieces of a sheet', () => {
    const pieces = [
      '<row>',
      '</row>',
      '<c t="s">',
      '<c r="XFD9">',
      '</c>',
      '<v>',
      '</v>',
      '0',
      '-1',
      'crane',
      '&x;',
      '<',
    ];
    const file = textOf(pieces, 15).map((xml) =>
      rawWorkbook({ One: xml }, '<si><t>otter</t></si>'),
    );
    return fc.assert(fc.asyncProperty(file, column, expectSound));
  });

  it('of a damaged workbook', () => {
    const whole = workbook({ One: [['Word'], ['crane']] });
    const damaged = fc
      .tuple(fc.nat(whole.length - 1), fc.nat(255))
      .map(([at, byte]) => Buffer.from(whole).fill(byte, at, at + 1));
    return fc.assert(fc.asyncProperty(damaged, column, expectSound), { numRuns: 300 });
  });
});

describe('writing a list', () => {
  it('gives plain lines where those read back', () => {
    expect(writeList(['Ratty', 'Mr. Toad', 'Mole'])).toBe('Ratty\nMr. Toad\nMole\n');
  });

  it('reads back unchanged, whatever the entries', () => {
    const pieces = [
      'word',
      'Name',
      'words',
      'Total',
      'fox',
      'ñu',
      'דג',
      'a',
      ' ',
      ' ',
      '-',
      "'",
      '.',
      '```',
      '·',
      '—',
    ];
    const entries = fc
      .array(textOf(pieces, 5), { minLength: 1, maxLength: 8 })
      // Quotes keep an entry's leading marks from being read as a bullet.
      .map((texts) => readTyped(texts.map((text) => `"${text}",`).join(''), 'en').words)
      .filter((words) => words.length > 0);
    const property = fc.asyncProperty(entries, async (words) => {
      expect(await wordsOf(writeList(words))).toEqual(words);
    });
    return fc.assert(property, { numRuns: 1000 });
  });
});
