import { describe, expect, it } from 'vitest';
import { read, refusalOf, wordsOf } from './files.js';

describe('JSON', () => {
  it.each([
    '["crane", "otter", null]',
    '[{"id": 1, "hint": "bird", "word": "crane"}, {"word": "otter", "id": 2}]',
    '[{"word": "crane", "guesses": ["heron"]}, {"word": "otter", "guesses": []}]',
    '[["crane", 5], ["otter", 7]]',
    '[["word", "count"], ["crane", 5], ["otter", 7]]',
    '{"title": "Beasts", "tags": ["wild"], "words": ["crane", "otter"]}',
    '{"guesses": ["aahed", "aalii"], "answers": ["crane", "otter"]}',
    '{"data": {"beasts": [{"name": "crane"}, {"name": "otter"}]}}',
    '[{"name": "birds", "words": ["crane"]}, {"name": "mammals", "words": ["otter"]}]',
    '{"crane": 1, "otter": 1}',
    '{"crane": "a bird", "otter": "a swimmer"}',
    '{"crane": {"legs": 2}, "otter": {"legs": 4}}',
    '{"version": 2, "words": {"crane": 5, "otter": 7}}',
    '{"2024-01-01": "crane", "2024-01-02": "otter"}',
    '{"c": ["crane"], "o": ["otter"]}',
    '{"word": "crane"}\n{"word": "otter"}\n',
    "// Ann's list\nexport const WORDS: string[] = [\n  'crane', // a bird ]\n  'otter',\n];\n",
    '/* Beasts */\nmodule.exports = { words: ["crane", "otter"] };',
    'var answers = ["crane", "otter"];\nvar valid = ["aahed"];',
    "WORDS = {'crane', 'otter'}",
    '```json\n["crane", "otter"]\n```',
  ])('reads %s', async (text) => {
    expect(await wordsOf(text)).toEqual(['crane', 'otter']);
  });

  it('never takes the first string for a header', async () => {
    expect(await wordsOf('["Word", "crane"]')).toEqual(['Word', 'crane']);
  });

  it('offers the other lists and fields as columns', async () => {
    const lists = '{"birds": ["crane"], "mammals": ["otter", "stoat"]}';
    expect((await read(lists)).report.otherColumns).toEqual([{ number: 2, name: 'mammals' }]);
    expect(await wordsOf(lists, { column: 'mammals' })).toEqual(['otter', 'stoat']);
    expect(await wordsOf('[{"en": "crane", "es": "grulla"}]', { column: 'es' })).toEqual([
      'grulla',
    ]);
  });

  it.each(['["crane", "otter"', '["crane" "otter"]', '{"words": ["crane"}'])(
    'refuses %s',
    async (text) => {
      expect(await refusalOf(text)).toMatchObject({ cause: 'broken-json' });
    },
  );

  it('reads a text that only starts with a bracket', async () => {
    expect(await wordsOf('[Birds]\ncrane\nheron')).toEqual(['crane', 'heron']);
  });
});
