import { describe, expect, it } from 'vitest';
import * as limits from '../../../src/words/limits.js';
import { manyWords, rawWorkbook, refusalOf, wordsOf, zip } from './files.js';

const bytes = (text: string) => Buffer.from(text, 'latin1');

/** Makes every file in an archive claim to be 100 bytes long. */
function understated(archive: Buffer) {
  const lying = Buffer.from(archive);
  for (const { index } of archive.toString('latin1').matchAll(/PK.{44}xl\//gs)) {
    lying.writeUInt32LE(100, index + 24);
  }
  return lying;
}

describe('other formats', () => {
  it.each([
    ['picture', bytes('\x89PNG\r\n\x1a\n')],
    ['picture', bytes('\xff\xd8\xff\xe0')],
    ['picture', bytes('GIF89a')],
    ['pdf', bytes('%PDF-1.7\ncrane\n')],
    ['old-office', bytes('\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1')],
    ['document', zip({ 'word/document.xml': '<p>crane</p>' })],
    ['document', bytes('{\\rtf1 crane}')],
    ['other-spreadsheet', zip({ mimetype: 'application/vnd.oasis.opendocument.spreadsheet' })],
    ['archive', zip({ 'words.txt': 'crane' })],
    ['markup', bytes('<!DOCTYPE html>\ncrane\n')],
    ['markup', bytes('<table>\n\t<tr><td>crane</td>\t<td>a bird</td></tr>\n</table>')],
    ['binary', bytes('\x7fELF\x02\x01\x01\x00\ncrane\n')],
  ])('names a %s', async (format, file) => {
    expect(await refusalOf(file)).toMatchObject({ cause: 'other-format', format });
  });

  it('reads words that start as a signature does', async () => {
    expect(await wordsOf('BMW\nRIFF\nGIF')).toEqual(['BMW', 'RIFF', 'GIF']);
  });

  it.each([
    ['', 'empty'],
    ['\uFEFF \r\n', 'empty'],
    ['# nothing yet', 'no-words'],
    ['1\n2\nox', 'no-words'],
    ['[]', 'no-words'],
  ])('refuses %j', async (text, cause) => {
    expect(await refusalOf(text)).toMatchObject({ cause });
  });
});

describe('limits', () => {
  it('takes a full list, and not one word more', async () => {
    const full = manyWords(limits.MAX_LIST_WORDS).join('\n');
    expect(await wordsOf(full)).toHaveLength(limits.MAX_LIST_WORDS);
    expect(await refusalOf(`${full}\ncrane`)).toMatchObject({ cause: 'too-many-words' });
  });

  it.each([
    ['a file past the limit', 'too-big', () => Buffer.alloc(limits.MAX_FILE_BYTES + 1, 'crane\n')],
    ['deep JSON', 'too-deep', () => '['.repeat(1e6)],
    ['tiny entries', 'too-many-entries', () => 'a,'.repeat(limits.MAX_ENTRIES + 1)],
    ['tiny objects', 'too-many-entries', () => `[${'{},'.repeat(limits.MAX_ENTRIES)}{}]`],
    ['one enormous line', 'no-words', () => 'a'.repeat(limits.MAX_FILE_BYTES)],
    [
      'one enormous line in a code page',
      'no-words',
      () => Buffer.alloc(limits.MAX_FILE_BYTES, 0xe9),
    ],
    ['deep XML', 'broken-xlsx', () => rawWorkbook({ One: '<a>'.repeat(1e5) })],
    ['an enormous tag', 'broken-xlsx', () => rawWorkbook({ One: `<a ${'b="" '.repeat(1e6)}/>` })],
  ])('refuses %s', async (_, cause, file) => {
    expect(await refusalOf(file())).toMatchObject({ cause });
  });

  it('refuses a zip bomb, whatever size it declares', async () => {
    const bomb = rawWorkbook({ One: ' '.repeat(limits.MAX_UNZIPPED_BYTES) });
    expect(await refusalOf(bomb)).toMatchObject({ cause: 'too-big-unzipped' });
    expect(understated(bomb).equals(bomb)).toBe(false);
    expect(await refusalOf(understated(bomb))).toMatchObject({ cause: 'too-big-unzipped' });
  });
});
