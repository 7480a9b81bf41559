// Names written in ARPAbet, and models of a few of them.
import { packStrings } from '../../../scripts/build/sounds/arrays.js';
import { buildTrie } from '../../../scripts/build/sounds/trie.js';
import { latinLetters } from '../../../src/sound/model/latin.js';
import { fromArpabet, removeStress } from '../../../src/sound/model/phonemes.js';

export function nameOf(spelling, said = 'Z UW1', traits = {}) {
  return {
    spelling,
    letters: latinLetters(spelling),
    phonemes: fromArpabet(said),
    flags: 0,
    asSurname: 0,
    asFirstName: 0,
    inSpeech: 0,
    inBooks: 0,
    ...traits,
  };
}

/** The names must be in the order of their letters. Each number is stored as it is given. */
export function tinyNames(names) {
  const [spellings, firstSpelling] = packStrings(names.map((name) => name.spelling));
  const [phonemes, firstPhoneme] = packStrings(names.map((name) => name.phonemes));
  const bytes = (field) => Uint8Array.from(names, (name) => name[field]);
  const trie = (toKey) =>
    buildTrie(names.map((name, word) => ({ key: toKey(name), word, tier: 10 })));
  return {
    spellings,
    firstSpelling,
    phonemes,
    firstPhoneme,
    flags: bytes('flags'),
    asSurname: bytes('asSurname'),
    asFirstName: bytes('asFirstName'),
    inSpeech: bytes('inSpeech'),
    inBooks: bytes('inBooks'),
    tier: new Uint8Array(names.length).fill(10),
    letterTrie: trie((name) => name.letters),
    phonemeTrie: trie((name) => removeStress(name.phonemes)),
  };
}
