import { describe, expect, it } from 'vitest';
import { read, refusalOf, wordsOf } from '../files.js';

describe('YAML', () => {
  it.each([
    '---\n- crane\n- "otter" # swims\n- heron\n',
    'words:\n  - crane\n  - otter\n  - heron',
    '# Ours\ntitle: Beasts\ntags: [wild, wet]\nwords:\n- crane # a bird\n# - stoat\n- \'otter\'\n- "heron"\n',
    'words: [crane, otter, heron]',
    'words: [\n  crane, otter,\n  heron,\n]',
    'words: |\n  crane\n  otter\n  heron\n',
    'words: >\n  crane otter\n  heron\n',
    '---\nname: Beasts\nwords: crane, otter, heron\n',
    'guesses:\n  - aahed\nanswers:\n  - crane\n  - otter\n  - heron',
    '5:\n  - crane\n  - otter\n6:\n  - heron',
    'wet:\n  - crane\n  - otter\ndry:\n  - heron',
    'Wet:\n  - crane\n  - otter\n\nDry:\n  - heron',
    'en:\n  game:\n    words: &all\n      - crane\n      - otter\n      - heron\n    again: *all',
    'words:\n  crane: a bird\n  otter: a swimmer\n  heron: a wader',
    'crane:\n  hint: bird\notter:\n  hint: swims\nheron:\n  hint: wades',
    'Crane:\n  hint: bird\nOtter:\n  hint: swims\nHeron:\n  hint: wades',
    '- hint: bird\n  word: crane\n- word: otter\n  hint: |\n    It swims,\n    and dives.\n- word: heron',
    '-\n  word: crane\n  hint: bird\n-\n  word: otter\n-\n  word: heron',
    '- word: crane\n- word: otter\n- word: heron',
    '- {word: crane, id: 1}\n- {word: otter, id: 2}\n- {word: heron, id: 3}',
    '- theme: wet\n  words: [crane, otter]\n- theme: dry\n  words:\n    - heron',
    'words:\n  - crane: a bird\n  - otter: a swimmer\n  - heron: a wader',
    '---\nword: crane\n---\nword: otter\n---\nword: heron\n',
    'days:\n  2026-01-01: crane\n  2026-01-02: otter\n  2026-01-03: heron',
    'crane: a bird\notter: a swimmer\nheron: a wader',
    'crane: [krein, n.] a bird\notter: [oter, n.] a swimmer\nheron: [heren, n.] a wader',
  ])('reads %j', async (text) => {
    const { words, report } = await read(text);
    expect(words.map((word) => word.toLowerCase())).toEqual(['crane', 'otter', 'heron']);
    expect(report.skipped).toEqual([]);
  });

  it('keeps the words that YAML has other meanings for', async () => {
    const words = ['yes', 'off', 'null', 'true', 'False', 'NaN'];
    expect(await wordsOf(`words:\n- ${words.join('\n- ')}`)).toEqual(words);
  });

  it('reads a list under a heading as text where it is not valid YAML', async () => {
    const { words, report } = await read('birds:\n- crane\n- heron\notter\n');
    expect([words, report.format]).toEqual([['crane', 'heron', 'otter'], 'text']);
  });

  it('expands no alias', async () => {
    const levels = Array.from(
      { length: 30 },
      (_, at) => `a${at + 1}: &a${at + 1} [*a${at}, *a${at}]`,
    );
    expect(await wordsOf(`---\nwords: &a0 [crane, otter]\n${levels.join('\n')}`)).toEqual([
      'crane',
      'otter',
    ]);
  });

  it('refuses deep nesting', async () => {
    expect(await refusalOf(`words:\n${'- '.repeat(1e5)}`)).toMatchObject({ cause: 'too-deep' });
  });
});
