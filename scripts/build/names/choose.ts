// Chooses the people's names that may be offered, with how common each is.
import { type Name, NAME_FLAG } from '../../../src/sound/names/model.js';
import { readSpokenFrequencies, readWrittenFrequencies } from '../words/frequencies.js';
import { capitalise, countFirstNames, readNames } from '../words/names.js';
import { readBuiltWords, readCuratedWords, readScowl } from '../words/sources.js';

/** A rarer surname needs another list to vouch for it, as many of them are slips of the pen. */
const MAX_SURNAME_RANK = 40_000;
/** A commonness of 0 stands for this rank, or for this share of running text. */
const UNCOUNTED = { rank: 100_000, share: 2e-8 };
const MAX_ORDINARY_TIER = 50;

type ChosenName = Omit<Name, 'phonemes'>;

function toCommonness(share = 0): number {
  return Math.log(Math.max(1, share / UNCOUNTED.share));
}

/** Returns the names in the order of their letters. */
export function chooseNames(): ChosenName[] {
  const { spellings, surnames, givenNames, people, wellKnown } = readNames();
  const [spoken, written] = [readSpokenFrequencies(), readWrittenFrequencies()];
  const added = readCuratedWords('given-names.txt');
  const firstNames = countFirstNames();
  const words = readScowl('american');
  const excluded = new Set([
    ...readBuiltWords('offensive'),
    ...readCuratedWords('names-struck.txt'),
  ]);

  return [...new Set([...spellings.keys(), ...added])].sort().flatMap((letters) => {
    const rank = surnames.get(letters) ?? UNCOUNTED.rank;
    const isOrdinary = (words.get(letters) ?? Infinity) <= MAX_ORDINARY_TIER;
    const isGiven = givenNames.has(letters) || added.has(letters);
    const isVouched =
      rank <= MAX_SURNAME_RANK ||
      isGiven ||
      (wellKnown.has(letters) &&
        (surnames.has(letters) || (firstNames.has(letters) && !isOrdinary))) ||
      // The list of people also has words that merely started a sentence.
      (people.has(letters) && (!isOrdinary || surnames.has(letters) || wellKnown.has(letters)));
    if (!isVouched || letters.length < 2 || excluded.has(letters)) return [];
    return {
      letters,
      spelling: spellings.get(letters) ?? capitalise(letters),
      flags:
        (isGiven ? NAME_FLAG.given : 0) |
        (people.has(letters) || added.has(letters) ? NAME_FLAG.listed : 0) |
        (wellKnown.has(letters) ? NAME_FLAG.wellKnown : 0) |
        (isOrdinary ? NAME_FLAG.ordinary : 0),
      asSurname: Math.log(UNCOUNTED.rank / rank),
      asFirstName: Math.log1p(firstNames.get(letters) ?? 0),
      inSpeech: toCommonness(spoken.get(letters)),
      inBooks: toCommonness(written.get(letters)),
    };
  });
}
