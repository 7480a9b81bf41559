import { describe, expect, it } from 'vitest';
import { read, refusalOf, wordsOf } from '../files.js';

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

describe('nested JSON', () => {
  const crane = { id: 1, name: { english: 'crane', french: 'grue' }, kinds: ['bird'], home: 'fen' };
  const otter = {
    id: 2,
    name: { english: 'otter', french: 'loutre' },
    kinds: ['pet'],
    home: 'bay',
  };

  describe.each([
    ['an array', JSON.stringify([crane, otter])],
    ['a wrapped array', JSON.stringify({ beasts: [crane, otter] })],
    ['a dictionary', JSON.stringify({ 1: crane, 2: otter })],
    ['lines', `${JSON.stringify(crane)}\n${JSON.stringify(otter)}`],
  ])('as %s', (_, text) => {
    it('takes the field that names the words, and offers the others by their paths', async () => {
      const { words, report } = await read(text);
      expect(words).toEqual(['crane', 'otter']);
      expect(report.column).toMatchObject({ name: 'name.english' });
      expect(report.otherColumns.map(({ name }) => name)).toContain('name.french');
    });

    it.each([
      ['name.french', ['grue', 'loutre']],
      ['french', ['grue', 'loutre']],
      ['name', ['crane', 'otter']],
      ['kinds', ['bird', 'pet']],
    ])('takes column %s', async (column, words) => {
      expect(await wordsOf(text, { column })).toEqual(words);
    });
  });

  it.each([
    '[{"entry": {"hint": "bird", "word": "crane"}}, {"entry": {"hint": "pet", "word": "otter"}}]',
    '[{"keeper": {"name": "Ann"}, "name": "crane"}, {"keeper": {"name": "Bob"}, "name": "otter"}]',
    '[{"name": "crane", "related": [{"word": "egret"}]}, {"name": "otter"}]',
    '[{"name": "crane", "meta": {"names": ["grus"]}}, {"name": "otter"}]',
    '[{"name": "crane"}, {"name": {"english": "otter"}}]',
    '[{"theme": "wet", "data": {"words": ["crane"]}}, {"data": {"words": ["otter"]}}]',
    '[{"id": 1, "cards": [{"word": "crane"}]}, {"id": 2, "cards": [{"word": "otter"}]}]',
    '{"wet": {"words": ["crane"]}, "dry": {"words": ["otter"]}, "new": {"words": []}}',
    '{"crane": {"info": {"kind": "bird"}}, "otter": {"info": {"kind": "mammal"}}}',
  ])('reads %s', async (text) => {
    expect(await wordsOf(text)).toEqual(['crane', 'otter']);
  });

  it('reads dictionaries in groups', async () => {
    const text = '{"birds": {"crane": 1, "heron": 2}, "mammals": {"otter": 1, "fox": 2}}';
    expect(await wordsOf(text)).toEqual(['crane', 'heron', 'otter', 'fox']);
  });

  it.each([
    ['{"name": {"english": "heron"}}', undefined],
    ['{"name": {"en": "heron", "es": "garza"}}', undefined],
    ['{"word": "heron", "hint": "bird"}', undefined],
    ['{"name": {"english": "heron"}}', 'name.english'],
    ['{"name": {"english": "heron"}, "kinds": ["bird"]}', 'name.english'],
    ['{"es": {"words": ["garza"]}, "en": {"words": ["heron"]}}', 'en.words'],
    ['{"es": {"words": ["garza"]}, "en": {"words": ["heron"]}}', 'en'],
    ['{"birds": [{"name": {"es": "garza", "en": "heron"}}]}', 'birds.name.en'],
    ['[{"word": "bird", "cards": [{"back": "garza", "front": "heron"}]}]', 'cards.front'],
    ['[{"name.es": "garza", "name.en": "heron"}]', 'name.en'],
    ['{"2": "bird", "heron": "wader"}', 'key'],
    ['{"1": "heron", "2": "ox"}', '2'],
  ])('finds heron in %s with column %s', async (text, column) => {
    expect(await wordsOf(text, { column })).toEqual(['heron']);
  });

  it('lists the paths when it lacks the one asked for', async () => {
    expect(await refusalOf(JSON.stringify([crane]), { column: 'name.welsh' })).toMatchObject({
      cause: 'no-column',
      asked: 'name.welsh',
      columns: expect.arrayContaining([{ number: 2, name: 'name.english' }]),
    });
  });
});
