import { describe, expect, it } from 'vitest';
import { readTyped } from '../../../../src/words/import/read-typed.js';
import { read, wordsOf } from '../files.js';

const WORDS = ['crane', 'otter', 'badger', 'fox', 'heron', 'weasel'];
const each = (line: (word: string, number: number) => string) =>
  WORDS.map((word, place) => line(word, place + 1)).join('\n');

describe('the shape of a text', () => {
  it.each(
    Object.entries({
      'a word a line': each((word) => word),
      'CRLF and blank lines': `\r\n${WORDS.join(' \r\n\r\n')}\r\n`,
      'CR alone': WORDS.join('\r'),
      commas: WORDS.join(','),
      'commas and spaces': `${WORDS.join(', ')},\n`,
      semicolons: WORDS.join('; '),
      spaces: WORDS.join(' '),
      tabs: WORDS.join('\t'),
      'a label before one line': `Animals: ${WORDS.join(', ')}`,
      'a title above one line': `Club words\n${WORDS.join(', ')}`,
      'a title above spaced words': `Club words\n${WORDS.join(' ')}`,
      'bare brackets': `[${WORDS.join(', ')}]`,
      'wrapped with commas': 'crane, otter, badger, fox,\nheron, weasel',
      'wrapped with spaces': 'crane otter badger\nfox heron weasel',
      'wrapped evenly': 'crane, otter, badger\nfox, heron, weasel',
      'wrapped in pairs': '"crane", "otter",\n"badger", "fox",\n"heron", "weasel"',
      'wrapped with repeats': 'crane otter badger fox\ncrane fox heron weasel',
      'full-width commas': WORDS.join('，'),
      'parts of speech': each((word, number) => `${word} ${number % 2 ? 'n.' : 'v.'} B${number}`),
      'counts after a colon': each((word, number) => `${word}:${number}`),
      'the odd line of several': 'crane\notter\nbadger, fox\nheron\nweasel',
      'a comma after each': each((word) => `${word},`),
      'quoted lines': each((word) => `  '${word}',`),
      'quoted on one line': WORDS.map((word) => `"${word}"`).join(','),
      'numbers with stops': each((word, number) => `${number}. ${word}`),
      'numbers with brackets': each((word, number) => `${number})${word}`),
      'bare numbers': each((word, number) => `${number} ${word}`),
      'numbers with dashes': each((word, number) => `${number} - ${word}`),
      'numbers with hashes': each((word, number) => `#${number} ${word}`),
      bullets: each((word, number) => `${'-*•–+·'.charAt(number - 1)} ${word}`),
      'bullets from Word': each((word) => `•\t${word}`),
      'a title above bullets': `Animals\n${each((word) => `- ${word}`)}`,
      'an underlined title': `Animals\n=======\n${each((word) => word)}`,
      comments: `# Animals, wild\n#2024\n${each((word) => `${word} # seen, once`)}\n// end`,
      'a code fence': `\`\`\`text\n${each((word) => word)}\n\`\`\``,
      'counts after a space': each((word, number) => `${word} ${number}000`),
      'grouped counts after a space': each((word, number) => `${word} ${number},000`),
      'ranks and counts': `rank word count\n${each((word, number) => `${number} ${word} 9${number}`)}`,
      'counts first': each((word, number) => `   ${number}0 ${word}`),
      Hunspell: `6\n${each((word, number) => (number % 3 ? word : `${word}/SM`))}`,
      'meanings after a dash': each((word) => `${word} - an animal, wild`),
      'the odd meaning': each((word) => (word === 'fox' ? 'fox - red' : word)),
      'meanings after a colon': each((word) => `${word}: an animal; wild`),
      'meanings in brackets': each((word) => `${word} (animal)`),
      'numbered meanings': each((word, number) => `${number}. **${word}** – an animal`),
      'meanings after a space': each((word) => `${word} an animal of the woods`),
      'aligned columns': each((word) => `${word.padEnd(10)}wild animal`),
      'a Markdown table': `| Beast | Legs |\n|---|---|\n${each((word) => `| ${word} | few |`)}`,
      'decimal commas': each((word, number) => `${number},5;${word};1,${number}`),
      'a separator line': `sep=~\n${each((word, number) => `${number}~${word}`)}`,
      'quoted meanings': each((word) => `"${word}","says ""hi"",\n# twice"`),
      'a stray quote': each((word, number) => `${word},${number === 2 ? '"' : ''}an animal`),
      'labelled lines': 'Wet: crane, otter\nDry: badger, fox\nWeek 3: heron, weasel',
      'plural labels': 'swimmers: crane, otter, badger\nothers: fox, heron, weasel',
      synonyms: each((word) => `${word}: beast, creature`),
      'headings among numbers':
        'Otter club\n\nWeek one\n1. crane\n2. otter\n3. badger\n\nWeek two\n1. fox\nLater\n1. heron\n2. weasel',
      'headings among bullets with meanings':
        'Wet\n- crane: a bird\n- otter: swims\n\nDry\n- badger: digs\n- fox: red\n- heron\n- weasel',
      'a long title': `Club Words (2026). 1,200 words.\n\n${each((word) => `${word}\tbeast [n]`)}`,
      'a forgotten bullet': each((word) => (word === 'fox' ? word : `- ${word}`)),
      'a few notes': each((word, number) => (number % 3 === 1 ? `${word},wild` : word)),
      'one note': each((word, number) => (number === 2 ? `${word}, a river mammal` : word)),
      'several parts of speech': each((word, at) => `${word} ${at % 2 ? 'n.' : 'prep., adv.'}`),
      'capitals before meanings': each((word) => `${word.toUpperCase()} a beast [n -S]`),
      'brackets late in meanings': each((word) => `${word} a kind of wild animal (noun)`),
      'meanings after a slash': each((word) => `${word} / animal`),
      'meanings after a hyphen': each((word) => `${word}- an animal`),
      'slashes on one line': WORDS.join(' / '),
      'emoji first': each((word, number) => `${number % 2 ? '🦦' : '🐻‍❄️'} ${word}`),
      'emoji last': each((word) => `${word} 🦦`),
      'Hunspell with numbered flags': each((word) => `${word}/12,7`),
      'sparse notes': `word,note\n${each((word) => (word === 'fox' ? 'fox,red' : word))}`,
    }),
  )('reads %s', async (_, text) => {
    const { words, report } = await read(text);
    expect(words.map((word) => word.toLowerCase())).toEqual(WORDS);
    expect(report.skipped.filter(({ text }) => /\p{L}/u.test(text))).toEqual([]);
  });

  it.each([
    [['Mr. Toad', 'Ratty', 'Mole', 'Old Badger']],
    [['New York', 'San Diego', 'Cape Town', 'Hong Kong', 'La Paz']],
    [['Rio de Oro', 'Isle of Man', 'Port of Spain']],
  ])('keeps the entries of %j whole', async (entries) => {
    expect(await wordsOf(entries.join('\n'))).toEqual(entries);
    expect(await wordsOf(entries.join(', '))).toEqual(entries);
    expect(await wordsOf(entries.map((x, place) => `${x} ${place}`).join('\n'))).toEqual(entries);
  });

  it('takes three or more words on every line for a grid', async () => {
    expect(await wordsOf('cat dog emu\nfox owl otter\nant bee ram')).toHaveLength(9);
  });

  it('reports the labels of lines, and takes them if column asks', async () => {
    const text = 'Mammals: otter, badger\nBirds: heron, falcon';
    expect((await read(text)).report.passedOver).toMatchObject([{ line: 1 }, { line: 2 }]);
    expect(await wordsOf(text, { column: 'A' })).toEqual(['Mammals', 'Birds']);
  });

  it('skips an odd entry with a colon rather than cut it', async () => {
    expect(await wordsOf('Ratty\nKind: Mole\nToad')).toEqual(['Ratty', 'Toad']);
  });

  it('counts lines across comments and quoted line breaks', async () => {
    const { report } = await read('# note\nword,hint\ncrane,"a\nbird"\n\nr2d2,a robot\n');
    expect(report.skipped).toEqual([{ line: 6, text: 'r2d2', reason: 'not-letters' }]);
  });
});

describe('a typed line', () => {
  it.each([
    ['Mr. Toad, Hi-Ho', ['Mr. Toad', 'Hi-Ho']],
    ['word crane  otter', ['word', 'crane', 'otter']],
    ['"crane"; otter;', ['crane', 'otter']],
    ['r2d2 ox', []],
    ['Mr. Toad', ['Mr. Toad']],
    ['fox mrs. Tiggy St. Ives Toad Jr. owl', ['fox', 'mrs. Tiggy', 'St. Ives', 'Toad Jr.', 'owl']],
    ['"ice cream" fox “hot dog”', ['ice cream', 'fox', 'hot dog']],
    ["o'clock ma'am", ["o'clock", "ma'am"]],
    ['owl, wren and fox.', ['owl', 'wren', 'fox']],
    ['Cat. Dog.', ['Cat.', 'Dog.']],
  ])('reads %s', (text, words) => {
    expect(readTyped(text, 'en').words).toEqual(words);
  });

  it.each([
    ['rock and roll', ['rock and roll']],
    ['jazz, rock and roll', ['jazz', 'rock and roll']],
  ])('keeps a known phrase whole in %s', (text, words) => {
    expect(readTyped(text, 'en', (part) => part === 'rock and roll').words).toEqual(words);
  });
});
