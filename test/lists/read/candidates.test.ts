import { describe, expect, it } from 'vitest';
import { read } from './files.js';

describe('candidates', () => {
  it('are the columns of words, with the one taken first', async () => {
    const { report } = await read('Id,Spanish,Word\n1,grulla,crane\n2,nutria,otter');
    expect(report.candidates).toEqual([
      { column: '3', name: 'C (Word)', firstWords: ['crane', 'otter'], taken: true },
      { column: '2', name: 'B (Spanish)', firstWords: ['grulla', 'nutria'], taken: false },
    ]);
  });

  it.each(['crane\notter', 'crane, otter', 'crane,5\notter,7', '["crane", "otter"]'])(
    'are none in %j',
    async (text) => {
      expect((await read(text)).report.candidates).toEqual([]);
    },
  );
});
