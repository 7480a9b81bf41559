// Holds millions of sorted words in under a byte each, and finds one without unpacking the rest.
// The words are in compressed blocks. There, each is one character that counts the letters it shares
// with the word before, and then its other letters.
import { deflateRawSync, inflateRawSync } from 'node:zlib';

const WORDS_IN_A_BLOCK = 2048;
/** A count is the character with that code. No letter has a code below this. */
const FIRST_LETTER = 0x20;

/** A file starts with a line of JSON, which has this for each block. The blocks follow it. */
type Header = readonly (readonly [firstWord: string, bytes: number])[];

interface PackedWords {
  has(word: string): boolean;
  /** Every word, in order. */
  all(): Generator<string>;
}

function packBlock(words: readonly string[]): Buffer {
  const entries = words.map((word, index) => {
    const previous = words[index - 1] ?? '';
    let shared = 0;
    while (shared < word.length && word[shared] === previous[shared]) shared++;
    return String.fromCharCode(shared) + word.slice(shared);
  });
  return deflateRawSync(entries.join(''));
}

function* unpackBlock(block: Buffer): Generator<string> {
  const text = inflateRawSync(block).toString();
  let word = '';
  for (let start = 0, end = 1; start < text.length; start = end++) {
    while (text.charCodeAt(end) >= FIRST_LETTER) end++;
    word = word.slice(0, text.charCodeAt(start)) + text.slice(start + 1, end);
    yield word;
  }
}

/** The words must be distinct, and in the order that `<` gives. */
export function packWords(sorted: Iterable<string>): Buffer {
  const blocks: { readonly first: string; readonly bytes: Buffer }[] = [];
  let words: string[] = [];
  const endBlock = (): void => {
    if (words[0]) blocks.push({ first: words[0], bytes: packBlock(words) });
    words = [];
  };
  for (const word of sorted) if (words.push(word) === WORDS_IN_A_BLOCK) endBlock();
  endBlock();
  const header: Header = blocks.map(({ first, bytes }) => [first, bytes.length]);
  const headerLine = Buffer.from(`${JSON.stringify(header)}\n`);
  return Buffer.concat([headerLine, ...blocks.map(({ bytes }) => bytes)]);
}

export function unpackWords(file: Buffer): PackedWords {
  let end = file.indexOf('\n') + 1;
  const header = JSON.parse(file.toString('utf8', 0, end)) as Header;
  const blocks = header.map(([first, size]) => {
    end += size;
    return { first, bytes: file.subarray(end - size, end) };
  });
  return {
    has(wanted) {
      const block = blocks.findLast(({ first }) => first <= wanted);
      for (const word of block ? unpackBlock(block.bytes) : [])
        if (word >= wanted) return word === wanted;
      return false;
    },
    *all() {
      for (const { bytes } of blocks) yield* unpackBlock(bytes);
    },
  };
}
