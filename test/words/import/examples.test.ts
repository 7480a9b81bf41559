import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { wordsOf } from './files.js';

const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
const lines = fixture('expected.tsv').toString().trim().split('\n');

describe('files of the kinds that people publish', () => {
  it.each(lines.map((line) => line.split('\t')))('reads %s', async (name, language, words) => {
    expect((await wordsOf(fixture(name), { language })).join()).toBe(words);
  });
});
