// Reads a query as sounds: from the dictionary where it can, and otherwise by guessing.
import { listAccentVariants } from './accents.js';
import { toIpa } from './ipa.js';
import { latinLetters } from '../model/latin.js';
import { type Entry, hasFlag, type Lexicon, usualPronunciation } from '../model/lexicon.js';
import type { Ngrams } from '../model/model.js';
import { hasStress } from '../model/phonemes.js';
import { guessReadings } from './guess.js';
import type { Pronounced, Unpronounceable, Reading } from '../sounds.js';

/** Some characters fold to several letters, so a short text can still be too long. */
const MAX_LETTERS = 64;
/** What a word's less usual pronunciations cost. */
const VARIANT_COST = 0.5;
/** And the weak forms that "an" and "in" share only in running speech. */
const WEAK_FORM_COST = 2.5;

/** Letters that cannot be read at all have no sounds. */
export function firstReading(readings: readonly Reading[]): string {
  return readings[0]?.phonemes ?? '';
}

function withAccentVariants(
  letters: string,
  readings: readonly Reading[],
  how: Pick<Pronounced, 'guessed' | 'isReal' | 'oddness'>,
): Pronounced {
  const ipa = toIpa(firstReading(readings));
  const all = [...readings, ...readings.slice(0, 2).flatMap(listAccentVariants)];
  return {
    kind: 'pronounced',
    letters,
    ipa,
    readings: all.sort((a, b) => a.cost - b.cost),
    ...how,
  };
}

function listReadings({ pronunciations }: Entry): Reading[] {
  const strong = pronunciations.find(hasStress) ?? pronunciations[0];
  return pronunciations.map((phonemes) => ({
    phonemes,
    cost: phonemes === strong ? 0 : hasStress(phonemes) ? VARIANT_COST : WEAK_FORM_COST,
  }));
}

export function pronounceEntry(entry: Entry): Pronounced {
  const how = { guessed: hasFlag(entry, 'guessed'), isReal: hasFlag(entry, 'real'), oddness: 0 };
  return withAccentVariants(entry.word, listReadings(entry), how);
}

/** A phrase of known words is said as they are, which its letters run together may not be. */
function pronouncePhrase(lexicon: Lexicon, text: string): Pronounced | undefined {
  const words = text
    .split(/[^\p{L}\p{M}'’]+/u)
    .map(latinLetters)
    .filter((word) => word !== '');
  const entries = words.flatMap((word) => lexicon.find(word) ?? []);
  if (entries.length < words.length) return undefined;
  const phonemes = entries.map(usualPronunciation).join('');
  const guessed = entries.some((entry) => hasFlag(entry, 'guessed'));
  return withAccentVariants(words.join(''), [{ phonemes, cost: 0 }], {
    guessed,
    isReal: true,
    oddness: 0,
  });
}

function findRefusal(text: string, letters: string): Unpronounceable['reason'] | undefined {
  if (/\p{Nd}/u.test(text)) return 'digits';
  if (/(?![\p{Script=Latin}\p{Script=Common}])\p{L}/u.test(text)) return 'other-script';
  if (letters === '') return /\p{L}/u.test(text) ? 'other-script' : 'no-letters';
  return letters.length > MAX_LETTERS ? 'gibberish' : undefined;
}

export function pronounce(
  lexicon: Lexicon,
  ngrams: Ngrams,
  text: string,
): Pronounced | Unpronounceable {
  const letters = latinLetters(text);
  const reason = findRefusal(text, letters);
  if (reason) return { kind: 'unpronounceable', reason };

  const entry = lexicon.find(letters);
  const known = entry ? pronounceEntry(entry) : pronouncePhrase(lexicon, text);
  if (known?.isReal && !(entry && known.guessed)) return known;

  // A surname or a very rare word may well be a misspelling, so it is read both ways.
  const { readings, oddness } = guessReadings(ngrams, letters);
  return withAccentVariants(letters, [...(entry ? listReadings(entry) : []), ...readings], {
    guessed: known?.guessed ?? true,
    isReal: known?.isReal ?? false,
    oddness: known?.isReal ? 0 : oddness,
  });
}
