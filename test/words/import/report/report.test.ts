import { describe, expect, it } from 'vitest';
import { createTranslator } from '../../../../src/views/language/translator.js';
import {
  discordReport,
  MAX_FULL_REPORT_BYTES,
} from '../../../../src/views/lists/discord-report.js';
import { reportText } from '../../../../src/views/lists/report.js';
import { MAX_REPORT_LENGTH } from '../../../../src/views/lists/report.js';
import { attempt, manyWords, read, wordsOf } from '../files.js';

const reportOn = async (text: string) => discordReport(await attempt(text));

describe('the report', () => {
  it('accounts for every entry', async () => {
    const { words, report } = await read('crane\nox\nCRANE\nb4dger\nhippopotamuses\nShit\nfox');
    expect(words).toEqual(['crane', 'Shit', 'fox']);
    expect(report).toMatchObject({
      duplicates: 1,
      lengths: { 3: 1, 4: 1, 5: 1 },
      offensive: ['Shit'],
      skipped: [
        { line: 2, text: 'ox', reason: 'too-short' },
        { line: 4, text: 'b4dger', reason: 'not-letters' },
        { line: 5, text: 'hippopotamuses', reason: 'too-long' },
      ],
    });
  });

  it('keeps duplicates that another language tells apart', async () => {
    const { words, twins, report } = await read('cana\ncaña\nCAÑA\nCana\nkir\nKIR\nca-na');
    expect([words, twins, report.duplicates]).toEqual([['cana', 'kir'], ['caña', 'KIR'], 5]);
  });

  it('composes decomposed words', async () => {
    expect(await wordsOf('niño\nárbol'.normalize('NFD'))).toEqual(['niño', 'árbol']);
  });

  it.each([
    ['niño árbol canción', 'en', 'es'],
    ['größe bär müde', 'en', 'de'],
    ['IŞIK İNCİR DAĞCI', 'en', 'tr'],
    ['книга стол', 'es', 'ru'],
    ['café crane otter', 'en', undefined],
  ])('warns of the letters of %s under %s', async (text, language, fitting) => {
    const { report } = await read(text, { language });
    expect(report.foreignLetters).not.toEqual([]);
    expect(report.fittingLanguage).toBe(fitting);
  });

  it.each([
    ['árbol pingüino', 'es'],
    ['cœur être', 'fr'],
    ['λόγος ΝΕΡΟ', 'el'],
    ['שלום מים', 'he'],
    ['வணக்கம் பள்ளி', 'ta'],
  ])('finds nothing foreign in %s under %s', async (text, language) => {
    expect((await read(text, { language })).report.foreignLetters).toEqual([]);
  });
});

it('names the options for columns and meanings where there is no menu or button', async () => {
  const { report } = await read(
    'Word,Spanish,Meaning\nheron,garza,a tall wader\nrobin,petirrojo,a small songbird',
  );
  const text = reportText(report, {
    t: createTranslator(),
    quote: String,
    option: (name) => `--${name}`,
  });
  expect(text).toMatch(/Took column A \(Word\)\. For another, such as B \(Spanish\).*--column/);
  expect(text).toContain(
    'Column C (Meaning) may hold meanings. To keep them, set --meanings to C.',
  );
});

describe('the report in Discord', () => {
  it.each([
    ['the column taken, and leaves the others to the menu', /^Took column A \(Word\)\.$/m],
    ['the header', /header Word, Spanish \(line 1\)/],
    ['the first words', /niño, shit/],
    ['foreign letters and their language', /\(ñ\).*`language` to es/],
    ['lengths', /4 letters \(2\)/],
    ['duplicates', /1 duplicate/],
    ['offensive words', /offensive: shit/],
    ['what was skipped, with no mention', /line 5: @\u200Bhere/],
  ])('gives %s', async (_, fact) => {
    const table = 'Word,Spanish\nniño,child\nshit,caca\nSHIT,x\n@here,aquí\n';
    expect((await reportOn(table)).summary).toMatch(fact);
  });

  it.each([
    ['title\ncrane', /title \(line 1\).*`column` to title/],
    ['word\nwolf', /word \(line 1\).*header Word/],
  ])('says how to take the first line of %j otherwise', async (text, advice) => {
    expect((await reportOn(text)).summary).toMatch(advice);
  });

  it('lists everything skipped or offensive in a file, if there is any', async () => {
    expect((await reportOn('crane\nox\nshit')).full).toMatch(/^shit$[^]*^line 2: ox/m);
    expect((await reportOn('crane')).full).toBeUndefined();
  });

  it('stays within its limits, whatever was found', async () => {
    const text = '*'.repeat(120);
    const column = { number: 99, name: text };
    const reading = await read('niño');
    const report = {
      ...reading.report,
      sheet: text,
      column,
      otherColumns: Array(99).fill(column),
      offensive: manyWords(99),
      passedOver: Array(9).fill({ line: 1, text, reason: 'title' }),
      firstWords: Array(5).fill(text),
      unsure: { line: 2, text },
      skipped: Array(100_000).fill({ line: 1e6, text, reason: 'not-letters' }),
      skippedCount: 1e6,
    };
    const { summary, full } = discordReport({ ...reading, report });
    expect(summary.length).toBeLessThan(MAX_REPORT_LENGTH);
    expect(full?.length).toBeLessThan(MAX_FULL_REPORT_BYTES);
  });

  it('shows why nothing was usable', async () => {
    expect((await reportOn('ox\n')).summary).toContain('line 1: ox');
  });
});
