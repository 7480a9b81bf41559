import { describe, expect, it } from 'vitest';
import { MAX_CANDIDATES } from '../../../../src/words/limits.js';
import { manyWords, read, wordsOf, workbook } from '../files.js';

const SHEETS = workbook({
  Birds: [
    ['Word', 'Spanish'],
    ['crane', 'grulla'],
    ['heron', 'garza'],
  ],
  Mammals: [['Word'], ['otter'], ['stoat']],
});
const LONG = 'long'.repeat(20);

describe('candidates', () => {
  it('are the columns of words, with the one taken first', async () => {
    const { report } = await read('Id,Spanish,Word\n1,grulla,crane\n2,nutria,otter');
    expect(report.candidates).toEqual([
      { column: '1!3', name: 'C (Word)', firstWords: ['crane', 'otter'], taken: true },
      { column: '1!2', name: 'B (Spanish)', firstWords: ['grulla', 'nutria'], taken: false },
    ]);
  });

  it.each([
    ['crane,grulla\notter,nutria', ['A', 'B', 'Every column']],
    ['cat,dog,emu\nfox,owl,ant', ['Every column', 'A', 'B', 'C']],
    ['Word,1,3\ncrane,grulla,grue\notter,nutria,loutre', ['A (Word)', 'B (1)', 'C (3)']],
    [SHEETS, ['Birds: A (Word)', 'Birds: B (Spanish)', 'Mammals: A (Word)']],
    ['GUESSES = ["aahed", "aalii"]\nANSWERS = ["crane", "otter"]', ['ANSWERS', 'GUESSES']],
    ['pool = ["crane", "otter"]\ncards = [{"front": "stoat"}]', ['pool', 'cards.front']],
    ['{"es": {"words": ["garza"]}, "en": {"words": ["heron"]}}', ['es.words', 'en.words']],
    ['[{"word": "crane", "forms": ["cranes"], "es": "grulla"}]', ['word', 'es', 'forms']],
    [`{"${LONG}a": ["crane"], "${LONG}b": [{"es": "garza"}]}`, [`${LONG}a`, `${LONG}b.es`]],
    ['wet:\n- crane\ndry:\n- stoat', ['wet + dry', 'wet', 'dry']],
    ['- term: afon\n  gloss: river\n- term: coch\n  gloss: red', ['term', 'gloss']],
  ])('of file %# are each selected by their column', async (file, names) => {
    const { candidates } = (await read(file)).report;
    expect(candidates.map(({ name }) => name)).toEqual(names);
    expect(candidates.filter(({ taken }) => taken)).toEqual([candidates[0]]);
    for (const { column, firstWords } of candidates) {
      const { report } = await read(file, { column });
      expect(column.length).toBeLessThanOrEqual(40);
      expect(report.firstWords).toEqual(firstWords);
      expect(report.candidates.filter(({ taken }) => taken)).toMatchObject([{ column }]);
      expect(report.candidates).toHaveLength(names.length);
    }
  });

  it.each([
    'crane\notter',
    'crane, otter',
    'crane,5\notter,7',
    'crane,a bird with very long legs\notter,a mammal that lives in rivers',
    '["crane", "otter"]',
  ])('are none in %j', async (text) => {
    expect((await read(text)).report.candidates).toEqual([]);
  });

  it('fit a menu, and include the one taken', async () => {
    const lists = manyWords(35).map((word, at) => [`list${at}`, [{ word }]]);
    const { report } = await read(JSON.stringify(Object.fromEntries(lists)), { column: 'list34' });
    expect(report.candidates).toHaveLength(MAX_CANDIDATES);
    expect(report.candidates.filter(({ taken }) => taken)).toHaveLength(1);
  });

  it.each(['Mammals', 'mammals!A', 'Mammals!Word'])('include the sheet %s', async (column) => {
    expect(await wordsOf(SHEETS, { column })).toEqual(['otter', 'stoat']);
  });
});
