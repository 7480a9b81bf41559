import { describe, expect, it } from 'vitest';
import { escapeUserText } from '../../../src/views/common/text.js';

describe('text from users', () => {
  it.each([
    ['Mr. Mime', 'Mr. Mime'],
    ['**a** _b_ ~~c~~ ||d|| `e`', '\\*\\*a\\*\\* \\_b\\_ \\~\\~c\\~\\~ \\|\\|d\\|\\| \\`e\\`'],
    ['[a](http://b)', '\\[a\\](http\\://b)'],
    ['<@1> @here', '\\<@\u200B1\\> @\u200Bhere'],
    ['a\n# b\u202E', 'a \\# b'],
    ['שלום', '\u2068שלום\u2069'],
  ])('%j stays text', (text, shown) => expect(escapeUserText(text)).toBe(shown));

  it('is cut without splitting a character', () => {
    expect(escapeUserText('ab🙂🙂', 4)).toBe('ab…');
  });
});
