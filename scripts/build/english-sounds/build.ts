// Writes the list `english-sounds` to dist/data: its answers, its guesses, and its words for reviews.
import { MAX_LETTERS, MIN_LETTERS, type Word } from '../../../src/engine/language/letters.js';
import { ENGLISH_SOUNDS, toStoredText } from '../../../src/engine/language/sounds.js';
import { packSounds } from '../../../src/words/builtin/english-sounds.js';
import { type Dictionary, dictionaryFile } from '../../../src/words/builtin/openings.js';
import { arrangeDictionary, readEnglishUsage } from '../openings/dictionaries.js';
import { readBuiltWords, readScowl, writeData, writeSortedLines } from '../words/sources.js';
import { chooseSoundAnswers } from './answers.js';
import { pronounceWords } from './pronunciations.js';

const tiers = new Map([...readScowl('british'), ...readScowl('american')]);
const offensive = readBuiltWords('offensive');
const commonestFirst = pronounceWords(tiers);
const answers = chooseSoundAnswers(commonestFirst);
const usage = readEnglishUsage();

/** The solver may play one word for each run of sounds, said as a player's guess would be. */
function reviewDictionary(length: number): Dictionary {
  const fits = ({ letters }: Word): boolean => letters.length === length;
  const own = answers.filter(fits);
  const taken = new Set(own.map(({ key }) => key));
  const withheld = [...usage.withheld].filter((word) => commonestFirst.get(word)?.some(fits));
  // A word that sounds like an offensive one is left out, as its tiles would be the same.
  for (const word of offensive)
    for (const way of commonestFirst.get(word) ?? []) taken.add(way.key);
  const others: Word[] = [];
  for (const [word, ways] of commonestFirst) {
    const way = ways.find(fits);
    if (!way || !tiers.has(word) || usage.withheld.has(word) || taken.has(way.key)) continue;
    taken.add(way.key);
    others.push(way);
  }
  const listed = [...own, ...others].map((word, index) => ({
    spelling: word.text,
    stored: toStoredText(word, ENGLISH_SOUNDS),
    isAnswer: index < own.length,
  }));
  return arrangeDictionary(listed, withheld, usage);
}

for (let length = MIN_LETTERS; length <= MAX_LETTERS; length++)
  writeData(dictionaryFile(length, ENGLISH_SOUNDS), JSON.stringify(reviewDictionary(length)));

const guesses = Array.from(
  commonestFirst,
  ([word, ways]) => `${word}\t${ways.map(({ letters }) => packSounds(letters)).join(' ')}`,
);
writeSortedLines('english-sounds-guesses.txt', guesses);
writeSortedLines(
  'english-sounds-answers.txt',
  answers.map((word) => toStoredText(word, ENGLISH_SOUNDS)),
);
