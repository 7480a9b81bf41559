import { describe, expect, it } from 'vitest';
import * as view from '../../../src/views/list-report.js';
import { plain } from '../../../src/views/text.js';
import { manyWords, read, refusalOf } from './files.js';

const STYLE = { quote: plain, option: (name: string) => `\`${name}\`` };

describe('the wording of a report', () => {
  it('says how the file was read, and how to read it otherwise', async () => {
    const { report } = await read('Word,Spanish\nniño,child\ndarn,zurcir\nDARN,x\n@here,aquí\n');
    expect(view.reportLines(report, STYLE)).toEqual([
      'Read as a table, UTF-8.',
      'Took column A (Word). For another, such as B (Spanish), set `column` to its name, letter or number. For every column, set it to all.',
      'Passed over the header Word, Spanish (line 1).',
      'First words: niño, darn.',
      'A second import adds to this one. To correct it, set `mode` to replace, or use `/wordlist undo` first if the list had words before.',
      'Language: English (en). Warning: the words hold letters foreign to it (ñ). If they are Spanish, set `language` to es.',
      'Lengths: 4 letters (2).',
      '1 duplicate left out.',
      'Kept, but may be offensive: darn.',
      'Skipped 1 entry:',
      '- line 5: @\u200Bhere (has digits or symbols)',
    ]);
  });

  it.each([
    ['title\ncrane', 'Took title (line 1) as a word. If it is a header, set `column` to title.'],
    ['word\nwolf', 'If word (line 1) is one of the words, put the header Word above it.'],
  ])('says how to take the first line of %j otherwise', async (text, advice) => {
    expect(view.reportLines((await read(text)).report, STYLE)).toContain(advice);
  });

  it('lists everything skipped in full, or nothing', async () => {
    expect(view.fullReport((await read('crane\nox\ndarn')).report)).toBe(
      'Kept, but may be offensive (1):\ndarn\n\nSkipped (1):\nline 2: ox (under 3 letters)\n',
    );
    expect(view.fullReport((await read('crane')).report)).toBeUndefined();
  });

  it('stays within its limits, whatever was found', async () => {
    const text = '*'.repeat(120);
    const column = { number: 99, name: text };
    const skipped = Array(100_000).fill({ line: 1e6, text, reason: 'not-letters' });
    const report = {
      ...(await read('niño')).report,
      ...{ sheet: text, column, otherColumns: Array(99).fill(column), offensive: manyWords(99) },
      ...{
        passedOver: Array(9).fill({ line: 1, text, reason: 'title' }),
        firstWords: Array(5).fill(text),
        unsure: { line: 2, text },
        skipped,
        skippedCount: 1e6,
      },
    };
    expect(view.reportLines(report, STYLE).join('\n').length).toBeLessThan(view.MAX_REPORT_LENGTH);
    expect(view.fullReport(report)?.length).toBeLessThan(view.MAX_FULL_REPORT_BYTES);
  });

  it('shows why nothing was usable', async () => {
    expect(view.refusalText(await refusalOf('ox\n'), STYLE)).toContain(
      'line 1: ox (under 3 letters)',
    );
  });
});
