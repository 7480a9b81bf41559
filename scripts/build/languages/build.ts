// Writes the words of the languages other than English, and their sources' licences, to dist/data.
import { languageAlphabet } from '../../../src/engine/language/alphabets.js';
import { parseWord } from '../../../src/engine/language/letters.js';
import { withoutSharpS, type WordLanguage } from '../../../src/words/builtin/languages.js';
import { WORD_LANGUAGES } from '../../../src/words/builtin/word-languages.js';
import { packWords } from '../../../src/words/builtin/packed-words.js';
import {
  readCuratedLines,
  readPackageFile,
  writeData,
  writeSortedLines,
} from '../words/sources.js';
import { sortKeys } from './sort-keys.js';
import { SOURCES } from './sources.js';

/** `parseWord` is too slow for millions of words, so this folds each letter once and remembers it. */
function createKeyMaker(tag: string): (spelling: string) => string {
  const folded = new Map<string, string>();
  const foldLetter = (letter: string): string => {
    const key = folded.get(letter) ?? withoutSharpS(parseWord(letter, tag)?.key ?? letter);
    folded.set(letter, key);
    return key;
  };
  // These letters are their own keys in all of the languages.
  return (spelling) => spelling.replace(/[^a-zа-я]/g, foldLetter);
}

function readOwnWords(name: string, kind: 'answers' | 'guesses' | 'offensive'): string[] {
  const file = `languages/${name}-${kind}.txt`;
  const words = readCuratedLines(file).flatMap((line) => line.split(/\s+/));
  const wrong = words.find((word) => !/^\p{Ll}+$/u.test(word));
  if (wrong) throw new Error(`data/${file}: "${wrong}" is not a word in lower case.`);
  return words;
}

function buildLanguage({ tag, name }: WordLanguage): void {
  const toKey = createKeyMaker(tag);
  // An answer has a character for each tile, as it is grouped by its length.
  const answers = readOwnWords(name, 'answers').map((word) =>
    withoutSharpS(word).replaceAll('œ', 'oe'),
  );
  function* listKeys(): Generator<string> {
    for (const { words } of SOURCES[name]) for (const word of words()) yield toKey(word);
    yield* [...answers, ...readOwnWords(name, 'guesses')].map(toKey);
  }
  // Loanwords bring q, v, w and x to the Latin alphabets that lack them.
  const letters = [...languageAlphabet(tag), ...(tag === 'ru' ? [] : languageAlphabet('en'))];
  writeData(`${name}-guesses.bin`, packWords(sortKeys(listKeys(), letters)));
  writeSortedLines(`${name}-offensive.txt`, new Set(readOwnWords(name, 'offensive').map(toKey)));
  writeSortedLines(`${name}-answers.txt`, new Set(answers));

  const licences = SOURCES[name].flatMap(({ licence }) =>
    licence ? `${licence}\n\n${readPackageFile(licence)}` : [],
  );
  if (licences.length > 0) writeData(`LICENSE-${name}.txt`, licences.join('\n\n'));
}

WORD_LANGUAGES.forEach(buildLanguage);
