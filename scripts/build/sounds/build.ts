// Trains the sound model, and writes it and its sources' licences to dist/data.
import { serialize } from 'node:v8';
import { gzipSync } from 'node:zlib';
import type { Model, Ngrams } from '../../../src/sound/model/model.js';
import { pronounce } from '../../../src/sound/pronounce/pronounce.js';
import { packageFile, writeData } from '../words/sources.js';
import { align } from './align.js';
import { index, layOut, type SpokenWord } from './arrays.js';
import { type Dictionary, fromStem, readDictionary } from './dictionary.js';
import { trainNgrams } from './ngrams.js';
import { tries } from './trie.js';
import { type ChosenWord, chooseWords } from './words.js';

/** Only the best guess is kept, so a narrow search will do. */
const BEAM_WIDTH = 8;

function waysToSay(
  { word, lemma }: ChosenWord,
  dictionary: Dictionary,
  ngrams: Ngrams,
): readonly string[] {
  return (
    dictionary.get(word) ??
    fromStem(word, lemma, dictionary) ?? [
      pronounce(ngrams, word, BEAM_WIDTH).readings[0]?.phonemes ?? '',
    ]
  );
}

const dictionary = readDictionary();
const ngrams = trainNgrams(align(dictionary));
const words = chooseWords(dictionary).map((chosen, id): SpokenWord => {
  return { ...chosen, id, ways: waysToSay(chosen, dictionary, ngrams) };
});
const model: Model = { words: layOut(words), indexes: index(words), ...tries(words), ngrams };

writeData('sound-model.bin.gz', gzipSync(serialize(model), { level: 4 }));
writeData(
  'LICENSE-cmu-pronouncing-dictionary.txt',
  packageFile('cmu-pronouncing-dictionary/license'),
);
writeData('LICENSE-dictionary-en.txt', packageFile('dictionary-en/license'));
