import { describe, expect, it } from 'vitest';
import { manyWords, read, wordsOf } from '../files.js';

describe('a list in prose', () => {
  it.each([
    'owl, wren, heron, fox, otter and badger.',
    'owl, wren, heron, fox, otter, and badger',
    'owl; wren; heron; fox; otter or badger!',
    'owl, wren, heron, fox, otter & badger',
    'owl,wren,heron,fox,otter and badger.',
    'owl, wren, heron, fox, otter und badger...',
    'owl, wren, heron, fox, otter, badger, etc.',
    '"owl", "wren", "heron", "fox", "otter" and "badger".',
    'owl, wren and heron. fox, otter and badger.',
    'Beasts: owl, wren, heron, fox, otter and badger.',
    'Our words are owl, wren, heron, fox, otter and badger.',
    'Birds and beasts\n\nowl, wren, heron, fox, otter and badger.',
    'owl, wren and heron.\nfox, otter and badger.',
    'owl, wren, heron.\nfox, otter, badger.',
    '1. owl, wren and heron\n2. fox, otter and badger',
    'owl, wren, heron and fox.\notter and badger.',
    'Birds: owl, wren and heron.\nMammals: fox, otter and badger.',
    'Small birds: owl and wren.\nHunters: heron and fox.\nOthers: otter and badger.',
    'owl, wren, heron,\nfox, otter and\nbadger.',
    'owl, wren, heron, fox, otter\nand badger.',
    'owl,\nwren,\nheron,\nfox,\notter and badger',
    'owl\nwren, heron and fox.\notter\nbadger',
    'owl\nwren, heron and fox\notter\nbadger',
  ])('reads %j', async (text) => {
    const { words, report } = await read(text);
    expect(words).toEqual(['owl', 'wren', 'heron', 'fox', 'otter', 'badger']);
    expect(report.skipped).toEqual([]);
  });

  it('loses no entry to what follows a sentence', async () => {
    const { words, report } = await read(
      'owl, wren and heron. Due on 5 May\nfox, otter and badger.',
    );
    expect(words).toEqual(['owl', 'wren', 'heron', 'fox', 'otter', 'badger']);
    expect(report.skipped).toMatchObject([{ line: 1, text: 'Due on 5 May' }]);
  });

  it('reads the ends of long lines', async () => {
    const words = manyWords(600);
    const sentence = (part: string[]) => `${part.slice(0, -1).join(', ')} and ${part.at(-1)}.`;
    const text = [words.slice(0, 300), words.slice(300)].map(sentence).join('\n');
    expect(await wordsOf(text)).toEqual(words);
  });

  it.each([
    ['jazz, rock and roll, and soul.', ['jazz', 'rock and roll', 'soul']],
    ['cut and run, jazz, rock and roll', ['cut and run', 'jazz', 'rock and roll']],
    ['jazz, soul, "rock and roll"', ['jazz', 'soul', 'rock and roll']],
    ['jazz,soul,rock and roll', ['jazz', 'soul', 'rock and roll']],
    ['jazz\nrock and roll\nsoul', ['jazz', 'rock and roll', 'soul']],
    ['Mr. Toad, St. Ives and Toad Jr.', ['Mr. Toad', 'St. Ives', 'Toad Jr.']],
    ['Peru, Chile and U.S.A.', ['Peru', 'Chile', 'U.S.A.']],
    ['approx., dept., etc.', ['approx.', 'dept.', 'etc.']],
    ['the, but, and', ['the', 'but', 'and']],
  ])('keeps the entries of %j whole', async (text, words) => {
    expect(await wordsOf(text)).toEqual(words);
  });

  it.each([
    'otter, a sleek, fast and playful mammal.\nheron, a tall and patient bird.',
    'otter, swims and dives\nheron, wading bird',
    'otter,swims and dives.\nheron,wades and flies.',
    'otter - sleek, fast and playful\nheron - tall, grey and patient',
    'otter: sleek, fast and playful\nheron: tall, grey and patient',
    'Word, Meaning\notter, swims and dives\nheron, wades and flies',
  ])('is not seen in the meanings of %j', async (text) => {
    expect(await wordsOf(text)).toEqual(['otter', 'heron']);
  });

  it('is a table if column asks', async () => {
    const text = 'otter, swims and dives\nheron, wades and flies';
    expect(await wordsOf(text, { column: 'A' })).toEqual(['otter', 'heron']);
  });
});
