import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { read, wordsOf } from './files.js';

const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
const lines = fixture('expected.tsv').toString().trim().split('\n');

describe('files of the kinds that people publish', () => {
  it.each(lines.map((line) => line.split('\t')))('reads %s', async (name, language, words) => {
    expect((await wordsOf(fixture(name), { language })).join()).toBe(words);
  });
});

describe('the examples in docs/list-files.md', () => {
  const doc = readFileSync(new URL('../../../docs/list-files.md', import.meta.url), 'utf8');
  const examples = [...doc.matchAll(/^```\w+\n([^`]*)```\n((?:\n.*ives: .*\n)+)/gm)].flatMap(
    ([, file = '', results = '']) =>
      [...results.matchAll(/^(?:With `(column|meanings):(.*)`, g|G)ives: (.*)/gm)].map(
        ([, option, column, words]) => ({ file, options: option && { [option]: column }, words }),
      ),
  );

  it('are all found', () => {
    expect(examples).toHaveLength(doc.match(/\bgives: /gi)?.length ?? -1);
  });

  it.each(examples)('give $words', async ({ file, options, words }) => {
    const reading = await read(file, options);
    const withMeaning = (word: string) => `${word} = ${reading.meanings.get(word)}`;
    expect((options?.meanings ? reading.words.map(withMeaning) : reading.words).join(', ')).toBe(
      words,
    );
  });
});
