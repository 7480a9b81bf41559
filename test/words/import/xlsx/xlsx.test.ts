import { describe, expect, it } from 'vitest';
import { rawWorkbook, read, refusalOf, wordsOf, workbook } from '../files.js';

const BEASTS = [
  ['Autumn club'],
  [],
  ['No.', 'Word', 'Spanish'],
  [1, 'crane', 'grulla'],
  [2, 'r2d2', ''],
  [3, 'otter', 'nutria'],
];

describe('xlsx', () => {
  it('reads a table under a title, and reports by row', async () => {
    const { words, report } = await read(workbook({ Beasts: BEASTS }));
    expect(words).toEqual(['crane', 'otter']);
    expect(report).toMatchObject({
      format: 'xlsx',
      column: { number: 2, name: 'Word' },
      passedOver: [
        { line: 1, reason: 'title' },
        { line: 3, reason: 'header' },
      ],
      skipped: [{ line: 5, text: 'r2d2' }],
    });
  });

  it('passes empty, hidden and introductory sheets', async () => {
    const sheets = { Empty: [], Hidden: [['Word'], ['secret']], Intro: [['Welcome']], BEASTS };
    expect((await read(workbook(sheets))).report.sheet).toBe('BEASTS');
    expect(await wordsOf(workbook(sheets), { column: 'Spanish' })).toEqual(['grulla', 'nutria']);
  });

  it('reads a column that is not the first, and a single row', async () => {
    const column = [
      ['', 'crane'],
      ['', 'otter'],
    ];
    expect(await wordsOf(workbook({ column }))).toEqual(['crane', 'otter']);
    expect(await wordsOf(workbook({ row: [['crane', 'otter']] }))).toEqual(['crane', 'otter']);
  });

  it('reads rich text, inline strings, formulas and truth values', async () => {
    const cells = [
      '<c t="s"><v>0</v></c>',
      '<x:c t="inlineStr"><x:is><x:t>o&apos;clock_x000D_</x:t></x:is></x:c>',
      '<c t="str"><f>LOWER(B1)</f><v>otter</v></c>',
      '<c t="b"><v>0</v></c>',
    ];
    const rich = '<si><r><t>cr</t></r><r><t>ane</t></r><rPh><t>guide</t></rPh></si>';
    const file = rawWorkbook({ One: cells.map((cell) => `<row>${cell}</row>`).join('') }, rich);
    const { words, report } = await read(file);
    expect(words).toEqual(['crane', "o'clock", 'otter']);
    expect(report.skipped).toMatchObject([{ line: 4, text: '=FALSE' }]);
  });

  it('allocates nothing for a far reference', async () => {
    const far = '<row r="999999999"><c r="ZZZZ999999999" t="str"><v>crane</v></c></row>';
    expect(
      (await read(rawWorkbook({ One: `<row><c t="str"><v>otter</v></c></row>${far}` }))).words,
    ).toContain('otter');
  });

  it('refuses a workbook that is cut short, or has no words', async () => {
    const cut = workbook({ BEASTS }).subarray(0, 300);
    expect(await refusalOf(cut)).toMatchObject({ cause: 'broken-xlsx' });
    expect(await refusalOf(workbook({ Empty: [] }))).toMatchObject({ cause: 'no-words' });
  });
});
