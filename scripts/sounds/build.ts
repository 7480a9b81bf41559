// Trains the sound model, and writes it and its sources' licences to dist/data.
import { gzipSync } from 'node:zlib';
import { FLAG, type Indexes, type Ngrams, type Words } from '../../src/sound/model.js';
import { pack } from '../../src/sound/packing.js';
import { hasStress, rhymeKey, soundKey, unstressed } from '../../src/sound/phonemes.js';
import { pronounce } from '../../src/sound/pronounce.js';
import { soundex } from '../../src/sound/soundex.js';
import { packageFile, writeData } from '../words/sources.js';
import { align } from './align.js';
import { endToEnd, firsts, sortedPlaces } from './arrays.js';
import { type Dictionary, fromStem, readDictionary } from './dictionary.js';
import { trainNgrams } from './ngrams.js';
import { buildTrie } from './trie.js';
import { type ChosenWord, chooseWords } from './words.js';

/** Only the best guess is kept, so a narrow search will do. */
const BEAM_WIDTH = 8;

interface SpokenWord extends ChosenWord {
  readonly id: number;
  readonly ways: readonly string[];
}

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

function layOut(words: readonly SpokenWord[]): Words {
  const ids = new Map(words.map(({ word, id }) => [word, id]));
  const [letters, firstLetter] = endToEnd(words.map(({ word }) => word));
  const [phonemes, firstPhoneme] = endToEnd(words.flatMap(({ ways }) => ways));
  return {
    letters,
    firstLetter,
    flags: Uint16Array.from(words, ({ flags }) => flags),
    tier: Uint8Array.from(words, ({ tier }) => tier),
    uses: Uint32Array.from(words, ({ uses }) => uses),
    lemmaOffset: Int32Array.from(words, ({ lemma, id }) => (ids.get(lemma) ?? id) - id),
    firstPronunciation: firsts(words.map(({ ways }) => ways.length)),
    phonemes,
    firstPhoneme,
  };
}

function has({ flags }: ChosenWord, flag: keyof typeof FLAG): boolean {
  return (flags & FLAG[flag]) !== 0;
}

function index(words: readonly SpokenWord[]): Indexes {
  const said = words.flatMap((word) => word.ways.map((way) => ({ word, way })));
  return {
    byCode: sortedPlaces(words.map((it) => (has(it, 'ordinary') ? soundex(it.word) : undefined))),
    bySound: sortedPlaces(
      said.map(({ word, way }) => (has(word, 'offered') ? soundKey(way) : undefined)),
    ),
    byRhyme: sortedPlaces(
      said.map(({ word, way }) =>
        has(word, 'ordinary') && hasStress(way) ? rhymeKey(way) : undefined,
      ),
    ),
  };
}

const dictionary = readDictionary();
const ngrams = trainNgrams(align(dictionary));
const words = chooseWords(dictionary).map((chosen, id): SpokenWord => {
  return { ...chosen, id, ways: waysToSay(chosen, dictionary, ngrams) };
});
const offered = words.filter((word) => has(word, 'offered'));
const model = pack({
  words: layOut(words),
  indexes: index(words),
  letterTrie: buildTrie(offered.map(({ word, id, tier }) => ({ key: word, word: id, tier }))),
  phonemeTrie: buildTrie(
    offered.flatMap(({ ways, id, tier }) =>
      [...new Set(ways.map(unstressed))].map((key) => ({ key, word: id, tier })),
    ),
  ),
  ngrams,
});

writeData('sound-model.bin.gz', gzipSync(model, { level: 4 }));
writeData(
  'LICENSE-cmu-pronouncing-dictionary.txt',
  packageFile('cmu-pronouncing-dictionary/license'),
);
writeData('LICENSE-dictionary-en.txt', packageFile('dictionary-en/license'));
