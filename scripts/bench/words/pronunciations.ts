// Measures how often a guessed pronunciation is right, on words that were left out of training.
import { crc32 } from 'node:zlib';
import {
  countSyllables,
  isVowel,
  PRIMARY,
  removeStress,
  rhymeKey,
  soundKey,
  stressLevel,
  toCodes,
} from '../../../src/sound/model/phonemes.js';
import { guessReadings } from '../../../src/sound/pronounce/guess.js';
import { firstReading } from '../../../src/sound/pronounce/pronounce.js';
import { markStress } from '../../../src/sound/pronounce/stress.js';
import { align } from '../../build/sounds/align.js';
import { readDictionary } from '../../build/sounds/dictionary.js';
import { trainNgrams } from '../../build/sounds/ngrams.js';
import { trainStress } from '../../build/sounds/stress.js';
import { readScowl } from '../../build/words/sources.js';
import { rounded } from '../support/figures.js';

/** Words that start alike are left out together, so that no plural is tested on its singular. */
function isLeftOut(word: string): boolean {
  return crc32(word.slice(0, 5)) % 10 === 0;
}

function stressedSyllable(phonemes: string): number {
  const vowels = toCodes(phonemes).filter(isVowel);
  return vowels.findIndex((code) => stressLevel(code) === PRIMARY);
}

const dictionary = [...readDictionary()];
const training = new Map(dictionary.filter(([word]) => !isLeftOut(word)));
const ngrams = trainNgrams(align(training));
const weights = trainStress(training);
const ordinary = readScowl('american');
const tested = dictionary
  .filter(
    ([word, [usual = '']]) => isLeftOut(word) && ordinary.has(word) && countSyllables(usual) > 1,
  )
  .map(([letters, ways]) => {
    const phonemes = firstReading(guessReadings(ngrams, letters).readings);
    return {
      ways,
      unmarked: phonemes,
      guessed: markStress(weights, { letters, phonemes }),
      known: markStress(weights, { letters, phonemes: removeStress(ways[0] ?? '') }),
    };
  });

function rate(guess: 'unmarked' | 'guessed' | 'known', toKey: (way: string) => unknown): number {
  const right = tested.filter((word) => word.ways.map(toKey).includes(toKey(word[guess])));
  return rounded((100 * right.length) / tested.length);
}

console.log(`% right, of ${tested.length} words of two or more syllables`);
console.table({
  'main stress, given the right sounds': rate('known', stressedSyllable),
  'main stress, from the spelling alone': rate('guessed', stressedSyllable),
  'every sound': rate('guessed', soundKey),
  'the part that rhymes': rate('guessed', rhymeKey),
  'the part that rhymes, without stress marks': rate('unmarked', rhymeKey),
});
