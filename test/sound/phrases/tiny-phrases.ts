// Phrase models of a few words, and edit costs that are easy to add up.
import { packStrings, startOffsets } from '../../../scripts/build/sounds/arrays.js';
import { buildTrie } from '../../../scripts/build/sounds/trie.js';
import { buildEditCosts } from '../../../src/sound/costs/edits.js';
import { fromArpabet, toCodes } from '../../../src/sound/model/phonemes.js';
import { WORD_CLASSES } from '../../../src/sound/phrases/model.js';
import { STARTING_WORDING } from '../../../src/sound/phrases/wording.js';

export const ALPHABET = 'abcdefghijklmnopqrstuvwxyz';

export const NO_WORDING = Object.fromEntries(
  Object.keys(STARTING_WORDING).map((name) => [name, 0]),
);

/** Letters stand for sounds. An edit is impossible unless `prices` gives its cost. */
export function letterCosts(prices = {}) {
  const price = (edit) => prices[edit] ?? Infinity;
  return buildEditCosts(toCodes(ALPHABET), {
    change: (asked, meant) => (asked === meant ? 0 : price('change')),
    extra: () => price('extra'),
    missing: () => price('missing'),
    doubling: price('doubling'),
    swap: price('swap'),
  });
}

export const trieOf = (keys, tier = 0) => buildTrie(keys.map((key, word) => ({ key, word, tier })));

/** Each word has its ARPAbet, or an object of that (`said`) and its fields. Ids are alphabetical. */
export function phraseModel(dictionary, rest = {}) {
  const words = Object.keys(dictionary)
    .sort((a, b) => (a.toLowerCase() < b.toLowerCase() ? -1 : 1))
    .map((shown) => {
      const given = dictionary[shown];
      return { shown, ...(typeof given === 'string' ? { said: given } : given) };
    });
  const spoken = words.flatMap(({ said }, owner) =>
    said.split(', ').map((way) => ({ sounds: fromArpabet(way), owner })),
  );
  const keys = spoken.map(({ sounds }) => sounds);
  const [letters, firstLetter] = packStrings(words.map(({ shown }) => shown));
  const [phonemes, firstPhoneme] = packStrings(keys);
  const column = (field) => Uint8Array.from(words, (word) => word[field] ?? 0);
  return {
    letters,
    firstLetter,
    flags: column('flags'),
    rarityInSpeech: column('rarityInSpeech'),
    rarityInBooks: column('rarityInBooks'),
    tier: column('tier'),
    wordClass: column('wordClass'),
    phonemes,
    firstPhoneme,
    owner: Uint16Array.from(spoken, ({ owner }) => owner),
    trie: trieOf(keys),
    firstPair: startOffsets(words.map(() => 0)),
    secondWord: new Uint16Array(0),
    pairAffinity: new Int8Array(0),
    classAffinity: new Int8Array(WORD_CLASSES ** 2),
    knownRuns: new Uint8Array(0),
    rudePhrases: [],
    ...rest,
  };
}
