import { describe, expect, it } from 'vitest';
import type { ReadOptions } from '../../../../src/words/import/reading.js';
import { MAX_MEANING_LENGTH } from '../../../../src/words/limits.js';
import { manyWords, rawWorkbook, read, refusalOf, workbook } from '../files.js';

const BEASTS = { crane: 'a tall bird', otter: 'a river mammal' };
const ROWS = Object.entries(BEASTS);
const CSV = 'Word,Votes,Definition\ncrane,5,a tall bird\notter,7,a river mammal\n';
const RECORDS = ROWS.map(([word, hint]) => ({ word, hint }));
const SHEETS = workbook({
  Notes: [['Made by Ann']],
  Beasts: [['Word', 'Definition'], ...ROWS],
});

async function meaningsOf(file: string | Uint8Array, options: Partial<ReadOptions>) {
  return Object.fromEntries((await read(file, options)).meanings);
}

const FILES = [
  ['CSV', CSV, 'Definition'],
  ['CSV', CSV, 'c'],
  ['CSV', CSV, ' 3 '],
  ['TSV', 'crane\ta tall bird\notter\ta river mammal', 'B'],
  ['a glossary', '1. crane - a tall bird\n2. otter: a river mammal', '2'],
  ['flash cards', '#separator:tab\ncrane\t<b>a tall</b><br>bird\notter\ta river&nbsp;mammal', 'B'],
  ['xlsx', SHEETS, 'definition'],
  ['xlsx', SHEETS, 'Beasts!B'],
  ['JSON records', JSON.stringify({ cards: RECORDS }), 'cards.hint'],
  ['a JSON map', JSON.stringify(BEASTS), 'B'],
  ['YAML records', ROWS.map(([a, b]) => `- word: ${a}\n  hint: ${b}\n`).join(''), 'hint'],
] as const;

describe('a column of meanings', () => {
  it.each(FILES)('is read from %s (%#)', async (_, file, meanings) => {
    const reading = await read(file, { meanings });
    expect(reading.words).toEqual(['crane', 'otter']);
    expect(Object.fromEntries(reading.meanings)).toEqual(BEASTS);
  });

  it('is never taken for the words', async () => {
    const pairs = 'grulla,crane\nnutria,otter\n';
    expect(await meaningsOf(pairs, { meanings: 'A' })).toEqual({
      crane: 'grulla',
      otter: 'nutria',
    });
  });

  it('turns what could be a grid, prose or sections into rows', async () => {
    const grid = 'glad,happy,merry,jolly\nsorry,blue,down,glum';
    expect(await meaningsOf(grid, { meanings: 'B' })).toEqual({ glad: 'happy', sorry: 'blue' });
    const sections = 'Birds: crane, heron\nMammals: otter, badger';
    expect((await meaningsOf(sections, { meanings: 'B' })).Birds).toBe('crane, heron');
  });

  it('makes a header of the row that has its name', async () => {
    const reading = await read('beast,gist\ncrane,bird\notter,mammal', { meanings: 'gist' });
    expect(reading.words).toEqual(['crane', 'otter']);
  });

  it.each([
    'Word,Meaning\ncrane,a tall bird,or a machine\notter,a river mammal',
    'crane,a tall bird,or a machine;otter,a river mammal',
  ])('keeps the commas that nobody quoted in %j', async (file) => {
    expect((await meaningsOf(file, { meanings: 'B' })).crane).toBe('a tall bird,or a machine');
  });

  it('takes a comma and a space for part of the meaning, where cells have no space', async () => {
    const file = 'crane,a tall, gray bird,5\notter,a river mammal,7\nheron,a wader,3';
    expect((await meaningsOf(file, { meanings: 'B' })).crane).toBe('a tall, gray bird');
  });

  it.each([
    ['crane,"a bird, or a hoist", 12', 'a bird, or a hoist'],
    ['crane,a bird, 12', 'a bird'],
    ['crane,a bird, or a hoist,12', 'a bird, or a hoist'],
  ])('leaves the next named column its cell in %j', async (row, meaning) => {
    const file = `Word, Meaning, Count\n${row}\notter, a river mammal, 7`;
    expect((await meaningsOf(file, { meanings: 'B' })).crane).toBe(meaning);
  });

  it('stays in its cell, under a header that lacks a name for the row numbers', async () => {
    const file = 'Meaning,Word\n1,a tall wading bird,crane\n2,a sleek river mammal,otter';
    expect((await meaningsOf(file, { meanings: 'Meaning' })).crane).toBe('a tall wading bird');
  });

  it('joins a list of senses', async () => {
    const file = JSON.stringify([{ word: 'crane', senses: ['a bird', 'a machine'] }, ...RECORDS]);
    expect(await meaningsOf(file, { meanings: 'senses' })).toEqual({ crane: 'a bird; a machine' });
  });

  it('gives a repeated word its first meaning, and each spelling its own', async () => {
    const file = 'Word,Meaning\ncrane,\nCrane,bird\ncrane,machine\npeña,rock\npena,sorrow\nowl,';
    expect(await meaningsOf(file, { meanings: 'B' })).toEqual({
      crane: 'bird',
      peña: 'rock',
      pena: 'sorrow',
    });
  });

  it('makes one line of a meaning, and leaves the rest as it is written', async () => {
    const file =
      'Word,Meaning\ncrane,"- a\t""List<Bird>""\r\n(n.) \0\x1b[1m**x** ||y|| =1"\nowl,bird';
    expect((await meaningsOf(file, { meanings: 'B' })).crane).toBe(
      '- a "List<Bird>" (n.) **x** ||y|| =1',
    );
  });

  it('shortens a long meaning, and counts it', async () => {
    const file = `Word,Meaning\ncrane,${'🐦'.repeat(300)}\notter,${'x'.repeat(MAX_MEANING_LENGTH)}`;
    const { meanings, report } = await read(file, { meanings: 'B' });
    expect(meanings.get('crane')).toBe(`${'🐦'.repeat(99)}…`);
    expect(report.meaningColumn).toMatchObject({ count: 2, shortened: 1 });
  });
});

describe('a refusal', () => {
  it('lists the columns, if the file lacks the one asked for', async () => {
    expect(await refusalOf(CSV, { meanings: 'Gloss' })).toMatchObject({
      cause: 'no-meanings-column',
      asked: 'Gloss',
      columns: [{ name: 'Word' }, { name: 'Votes' }, { name: 'Definition' }],
    });
  });

  it.each([
    ['no-meanings-column', 'crane\notter', { meanings: 'B' }],
    ['no-meanings-column', '# One word a line, as written\ncrane', { meanings: 'B' }],
    ['no-meanings-column', SHEETS, { meanings: 'Beasts' }],
    ['no-meanings-column', SHEETS, { column: 'Notes', meanings: 'Beasts!B' }],
    ['no-column', CSV, { column: 'Beast', meanings: 'C' }],
    ['same-column', CSV, { column: 'A', meanings: 'Word' }],
    ['same-column', CSV, { column: 'all', meanings: 'C' }],
    ['same-column', CSV, { meanings: 'Word' }],
    ['same-column', SHEETS, { meanings: 'Word' }],
    ['same-column', 'crane\notter', { meanings: 'A' }],
  ])('has the cause %s (%#)', async (cause, file, options) => {
    expect((await refusalOf(file, options)).cause).toBe(cause);
  });

  it('stops a small workbook that repeats one meaning into megabytes', async () => {
    const rows = manyWords(12_000).map(
      (word) => `<row><c t="str"><v>${word}</v></c><c t="s"><v>0</v></c></row>`,
    );
    const file = rawWorkbook({ A: rows.join('') }, `<si><t>${'鳥'.repeat(200)}</t></si>`);
    expect((await refusalOf(file, { meanings: 'B' })).cause).toBe('too-many-meanings');
  });
});

describe('the offer of a column of meanings', () => {
  it.each(FILES)('is made for %s, and selects it (%#)', async (_, file) => {
    const { meanings, report } = await read(file);
    expect(meanings.size).toBe(0);
    expect(await meaningsOf(file, { meanings: report.likelyMeanings?.column })).toEqual(BEASTS);
  });

  it('prefers a definition to a hint, and a hint to other sentences', async () => {
    const rows = '\ncrane,we saw one today,it wades,bird\notter,we saw two there,it swims,mammal';
    const offered = async (header: string) => (await read(header + rows)).report.likelyMeanings;
    expect(await offered('Word,Diary,Hint,Definición')).toMatchObject({ name: 'Definición' });
    expect(await offered('Word,Diary,Hint,Type')).toMatchObject({ name: 'Hint' });
  });

  it.each([
    'crane\notter',
    'crane 1200\notter 800',
    'Added by,Word,Votes\nAnn Lee,crane,5\nBob Ray,otter,7',
    'Word,Meaning\ncrane,\notter,',
    'mother,father,child,name\npencil,ruler,book,chair',
    'crane,noun\notter,noun\nheron,noun\nswim,verb\ndive,verb',
  ])('is not made for %j', async (file) => {
    expect((await read(file)).report.likelyMeanings).toBeUndefined();
  });
});
